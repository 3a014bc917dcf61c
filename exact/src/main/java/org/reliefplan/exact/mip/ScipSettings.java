package org.reliefplan.exact.mip;

import java.util.List;
import java.util.stream.Collectors;

/** How SCIP is to work. */
final class ScipSettings {
    /** Up to so many variables, nodes are so cheap that it pays to get to them soon. */
    private static final int SMALL = 2500;

    /** Few cuts and little strong branching: on these programs that proves about three times sooner than the defaults. */
    private static final String ALWAYS =
            """
            separating/maxroundsroot = 15
            separating/maxrounds = 0
            presolving/maxrestarts = 0
            propagating/probing/maxprerounds = 0
            branching/relpscost/maxreliable = 1
            branching/relpscost/sbiterquot = 0.2
            conflict/enable = FALSE
            limits/memory = 3000
            timing/clocktype = 2
            misc/catchctrlc = FALSE
            """;

    private static final String WHEN_SMALL =
            """
            presolving/maxrounds = 3
            separating/maxroundsroot = 4
            separating/aggregation/freq = -1
            separating/gomory/freq = -1
            branching/relpscost/initcand = 10
            """;

    /** The heuristics that solve programs of their own, or take a third of the time of a small proof between them. */
    private static final List<String> DEAR_HEURISTICS = List.of(
            "alns",
            "rens",
            "rins",
            "crossover",
            "gins",
            "feaspump",
            "farkasdiving",
            "adaptivediving",
            "conflictdiving",
            "distributiondiving",
            "fracdiving",
            "guideddiving",
            "linesearchdiving",
            "pscostdiving",
            "veclendiving",
            "objpscostdiving",
            "rootsoldiving",
            "intshifting",
            "locks",
            "clique",
            "vbounds",
            "shiftandpropagate",
            "zirounding",
            "shifting",
            "randrounding");

    private ScipSettings() {}

    static String forVariables(int count) {
        return count > SMALL
                ? ALWAYS
                : ALWAYS
                        + WHEN_SMALL
                        + DEAR_HEURISTICS.stream()
                                .map(name -> "heuristics/" + name + "/freq = -1\n")
                                .collect(Collectors.joining());
    }
}
