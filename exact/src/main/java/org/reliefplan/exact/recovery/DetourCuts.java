package org.reliefplan.exact.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.exact.mip.CuttingPlanes;
import org.reliefplan.linear.Expression;
import org.reliefplan.programs.recovery.ShortcutProgram;

/**
 * Finds the sites that a solution serves although its repairs leave no way there within a time. Every way that is quick
 * enough then has a first and a last link that are still shut, and each of these two sets gives a row.
 */
final class DetourCuts implements CuttingPlanes.Separator {
    private static final double BROKEN_BY = 1e-3;

    /** A link counts as open from each of these shares of a repair on. */
    private static final double[] OPEN_FROM = {0.01, 0.3, 0.6, 0.99};

    private final Roads roads;
    private final ShortcutProgram program;
    private final double mostMinutes;
    private final double[] minutes;
    private final int[] sources;
    private final List<Arc> repairable;
    private final double[] soonest;
    private final ShortestPaths backwards;
    private final Map<Integer, double[]> leastLeft = new HashMap<>();

    DetourCuts(Roads roads, ShortcutProgram program, double mostMinutes) {
        this.roads = roads;
        this.program = program;
        this.mostMinutes = mostMinutes;
        minutes = roads.badness(Criterion.TIME);
        sources = IntStream.range(0, roads.network().size())
                .filter(roads::isSource)
                .toArray();
        repairable = roads.network().arcs().stream()
                .filter(arc -> program.repaired[arc.link()] >= 0)
                .toList();
        soonest = ways(link -> true, false).from(sources);
        backwards = ways(link -> true, true);
    }

    private ShortestPaths ways(IntPredicate repaired, boolean towards) {
        return new ShortestPaths(
                roads.network(),
                arc -> !roads.isDamaged(arc.link()) || (program.repaired[arc.link()] >= 0 && repaired.test(arc.link()))
                        ? minutes[arc.link()]
                        : Double.POSITIVE_INFINITY,
                towards);
    }

    @Override
    public List<Expression> brokenBy(double[] values) {
        List<Expression> cuts = new ArrayList<>();
        Set<List<Integer>> found = new HashSet<>();
        for (double share : OPEN_FROM) {
            IntPredicate open = link -> values[program.repaired[link]] >= share;
            double[] arrival = ways(open, false).from(sources);
            ShortestPaths back = ways(open, true);
            for (int site = 0; site < arrival.length; site++) {
                if (program.served[site] < 0
                        || values[program.served[site]] < BROKEN_BY
                        || arrival[site] <= mostMinutes) {
                    continue;
                }
                for (List<Integer> shut : List.of(
                        shutOnTheWay(open, arrival, leastLeft.computeIfAbsent(site, to -> backwards.from(to))),
                        shutOnTheWay(open, soonest, back.from(site)))) {
                    Expression cut = new Expression().plus(program.served[site], -1);
                    shut.forEach(link -> cut.plus(program.repaired[link], 1));
                    if (cut.value(values) < -BROKEN_BY
                            && found.add(Stream.concat(Stream.of(site), shut.stream())
                                    .toList())) {
                        cuts.add(cut);
                    }
                }
            }
        }
        return cuts;
    }

    /** The shut links that are in time, given the minutes before and after each site. */
    private List<Integer> shutOnTheWay(IntPredicate open, double[] before, double[] after) {
        return repairable.stream()
                .filter(arc -> before[arc.from()] + minutes[arc.link()] + after[arc.to()] <= mostMinutes
                        && !open.test(arc.link()))
                .map(Arc::link)
                .distinct()
                .toList();
    }
}
