package org.reliefplan.constraints.distribution;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;

/** From one site, for one vehicle type: every way that is quicker or shorter than all others, by label setting. */
final class Ways {
    /** Stands for no way; small enough that a few of them add up without overflow. */
    static final int NONE = 10_000_000;

    /** For each destination, from the quickest to the shortest. */
    final Way[][] options;

    final int[] leastPeriods;
    final double[] leastKm;

    Ways(DistributionProblem problem, int type, int origin) {
        Network network = problem.data().network();
        int sites = network.size();
        options = new Way[sites][0];
        leastPeriods = new int[sites];
        leastKm = new double[sites];
        Arrays.fill(leastPeriods, NONE);
        Arrays.fill(leastKm, 1e30);
        PriorityQueue<Way> queue = new PriorityQueue<>(
                (a, b) -> a.periods != b.periods ? a.periods - b.periods : Double.compare(a.km, b.km));
        queue.add(new Way(origin));
        while (!queue.isEmpty()) {
            Way way = queue.remove();
            int site = way.site;
            if (way.km >= leastKm[site] - 1e-9) {
                continue;
            }
            leastKm[site] = way.km;
            leastPeriods[site] = Math.min(leastPeriods[site], way.periods);
            options[site] = Arrays.copyOf(options[site], options[site].length + 1);
            options[site][options[site].length - 1] = way;
            for (Arc arc : network.leaving(site)) {
                int periods = problem.travel(type, arc);
                double km = problem.data().km(arc);
                if (way.periods + periods <= problem.periods() && way.km + km < leastKm[arc.to()]) {
                    queue.add(new Way(way, arc, periods, km));
                }
            }
        }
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
