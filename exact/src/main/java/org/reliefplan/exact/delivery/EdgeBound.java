package org.reliefplan.exact.delivery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.GrowingProgram;

/**
 * Bounds the cost of driving by the linear program on undirected legs with rounded capacity cuts. It knows no times, and it
 * holds with split deliveries. Legs enter by their reduced costs, and each bound comes from prices that no leg undercuts.
 */
final class EdgeBound {
    private static final int FIRST_NEIGHBOURS = 8;
    private static final int RINGS = 40;
    private static final int CUTS_A_ROUND = 70;
    private static final double MOST_LAG = 0.01;
    private static final int MOST_FRUITLESS_ROUNDS = 12;
    private static final double LEAST_GAIN = 2e-4;

    private final Catchments catchments;
    private final int nodes;
    private final Random random;

    /** By node and then by the node before it, or last by the hubs. */
    private final double[][] costs;

    /** The second end is {@link #nodes} for the hubs, and one more for the end of a vehicle that does not return. */
    private final List<int[]> edges = new ArrayList<>();

    private final Set<Long> present = new HashSet<>();
    private List<CapacityCuts.Cut> cuts = new ArrayList<>();
    private double bound;

    /** The value of the program when it last rose, and the rounds since then. */
    private double lastValue;

    private int fruitless;

    EdgeBound(Catchments catchments, Random random) {
        this.catchments = catchments;
        this.random = random;
        nodes = catchments.nodes();
        costs = new double[nodes][];
    }

    /** Hands on each better bound, and returns the last. */
    double run(Deadline deadline, DoubleConsumer bounds) {
        for (int node = 0; node < nodes && !deadline.passed(); node++) {
            int own = node;
            costs[node] = IntStream.rangeClosed(0, node)
                    .mapToDouble(other -> catchments.cost(own, other == own ? nodes : other))
                    .toArray();
        }
        if (deadline.passed() || nodes == 0) {
            return 0;
        }
        begin();
        while (solveAWhile(deadline, bounds)) {
            // Each turn starts a new program without the cuts that have gone slack.
        }
        return bound;
    }

    private double cost(int node, int other) {
        return other > nodes
                ? 0
                : other == nodes ? costs[node][node] : costs[Math.max(node, other)][Math.min(node, other)];
    }

    private void begin() {
        for (int node = 0; node < nodes; node++) {
            int own = node;
            IntStream.of(Sorting.ascending(nodes, other -> other == own ? Double.POSITIVE_INFINITY : cost(own, other)))
                    .filter(other -> other != own)
                    .limit(FIRST_NEIGHBOURS)
                    .forEach(other -> addEdge(own, other));
            addEdge(node, nodes);
            if (catchments.openEnds > 0) {
                addEdge(node, nodes + 1);
            }
            BitSet alone = new BitSet();
            alone.set(node);
            cuts.add(new CapacityCuts.Cut(alone, catchments.crossings(alone)));
        }
        // The sets beyond each distance from the hubs make every load travel as far as its goods must.
        BitSet beyond = new BitSet();
        int[] farthestFirst = Sorting.ascending(nodes, node -> -cost(node, nodes));
        for (int at = 0; at < nodes; at++) {
            beyond.set(farthestFirst[at]);
            if ((nodes - 1 - at) % (1 + nodes / RINGS) == 0) {
                cuts.add(new CapacityCuts.Cut((BitSet) beyond.clone(), catchments.crossings(beyond)));
            }
        }
    }

    private boolean addEdge(int node, int other) {
        int low = Math.min(node, other);
        int high = Math.max(node, other);
        return Double.isFinite(cost(low, high))
                && present.add((long) low * (nodes + 2) + high)
                && edges.add(new int[] {low, high});
    }

    /** Returns whether to go on. */
    private boolean solveAWhile(Deadline deadline, DoubleConsumer bounds) {
        try (GrowingProgram program = new GrowingProgram()) {
            program.addRow(-catchments.openEnds);
            DoubleStream.of(catchments.mostLegs).forEach(most -> program.addRow(-most));
            int first = cuts.size();
            int knownEdges = 0;
            int knownCuts = 0;
            while (true) {
                extend(program, knownEdges, knownCuts);
                knownEdges = edges.size();
                knownCuts = cuts.size();
                Optional<GrowingProgram.Optimum> solved = program.solve(false, deadline);
                if (solved.isEmpty()) {
                    return false;
                }
                double[] prices = solved.get().prices();
                List<CapacityCuts.Cut> binding = IntStream.range(nodes, cuts.size())
                        .filter(cut -> prices[rowOf(cut)] > 0)
                        .mapToObj(cuts::get)
                        .toList();
                double value = price(prices, bounds);
                // Cuts wait while the bound lags far behind, so that the time never runs out on prices that prove
                // little.
                boolean lags = bound < value * (1 - MOST_LAG) && edges.size() > knownEdges;
                List<CapacityCuts.Cut> broken = lags
                        ? List.of()
                        : new CapacityCuts(
                                        catchments,
                                        edges.subList(0, knownEdges),
                                        solved.get().values())
                                .find(CUTS_A_ROUND, binding, random);
                fruitless = value > lastValue * (1 + LEAST_GAIN) || edges.size() > knownEdges + nodes / 20
                        ? 0
                        : fruitless + 1;
                lastValue = fruitless == 0 ? value : lastValue;
                if (fruitless >= MOST_FRUITLESS_ROUNDS && edges.size() == knownEdges) {
                    return false;
                }
                if (cuts.size() > first + 3 * CUTS_A_ROUND) {
                    cuts = new ArrayList<>(cuts.subList(0, nodes));
                    cuts.addAll(binding);
                    cuts.addAll(broken);
                    return true;
                }
                cuts.addAll(broken);
            }
        }
    }

    /** Row 0 limits the open ends, and the next rows limit the legs at each node. */
    private int rowOf(int cut) {
        return 1 + nodes + cut;
    }

    private void extend(GrowingProgram program, int knownEdges, int knownCuts) {
        for (int edge = knownEdges; edge < edges.size(); edge++) {
            program.addColumn(cost(edges.get(edge)[0], edges.get(edge)[1]));
            if (edges.get(edge)[1] > nodes) {
                program.set(0, edge, -1);
            }
            for (int end : edges.get(edge)) {
                if (end < nodes && Double.isFinite(catchments.mostLegs[end])) {
                    program.set(1 + end, edge, -1);
                }
            }
        }
        for (int cut = 0; cut < cuts.size(); cut++) {
            BitSet set = cuts.get(cut).nodes();
            if (cut >= knownCuts) {
                program.addRow(cuts.get(cut).least());
            }
            for (int edge = cut < knownCuts ? knownEdges : 0; edge < edges.size(); edge++) {
                int[] ends = edges.get(edge);
                if (set.get(ends[0]) != set.get(ends[1])) {
                    program.set(rowOf(cut), edge, 1);
                }
            }
        }
    }

    /** Adds the legs that the prices favour, posts the bound of the prices scaled down until none does, and returns their value. */
    private double price(double[] prices, DoubleConsumer bounds) {
        double value = -catchments.openEnds * prices[0];
        double[] around = new double[nodes];
        double[][] shared = IntStream.range(0, nodes).mapToObj(double[]::new).toArray(double[][]::new);
        for (int cut = 0; cut < cuts.size(); cut++) {
            double price = prices[rowOf(cut)];
            int[] members = price > 0 ? cuts.get(cut).nodes().stream().toArray() : new int[0];
            value += price * cuts.get(cut).least();
            for (int at = 0; at < members.length; at++) {
                around[members[at]] += price;
                double[] own = shared[members[at]];
                for (int before = 0; before < at; before++) {
                    own[members[before]] += price;
                }
            }
        }
        for (int node = 0; node < nodes; node++) {
            if (Double.isFinite(catchments.mostLegs[node])) {
                around[node] -= prices[1 + node];
                value -= catchments.mostLegs[node] * prices[1 + node];
            }
        }
        double noise = Tolerances.ROUNDING * (1 + DoubleStream.of(around).max().orElse(0));
        double scale = 1;
        for (int node = 0; node < nodes; node++) {
            int favoured = -1;
            double most = noise;
            for (int other = 0; other <= node; other++) {
                double worth = other == node ? around[node] : around[node] + around[other] - 2 * shared[node][other];
                double gain = worth - costs[node][other];
                scale = gain > noise ? Math.min(scale, costs[node][other] / worth) : scale;
                if (gain > most) {
                    most = gain;
                    favoured = other == node ? nodes : other;
                }
            }
            if (favoured >= 0) {
                addEdge(node, favoured);
            }
            // An open end costs nothing, so its row must take up all of its worth.
            value -= catchments.openEnds > 0 ? catchments.openEnds * Math.max(0, around[node] - prices[0]) : 0;
        }
        if (scale * value * (1 - Tolerances.FEASIBILITY) > bound) {
            bound = scale * value * (1 - Tolerances.FEASIBILITY);
            bounds.accept(bound);
        }
        return value;
    }
}
