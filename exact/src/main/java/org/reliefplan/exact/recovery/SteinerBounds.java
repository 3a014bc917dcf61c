package org.reliefplan.exact.recovery;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.exact.steiner.DualAscent;
import org.reliefplan.programs.recovery.Digraph;

/** Bounds the cost of the repairs by dual ascent from many roots, and drops the arcs that no cheaper plan can use. */
final class SteinerBounds {
    private static final int MOST_FRUITLESS_ROOTS = 30;

    private final Roads roads;
    private final Random random;
    private Digraph graph;
    private double bound;

    SteinerBounds(Roads roads, Digraph contracted, Random random) {
        this.roads = roads;
        this.graph = contracted;
        this.random = random;
    }

    /** What is left of the network; it holds every plan that costs at most the last {@code cheaper}. */
    Digraph graph() {
        return graph;
    }

    /** The terminals that every plan serves if it leaves at most this much unserved. */
    int[] needed(double unserved) {
        double[] distance = graph.distances(node -> node == 0, true, arc -> 0);
        double outOfReach = IntStream.range(0, graph.nodes)
                .filter(node -> Double.isInfinite(distance[node]))
                .mapToDouble(node -> graph.prize[node])
                .sum();
        return Arrays.stream(graph.terminals())
                .filter(node ->
                        Double.isFinite(distance[node]) && Levels.exceeds(outOfReach + graph.prize[node], unserved))
                .toArray();
    }

    DualAscent ascend(int root, int[] needed) {
        int[] terminals =
                IntStream.concat(IntStream.of(0), Arrays.stream(needed)).toArray();
        return new DualAscent(graph, arc -> roads.repairCost(graph.arcs[arc].link()), root, terminals, random);
    }

    /** A bound on the plans that serve the {@code needed} terminals for at most {@code cheaper}, which may fall as it goes. */
    double tighten(int[] needed, DoubleSupplier cheaper, Deadline until) {
        for (int fruitless = 0;
                fruitless < MOST_FRUITLESS_ROOTS
                        && needed.length > 0
                        && !until.passed()
                        && bound <= cheaper.getAsDouble();
                fruitless++) {
            int[] opposite = graph.opposites();
            // Where every arc has its twin, a tree can be hung from any of its terminals.
            boolean undirected = IntStream.range(0, opposite.length)
                    .allMatch(arc -> opposite[arc] >= 0
                            && roads.repairCost(graph.arcs[arc].link())
                                    == roads.repairCost(graph.arcs[opposite[arc]].link()));
            DualAscent ascent =
                    ascend(undirected && fruitless % 5 > 0 ? needed[random.nextInt(needed.length)] : 0, needed);
            fruitless = ascent.bound() > bound ? 0 : fruitless;
            bound = Math.max(bound, ascent.bound());
            if (Double.isFinite(bound)) {
                double[] with = ascent.boundsWithArc();
                double most = cheaper.getAsDouble();
                int before = graph.arcs.length;
                graph = graph.keeping(roads, arc -> with[arc] <= most || (undirected && with[opposite[arc]] <= most))
                        .withoutDeadEnds(roads);
                fruitless = graph.arcs.length < 0.97 * before ? 0 : fruitless;
            }
        }
        return bound;
    }
}
