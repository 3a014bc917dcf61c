package org.reliefplan.linear;

import java.util.Arrays;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Minimum-cost flow with real amounts, by successive shortest paths (Bellman-Ford with a queue). Made for graphs of up
 * to a few thousand arcs that are solved many times a second; JGraphT's solver takes only whole amounts.
 */
public final class MinCostFlow {
    public static final double DUST = Tolerances.DRIFT;

    private final int[] firstArc;
    private final double[] distance;
    private final int[] arcInto;
    private final boolean[] queued;
    private final int[] queue;
    private int[] head = new int[64];
    private int[] nextArc = new int[64];
    private double[] room = new double[64];
    private double[] cost = new double[64];
    private double[] money = new double[64];
    private int arcs;
    private double dearest;

    public MinCostFlow(int nodes) {
        firstArc = new int[nodes];
        distance = new double[nodes];
        arcInto = new int[nodes];
        queued = new boolean[nodes];
        queue = new int[nodes + 1];
        clear();
    }

    public void clear() {
        Arrays.fill(firstArc, -1);
        arcs = 0;
        dearest = 0;
    }

    /** Returns the arc's number. A {@code penalty} steers the flow like a price, but is not spent from the budget. */
    public int add(int from, int to, double capacity, double price, double penalty) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            room = Arrays.copyOf(room, 2 * arcs);
            cost = Arrays.copyOf(cost, 2 * arcs);
            money = Arrays.copyOf(money, 2 * arcs);
        }
        dearest = Math.max(dearest, price + penalty);
        link(from, to, capacity, price, penalty);
        link(to, from, 0, -price, -penalty);
        return arcs - 2;
    }

    private void link(int from, int to, double capacity, double price, double penalty) {
        head[arcs] = to;
        room[arcs] = capacity;
        money[arcs] = price;
        cost[arcs] = price + penalty;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }

    public double flow(int arc) {
        return room[arc + 1];
    }

    /** Sends as much as the arcs and the budget allow, at the least cost. */
    public void send(int source, int sink, double budget) {
        double left = budget;
        while (findPath(source, sink)) {
            double amount = Double.POSITIVE_INFINITY;
            double price = 0;
            for (int node = sink; node != source; node = head[arcInto[node] ^ 1]) {
                amount = Math.min(amount, room[arcInto[node]]);
                price += money[arcInto[node]];
            }
            amount = price > 0 ? Math.min(amount, left / price) : amount;
            if (amount <= DUST) {
                return;
            }
            left -= amount * price;
            for (int node = sink; node != source; node = head[arcInto[node] ^ 1]) {
                room[arcInto[node]] -= amount;
                room[arcInto[node] ^ 1] += amount;
            }
        }
    }

    private boolean findPath(int source, int sink) {
        // Without this margin, rounding could make a cycle of no cost look negative, and the search endless.
        double margin = 1e-11 * (1 + dearest);
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        queue[0] = source;
        for (int front = 0, back = 1; front != back; front = front + 1 == queue.length ? 0 : front + 1) {
            int node = queue[front];
            queued[node] = false;
            for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
                int next = head[arc];
                if (room[arc] > DUST && next != source && distance[node] + cost[arc] < distance[next] - margin) {
                    distance[next] = distance[node] + cost[arc];
                    arcInto[next] = arc;
                    if (!queued[next] && next != sink) {
                        queued[next] = true;
                        queue[back] = next;
                        back = back + 1 == queue.length ? 0 : back + 1;
                    }
                }
            }
        }
        return distance[sink] < Double.POSITIVE_INFINITY;
    }

    /** Marks every node from which more could flow to a marked one without passing the sink. */
    public void markUpstream(boolean[] marked, int sink) {
        int back = 0;
        for (int node = 0; node < marked.length; node++) {
            if (marked[node]) {
                queue[back++] = node;
            }
        }
        for (int front = 0; front < back; front++) {
            for (int arc = firstArc[queue[front]]; arc >= 0; arc = nextArc[arc]) {
                if (room[arc ^ 1] > DUST && head[arc] != sink && !marked[head[arc]]) {
                    marked[head[arc]] = true;
                    queue[back++] = head[arc];
                }
            }
        }
    }
}
