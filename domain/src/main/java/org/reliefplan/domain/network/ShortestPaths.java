package org.reliefplan.domain.network;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.graph.Heap;

/**
 * Dijkstra's method on arrays. The models need the ways between all pairs of up to thousands of sites within a second,
 * which JGraphT's boxed graphs do not deliver.
 */
public final class ShortestPaths {
    private final int[] firstOfSite;
    private final int[] head;
    private final double[] length;

    /** An arc whose length is infinite or NaN is not used. {@code backwards} gives the ways to a site, not from it. */
    public ShortestPaths(Network network, ToDoubleFunction<Arc> lengthOf, boolean backwards) {
        firstOfSite = new int[network.size() + 1];
        head = new int[network.arcs().size()];
        length = new double[head.length];
        int count = 0;
        for (int site = 0; site < network.size(); site++) {
            for (Arc arc : backwards ? network.entering(site) : network.leaving(site)) {
                double value = lengthOf.applyAsDouble(arc);
                if (Double.isFinite(value)) {
                    head[count] = backwards ? arc.from() : arc.to();
                    length[count++] = value;
                }
            }
            firstOfSite[site + 1] = count;
        }
    }

    /** The least length from any of the starts to each site; infinite where there is no way. */
    public double[] from(int... starts) {
        double[] least = new double[firstOfSite.length - 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        boolean[] settled = new boolean[least.length];
        Heap heap = new Heap();
        for (int start : starts) {
            least[start] = 0;
            heap.push(start, 0);
        }
        while (!heap.isEmpty()) {
            int site = heap.pop();
            if (!settled[site]) {
                settled[site] = true;
                for (int arc = firstOfSite[site]; arc < firstOfSite[site + 1]; arc++) {
                    double through = least[site] + length[arc];
                    if (through < least[head[arc]]) {
                        least[head[arc]] = through;
                        heap.push(head[arc], through);
                    }
                }
            }
        }
        return least;
    }
}
