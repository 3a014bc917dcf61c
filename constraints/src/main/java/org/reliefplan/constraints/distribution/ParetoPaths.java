package org.reliefplan.constraints.distribution;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;

/** From one site, for one vehicle type: every way that is quicker or shorter than all others, by label setting. */
final class ParetoPaths {
    /** Stands for no way; small enough that a few of them add up without overflow. */
    static final int NONE = 10_000_000;

    /** Many closures could otherwise keep a way for each combination of them. */
    private static final int MOST_DETOURS = 12;

    /** For each destination, from the quickest to the shortest. */
    final Way[][] options;

    /** The options, and the detours that are open when those are not. Null if no road ever closes. */
    private final Way @Nullable [][] withDetours;

    final int[] leastPeriods;
    final double[] leastKm;

    ParetoPaths(DistributionFacts facts, int type, int origin) {
        DistributionProblem problem = facts.problem;
        Network network = problem.data().network();
        int sites = network.size();
        options = new Way[sites][0];
        withDetours = facts.hasClosures ? new Way[sites][0] : null;
        leastPeriods = new int[sites];
        leastKm = new double[sites];
        Arrays.fill(leastPeriods, NONE);
        Arrays.fill(leastKm, 1e30);
        PriorityQueue<Way> queue = new PriorityQueue<>(
                (a, b) -> a.periods != b.periods ? a.periods - b.periods : Double.compare(a.km, b.km));
        queue.add(new Way(origin));
        while (!queue.isEmpty()) {
            Way way = queue.remove();
            if (way.lastStart(problem.periods()) < 0 || !keep(way)) {
                continue;
            }
            for (Arc arc : network.leaving(way.site)) {
                int periods = problem.travel(type, arc);
                double km = problem.data().km(arc);
                if (way.periods + periods <= problem.periods()
                        && (facts.hasClosures || way.km + km < leastKm[arc.to()])) {
                    queue.add(new Way(way, arc, periods, km, facts.hasClosures ? facts.shutAt(type, arc) : null));
                }
            }
        }
    }

    /** Ways come from the quickest to the slowest. Returns whether this one is of use. */
    private boolean keep(Way way) {
        int site = way.site;
        boolean shortest = way.km < leastKm[site] - Tolerances.ROUNDING;
        if (shortest) {
            leastKm[site] = way.km;
            leastPeriods[site] = Math.min(leastPeriods[site], way.periods);
            append(options, way);
        }
        if (withDetours != null
                && (shortest
                        || (withDetours[site].length < options[site].length + MOST_DETOURS
                                && Stream.of(withDetours[site])
                                        .noneMatch(kept -> kept.km <= way.km + Tolerances.ROUNDING
                                                && kept.isOpenWhenever(way))))) {
            append(withDetours, way);
            return true;
        }
        return shortest;
    }

    private static void append(Way[][] bySite, Way way) {
        Way[] more = Arrays.copyOf(bySite[way.site], bySite[way.site].length + 1);
        more[more.length - 1] = way;
        bySite[way.site] = more;
    }

    int firstArrival(int to, int ready) {
        if (withDetours == null) {
            return ready + leastPeriods[to];
        }
        int first = NONE;
        for (Way way : withDetours[to]) {
            first = Math.min(first, way.firstStart(ready) + way.periods);
        }
        return first;
    }

    /** Below 0 if there is none. */
    int lastStart(int to, int arriveBy) {
        if (withDetours == null) {
            return arriveBy - leastPeriods[to];
        }
        int last = -1;
        for (Way way : withDetours[to]) {
            last = Math.max(last, way.lastStart(arriveBy));
        }
        return last;
    }

    /** Where roads close: the shortest way that is open in time. There must be one. */
    Way shortestOpen(int to, int ready, int arriveBy) {
        return Stream.of(requireNonNull(withDetours)[to])
                .filter(way -> way.lastStart(arriveBy) >= ready)
                .min(Comparator.comparingDouble(way -> way.km))
                .orElseThrow();
    }

    /** The km of the shortest way that takes at most {@code spare} periods longer than the quickest. */
    double kmWithin(int to, int spare) {
        Way[] ways = options[to];
        int chosen = ways.length - 1;
        while (ways[chosen].periods > leastPeriods[to] + spare) {
            chosen--;
        }
        return ways[chosen].km;
    }
}
