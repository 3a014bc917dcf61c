package org.reliefplan.exact.steiner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.CuttingPlanes;
import org.reliefplan.linear.Expression;
import org.reliefplan.programs.recovery.Digraph;

/** Finds the sets of nodes that a fractional solution enters less than it serves a site inside, by maximum flows. */
public final class DirectedCuts implements CuttingPlanes.Separator {
    private static final double BROKEN_BY = 1e-4;
    private static final int MOST_NESTED = 4;

    private final int[] used;
    private final int[] served;
    private final Digraph graph;

    /** The variables are by arc and by node. */
    public DirectedCuts(Digraph graph, int[] used, int[] served) {
        this.graph = graph;
        this.used = used;
        this.served = served;
    }

    @Override
    public List<Expression> brokenBy(double[] values) {
        List<Expression> cuts = new ArrayList<>();
        double[] capacity = Arrays.stream(used)
                .mapToDouble(variable -> Math.max(0, values[variable]))
                .toArray();
        for (int terminal : graph.terminals()) {
            double wanted = values[served[terminal]];
            double[] room = capacity.clone();
            double[] flow = new double[room.length];
            double sent = 0;
            for (int nested = 0; nested < MOST_NESTED && sent < wanted - BROKEN_BY; ) {
                int[] cameBy = new int[graph.nodes];
                int start = searchBack(terminal, room, flow, cameBy);
                if (start >= 0) {
                    sent += augment(start, terminal, room, flow, cameBy);
                    continue;
                }
                Expression cut = new Expression().plus(served[terminal], -1);
                for (int arc = 0; arc < room.length; arc++) {
                    if (cameBy[graph.head[arc]] != 0 && cameBy[graph.tail[arc]] == 0) {
                        cut.plus(used[arc], 1);
                        room[arc] = 1;
                    }
                }
                nested = cut.value(values) < -BROKEN_BY / 2 && cuts.add(cut) ? nested + 1 : MOST_NESTED;
            }
        }
        return cuts;
    }

    /** Marks the nodes that can send more to the terminal with their arc plus 1, negated if backwards. Returns a root among them, or -1. */
    private int searchBack(int terminal, double[] room, double[] flow, int[] cameBy) {
        int[] queue = new int[graph.nodes];
        queue[0] = terminal;
        cameBy[terminal] = Integer.MAX_VALUE;
        for (int front = 0, back = 1; front < back; front++) {
            int node = queue[front];
            if (graph.root[node]) {
                return node;
            }
            for (int arc : graph.entering[node]) {
                if (cameBy[graph.tail[arc]] == 0 && room[arc] - flow[arc] > Tolerances.EQUALITY) {
                    cameBy[graph.tail[arc]] = arc + 1;
                    queue[back++] = graph.tail[arc];
                }
            }
            for (int arc : graph.leaving[node]) {
                if (cameBy[graph.head[arc]] == 0 && flow[arc] > Tolerances.EQUALITY) {
                    cameBy[graph.head[arc]] = -arc - 1;
                    queue[back++] = graph.head[arc];
                }
            }
        }
        return -1;
    }

    private double augment(int start, int terminal, double[] room, double[] flow, int[] cameBy) {
        double amount = 1;
        for (int node = start; node != terminal; node = onward(cameBy[node])) {
            int arc = Math.abs(cameBy[node]) - 1;
            amount = Math.min(amount, cameBy[node] > 0 ? room[arc] - flow[arc] : flow[arc]);
        }
        for (int node = start; node != terminal; node = onward(cameBy[node])) {
            flow[Math.abs(cameBy[node]) - 1] += cameBy[node] > 0 ? amount : -amount;
        }
        return amount;
    }

    private int onward(int step) {
        return step > 0 ? graph.head[step - 1] : graph.tail[-step - 1];
    }
}
