package org.reliefplan.domain.distribution;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.transport.Transport;

/** Earliest and latest time points that no plan can beat. Places out of reach have {@link DistributionProblem#NEVER}. */
public final class Reach {
    private final DistributionProblem problem;
    private final Transport data;
    private final int[][] vehicle;
    private final int[] aid;
    private final int[] toDemand;

    public Reach(DistributionProblem problem) {
        this.problem = problem;
        this.data = problem.data();
        vehicle = new int[data.types().size()][];
        for (int each = 0; each < vehicle.length; each++) {
            int type = each;
            vehicle[type] =
                    earliest(site -> data.fleet(type)[site] > 0, true, (arc, at) -> at + problem.travel(type, arc));
        }
        aid = aidFrom(site -> data.supply()[site] > 0);
        toDemand = earliest(site -> data.demand()[site] > 0, false, (arc, at) -> at + quickest(arc));
    }

    private interface Crossing {
        int arrival(Arc arc, int departure);
    }

    /** The earliest that a vehicle of the type can be at each site. */
    public int[] vehicle(int type) {
        return vehicle[type];
    }

    /** The earliest that aid can be at each site. */
    public int[] aid() {
        return aid;
    }

    /** The earliest that aid from these sites can be at each site, waiting for vehicles where it must. */
    public int[] aidFrom(IntPredicate sources) {
        return earliest(sources, true, (arc, at) -> {
            int arrival = DistributionProblem.NEVER;
            for (int type = 0; type < vehicle.length; type++) {
                if (data.type(type).capacity() > 0) {
                    arrival = Math.min(arrival, Math.max(at, vehicle[type][arc.from()]) + problem.travel(type, arc));
                }
            }
            return arrival;
        });
    }

    /** The least time from each site to any site with demand. */
    public int[] toDemand() {
        return toDemand;
    }

    private int quickest(Arc arc) {
        return IntStream.range(0, vehicle.length)
                .map(type -> problem.travel(type, arc))
                .min()
                .orElse(DistributionProblem.NEVER);
    }

    private int[] earliest(IntPredicate start, boolean forwards, Crossing crossing) {
        Network network = data.network();
        Dijkstra search = new Dijkstra(network.size());
        IntStream.range(0, network.size()).filter(start).forEach(site -> search.reach(site, 0));
        for (int site = search.settleNext(); site != Dijkstra.NONE; site = search.settleNext()) {
            for (Arc arc : forwards ? network.leaving(site) : network.entering(site)) {
                search.reach(
                        forwards ? arc.to() : arc.from(),
                        Math.min(DistributionProblem.NEVER, crossing.arrival(arc, (int) search.distance(site))));
            }
        }
        return Arrays.stream(search.distances())
                .mapToInt(time -> (int) Math.min(DistributionProblem.NEVER, time))
                .toArray();
    }
}
