package org.reliefplan.planner.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.reliefplan.domain.numeric.Tolerances;

/** Places sites that have no coordinates so that distances on paper follow the number of links between them. */
final class Diagram {
    private static final int MOST_PIVOTS = 60;
    private static final int ROUNDS = 40;

    private Diagram() {}

    /**
     * Stress minimisation by stochastic descent (Zheng, Pawar and Goodman, 2018), over the links and the distances to a
     * few pivots. A force layout leaves long chains of sites folded over each other, and this does not.
     *
     * @return for each site, a height and a width
     */
    static double[][] of(int sites, List<int[]> edges) {
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        IntStream.range(0, sites).forEach(graph::addVertex);
        edges.forEach(edge -> graph.addEdge(edge[0], edge[1]));
        List<int[]> terms = new ArrayList<>();
        edges.stream().filter(edge -> edge[0] != edge[1]).forEach(edge -> terms.add(new int[] {edge[0], edge[1], 1}));
        int farthest = 2;
        for (int pivot = 0; pivot < sites; pivot += 1 + sites / MOST_PIVOTS) {
            int[] hops = new int[sites];
            BreadthFirstIterator<Integer, DefaultEdge> walk = new BreadthFirstIterator<>(graph, pivot);
            walk.forEachRemaining(site -> hops[site] = walk.getDepth(site));
            int apart = Math.max(3, IntStream.of(hops).max().orElse(0) + 1);
            farthest = Math.max(farthest, apart);
            for (int site = 0; site < sites; site++) {
                if (site != pivot) {
                    terms.add(new int[] {pivot, site, hops[site] == 0 ? apart : hops[site]});
                }
            }
        }
        Random random = new Random(0);
        double[][] at = new double[sites][];
        Arrays.setAll(at, site -> new double[] {random.nextDouble(), random.nextDouble()});
        double firstStep = (double) farthest * farthest;
        for (int round = 0; round < ROUNDS; round++) {
            double step = firstStep * Math.pow(0.05 / firstStep, round / (ROUNDS - 1.0));
            Collections.shuffle(terms, random);
            terms.forEach(term -> pull(at[term[0]], at[term[1]], term[2], step));
        }
        return at;
    }

    private static void pull(double[] a, double[] b, double wanted, double step) {
        double distance = Tolerances.positive(Math.hypot(a[0] - b[0], a[1] - b[1]));
        double share = Math.min(1, step / (wanted * wanted)) * (distance - wanted) / (2 * distance);
        for (int axis = 0; axis < 2; axis++) {
            double shift = share * (a[axis] - b[axis]);
            a[axis] -= shift;
            b[axis] += shift;
        }
    }
}
