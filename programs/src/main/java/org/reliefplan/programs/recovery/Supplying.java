package org.reliefplan.programs.recovery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/**
 * The core of every recovery program: which arcs are used, which nodes are served, and the budget. On its own it lets
 * aid appear out of a cycle; directed cuts or flows close that gap.
 */
public final class Supplying {
    public final Digraph graph;
    final Mip mip = new Mip();
    public final int[] used;

    /** By node: the share of its demand that is served. */
    public final int[] served;

    final Expression unserved = new Expression();
    final Expression cost = new Expression();

    private final Roads roads;

    /** With {@code trees}, aid enters a node by one arc at most and never enters a root, as it can without proportional supply. */
    Supplying(Roads roads, Digraph graph, boolean trees) {
        this.roads = roads;
        this.graph = graph;
        used = IntStream.range(0, graph.arcs.length)
                .map(arc -> mip.variable(0, trees && graph.root[graph.head[arc]] ? 0 : 1, true))
                .toArray();
        served = Arrays.stream(graph.prize)
                .mapToInt(prize -> mip.amount(prize > 0 ? 1 : 0))
                .toArray();
        unserved.plusConstant(roads.totalDemand());
        Map<Integer, Expression> directions = new LinkedHashMap<>();
        for (int arc = 0; arc < used.length; arc++) {
            cost.plus(used[arc], roads.repairCost(graph.arcs[arc].link()));
            directions
                    .computeIfAbsent(graph.arcs[arc].link(), link -> new Expression())
                    .plus(used[arc], 1);
        }
        mip.atMost(cost, roads.budget());
        if (!trees) {
            directions.values().forEach(both -> mip.atMost(both, 1));
        }
        int[] opposite = graph.opposites();
        for (int node = 0; node < graph.nodes; node++) {
            unserved.plus(served[node], -graph.prize[node]);
            if (!graph.root[node]) {
                addNode(node, trees, opposite);
            }
        }
    }

    private void addNode(int node, boolean trees, int[] opposite) {
        int entered = mip.amount(trees ? 1 : Mip.UNLIMITED);
        mip.exactly(sum(graph.entering[node]).plus(entered, -1), 0);
        mip.atMost(Expression.of(served[node]).plus(entered, -1), 0);
        for (int arc : graph.leaving[node]) {
            Expression out = Expression.of(used[arc]).plus(entered, -1);
            mip.atMost(opposite[arc] < 0 ? out : out.plus(used[opposite[arc]], 1), 0);
        }
        if (trees && graph.prize[node] == 0) {
            mip.atLeast(sum(graph.leaving[node]).plus(entered, -1), 0);
        }
    }

    public Expression sum(int[] arcs) {
        Expression sum = new Expression();
        Arrays.stream(arcs).forEach(arc -> sum.plus(used[arc], 1));
        return sum;
    }

    /**
     * Adds a flow of at most {@code most} on each used arc, and returns its variables.
     *
     * @param netOut what each node sends beyond what it gets; null for any amount
     */
    int[] addFlow(double most, IntFunction<@Nullable Expression> netOut) {
        int[] flow = Arrays.stream(used).map(arc -> mip.amount(most)).toArray();
        for (int arc = 0; arc < flow.length; arc++) {
            mip.atMost(Expression.of(flow[arc]).plus(used[arc], -most), 0);
        }
        for (int node = 0; node < graph.nodes; node++) {
            Expression balance = new Expression();
            Arrays.stream(graph.leaving[node]).forEach(arc -> balance.plus(flow[arc], 1));
            Arrays.stream(graph.entering[node]).forEach(arc -> balance.plus(flow[arc], -1));
            Expression wanted = netOut.apply(node);
            if (wanted == null) {
                mip.atLeast(balance, 0);
            } else {
                mip.exactly(balance.plus(wanted, -1), 0);
            }
        }
        return flow;
    }

    /** One unit from the roots for each node served: weak, but enough to make whole solutions connected. */
    public void addOneFlow() {
        addFlow(graph.terminals().length, node -> graph.root[node] ? null : new Expression().plus(served[node], -1));
    }

    /** A flow of its own to one terminal, which is as strong as all the directed cuts for it. */
    public int[] addFlowTo(int terminal) {
        return addFlow(
                1,
                node -> graph.root[node] ? null : new Expression().plus(served[terminal], node == terminal ? -1 : 0));
    }

    /** The plan over the arcs that a solution uses, with the sound links too if those are not the program's to choose. */
    RecoveryPlan plan(double[] values, boolean soundLinksFree) {
        BitSet links = new BitSet();
        IntStream.range(0, used.length)
                .filter(arc -> values[used[arc]] > 0.5)
                .forEach(arc -> links.set(graph.arcs[arc].link()));
        double[] minutes = roads.badness(Criterion.TIME);
        return soundLinksFree
                ? Forest.over(roads, links::get)
                : Forest.grow(roads, false, link -> links.get(link) ? minutes[link] : Double.POSITIVE_INFINITY)
                        .plan(roads);
    }
}
