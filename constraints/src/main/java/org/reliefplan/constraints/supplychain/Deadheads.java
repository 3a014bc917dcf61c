package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.numeric.Tolerances;

/** The quickest and the cheapest ways for an empty vehicle, worked out as they are asked for. Limits at sites are ignored. */
final class Deadheads {
    static final int NO_WAY = 1_000_000;
    private final ChainFacts facts;
    private final boolean[] usable;

    /** By type: the steps of all its roads line up again after this many periods. Closures never do. */
    private final int[] cycle;
    /** By type, node and phase of the cycle; the cheapest ways come after the phases. */
    private final Tree[][][] trees;

    /** The ways from one node: the periods to each other one, and the last road there. */
    private record Tree(int[] periods, double[] length, Road[] via) {}

    Deadheads(ChainFacts facts, boolean[] usable) {
        this.facts = facts;
        this.usable = usable;
        cycle = Stream.of(facts.roads)
                .mapToInt(byNode -> Stream.of(byNode)
                        .flatMap(Stream::of)
                        .mapToInt(road -> road.shut().isEmpty() ? road.step() : facts.last + 1)
                        .distinct()
                        .reduce(1, (a, b) -> (int) Math.min(
                                facts.last + 1L,
                                a
                                        * (long) b
                                        / java.math.BigInteger.valueOf(a)
                                                .gcd(java.math.BigInteger.valueOf(b))
                                                .intValue())))
                .toArray();
        trees = new Tree[facts.types][facts.nodes][];
        Arrays.setAll(trees, type -> new Tree[facts.nodes][cycle[type] + 1]);
    }

    /** To each node, for a vehicle that is free from a time point on. */
    int[] periods(int type, int from, int point) {
        return tree(type, from, point % cycle[type]).periods;
    }

    double[] costs(int type, int from) {
        return tree(type, from, cycle[type]).length;
    }

    /** Empty if there is no way. */
    List<Road> way(int type, int from, int point, int to, boolean cheapest) {
        Road[] via = tree(type, from, cheapest ? cycle[type] : point % cycle[type]).via;
        List<Road> way = new ArrayList<>(4);
        for (Road road = via[to]; road != null; road = via[road.from()]) {
            way.add(0, road);
        }
        return way;
    }

    private Tree tree(int type, int from, int phase) {
        Tree known = trees[type][from][phase];
        if (known == null) {
            known = grow(type, from, phase);
            trees[type][from][phase] = known;
        }
        return known;
    }

    private Tree grow(int type, int from, int phase) {
        boolean cheapest = phase == cycle[type];
        int start = cheapest ? 0 : phase;
        Dijkstra search = new Dijkstra(facts.nodes);
        Tree tree = new Tree(new int[facts.nodes], search.distances(), new Road[facts.nodes]);
        Arrays.fill(tree.periods, NO_WAY);
        tree.periods[from] = 0;
        search.reach(from, 0);
        for (int node = search.settleNext(); node != Dijkstra.NONE; node = search.settleNext()) {
            for (Road road : facts.roads[type][node]) {
                int periods = road.nextStart(start + tree.periods[node]) + road.periods() - start;
                // Each measure breaks the other's ties.
                double length = cheapest
                        ? tree.length[node] + road.cost() + Tolerances.ROUNDING * road.periods()
                        : periods + (tree.length[node] - tree.periods[node]) + Tolerances.NEGLIGIBLE * road.cost();
                if (usable[road.to()] && search.reach(road.to(), length)) {
                    tree.periods[road.to()] = Math.min(NO_WAY, periods);

                    tree.via[road.to()] = road;
                }
            }
        }
        return tree;
    }
}
