package org.reliefplan.domain.graph;

import java.util.Arrays;

/**
 * The labels and the queue of Dijkstra's method, for every shortest path. The caller settles node after node and offers
 * the ways on from each, so a length may depend on the way so far. JGraphT takes no such lengths, and its boxed graphs
 * are too slow for all pairs of thousands of sites.
 */
public final class Dijkstra {
    /** What {@link #settleNext} returns when no node is left. */
    public static final int NONE = -1;

    private final double[] distance;
    private final boolean[] settled;
    private final int[] reached;
    private final Heap heap = new Heap();
    private int reachedCount;

    public Dijkstra(int nodes) {
        distance = new double[nodes];
        settled = new boolean[nodes];
        reached = new int[nodes];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    /** Costs only as much as the last search visited. */
    public void clear() {
        while (reachedCount > 0) {
            int node = reached[--reachedCount];
            distance[node] = Double.POSITIVE_INFINITY;
            settled[node] = false;
        }
        heap.clear();
    }

    /** Offers a way to the node, and returns whether it is the shortest so far. */
    public boolean reach(int node, double length) {
        if (length < distance[node] && !settled[node]) {
            if (distance[node] == Double.POSITIVE_INFINITY) {
                reached[reachedCount++] = node;
            }
            distance[node] = length;
            heap.push(node, length);
            return true;
        }
        return false;
    }

    /** The nearest node that is not yet settled. Its distance is final from now on. */
    public int settleNext() {
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (!settled[node]) {
                settled[node] = true;
                return node;
            }
        }
        return NONE;
    }

    public boolean isSettled(int node) {
        return settled[node];
    }

    public double distance(int node) {
        return distance[node];
    }

    /** By node, and infinite where there is no way. The array is reused after {@link #clear}. */
    public double[] distances() {
        return distance;
    }
}
