package org.reliefplan.domain.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/** Planned flows between nodes. A node that gets less than it planned for cuts all that it passes on, and its own use, by the same share. */
public final class Cascade {
    /** Flows that run in a circle lose a little more on each pass, and have all but settled by then. */
    private static final int PASSES_WITH_CYCLES = 100;

    /** One planned flow. */
    public record Link(int from, int to, double amount) {}

    private final List<Link> links;
    private final double[] wanted;
    private final int[][] entering;
    private final int[] order;
    private final int passes;

    /** By node, {@code used} is what it plans to keep for itself. */
    public Cascade(List<Link> links, double[] used) {
        this.links = links;
        wanted = used.clone();
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, used.length).filter(node -> used[node] > 0).forEach(graph::addVertex);
        for (Link link : links) {
            wanted[link.from] += link.amount;
            Graphs.addEdgeWithVertices(graph, link.from, link.to);
        }
        Map<Integer, List<Integer>> byEnd =
                IntStream.range(0, links.size()).boxed().collect(Collectors.groupingBy(link -> links.get(link).to));
        entering = IntStream.range(0, used.length)
                .mapToObj(node -> byEnd.getOrDefault(node, List.of()).stream()
                        .mapToInt(link -> link)
                        .toArray())
                .toArray(int[][]::new);
        List<Set<Integer>> parts = new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets();
        boolean acyclic =
                parts.size() == graph.vertexSet().size() && links.stream().noneMatch(link -> link.from == link.to);
        IntStream.Builder nodes = IntStream.builder();
        (acyclic ? new TopologicalOrderIterator<>(graph) : graph.vertexSet().iterator()).forEachRemaining(nodes::add);
        order = nodes.build().toArray();
        passes = acyclic ? 1 : PASSES_WITH_CYCLES;
    }

    /**
     * By node, the share of its plan that it can carry out.
     *
     * @param own by node, what it has of its own
     * @param arriving by link, the share of what is sent that arrives
     */
    public double[] shares(double[] own, double[] arriving) {
        double[] shares = new double[own.length];
        Arrays.fill(shares, 1);
        for (int pass = 0; pass < passes; pass++) {
            for (int node : order) {
                double there = own[node];
                for (int link : entering[node]) {
                    there += links.get(link).amount * shares[links.get(link).from] * arriving[link];
                }
                shares[node] = there == 0 || Levels.exceeds(wanted[node], there)
                        ? there / Tolerances.positive(wanted[node])
                        : 1;
            }
        }
        return shares;
    }
}
