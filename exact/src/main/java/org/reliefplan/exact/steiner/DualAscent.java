package org.reliefplan.exact.steiner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.programs.recovery.Digraph;

/**
 * Wong's dual ascent (1984) on the directed-cut program of a Steiner arborescence: a lower bound on the cost of
 * joining some terminals to a root, in milliseconds, with reduced costs that rule arcs out.
 */
public final class DualAscent {
    /** The arcs that enter a set of nodes around a terminal. */
    public record Cut(int terminal, int[] arcs) {}

    /** Those that were raised. */
    public final List<Cut> cuts = new ArrayList<>();

    private final Digraph graph;
    private final int root;
    private final double[] reduced;
    private double bound;

    public DualAscent(Digraph graph, IntToDoubleFunction cost, int root, int[] terminals, Random random) {
        this.graph = graph;
        this.root = root;
        reduced = IntStream.range(0, graph.arcs.length).mapToDouble(cost).toArray();
        boolean[] active = new boolean[graph.nodes];
        PriorityQueue<double[]> queue = new PriorityQueue<>(Comparator.comparingDouble(entry -> entry[0]));
        for (int terminal : terminals) {
            active[terminal] = terminal != root;
            queue.add(new double[] {random.nextDouble(), terminal});
        }
        int[] mark = new int[graph.nodes];
        for (int stamp = 1; !queue.isEmpty() && Double.isFinite(bound); stamp++) {
            int terminal = (int) queue.remove()[1];
            int[] cut = active[terminal] ? cutAround(terminal, active, mark, stamp) : null;
            if (cut == null) {
                active[terminal] = false;
                continue;
            }
            // Small cuts first: they use up the least of the arcs' costs for the same gain.
            if (queue.isEmpty() || cut.length <= 1.1 * queue.element()[0] + 1) {
                raise(cut);
                cuts.add(new Cut(terminal, cut));
            }
            queue.add(new double[] {cut.length + random.nextDouble(), terminal});
        }
    }

    /** Null if the root, or another active terminal, already reaches this one at no reduced cost. */
    private int @Nullable [] cutAround(int terminal, boolean[] active, int[] mark, int stamp) {
        List<Integer> inside = new ArrayList<>(List.of(terminal));
        mark[terminal] = stamp;
        for (int i = 0; i < inside.size(); i++) {
            for (int arc : graph.entering[inside.get(i)]) {
                int from = graph.tail[arc];
                if (reduced[arc] <= 0 && mark[from] != stamp) {
                    if (from == root || active[from]) {
                        return null;
                    }
                    mark[from] = stamp;
                    inside.add(from);
                }
            }
        }
        IntStream.Builder cut = IntStream.builder();
        for (int node : inside) {
            for (int arc : graph.entering[node]) {
                if (mark[graph.tail[arc]] != stamp) {
                    cut.add(arc);
                }
            }
        }
        return cut.build().toArray();
    }

    private void raise(int[] cut) {
        double step = Double.POSITIVE_INFINITY;
        for (int arc : cut) {
            step = Math.min(step, reduced[arc]);
        }
        for (int arc : cut) {
            reduced[arc] -= step;
        }
        bound += step;
    }

    /** Infinite if some terminal cannot be joined. */
    public double bound() {
        return bound;
    }

    /** By arc: a bound on the cost of any tree from this root that has it and no needless leaf. */
    public double[] boundsWithArc() {
        double[] before = graph.distances(node -> node == root, true, arc -> reduced[arc]);
        double[] after = graph.distances(
                node -> node != root && (graph.prize[node] > 0 || graph.root[node]), false, arc -> reduced[arc]);
        return IntStream.range(0, reduced.length)
                .mapToDouble(arc -> bound + before[graph.tail[arc]] + reduced[arc] + after[graph.head[arc]])
                .toArray();
    }
}
