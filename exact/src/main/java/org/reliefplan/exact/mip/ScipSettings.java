package org.reliefplan.exact.mip;

import java.util.List;
import java.util.stream.Collectors;
import org.reliefplan.linear.Mip;

/** How SCIP is to work. */
final class ScipSettings {
    /** Up to so many variables, nodes are so cheap that it pays to get to them soon. */
    private static final int SMALL = 2500;

    /** Few cuts and little strong branching: on these programs that proves about three times sooner than the defaults. */
    static final String THOROUGH =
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

    /** In nodes times variables, which is about a second. On a program that needs more, the thorough settings pay. */
    private static final int SPRINT_WORK = 1_200_000;

    private static final String SPRINT =
            """

            presolving/maxrounds = 3
            separating/maxroundsroot = 4
            branching/relpscost/initcand = 10
            """;

    /** These cuts round counts of vehicles well, and do little for switches. */
    private static final String WITHOUT_ROUNDING = "separating/aggregation/freq = -1\nseparating/gomory/freq = -1\n";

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

    static boolean isSmall(Mip mip) {
        return mip.size() <= SMALL;
    }

    /** For a first, short try at a small program. */
    static String sprint(Mip mip) {
        boolean counts = mip.variables().stream().anyMatch(variable -> variable.whole() && variable.most() > 1);
        return THOROUGH + SPRINT + "limits/nodes = " + Math.max(1000, SPRINT_WORK / (1 + mip.size())) + "\n"
                + (counts ? "" : WITHOUT_ROUNDING)
                + DEAR_HEURISTICS.stream()
                        .map(name -> "heuristics/" + name + "/freq = -1\n")
                        .collect(Collectors.joining());
    }
}
