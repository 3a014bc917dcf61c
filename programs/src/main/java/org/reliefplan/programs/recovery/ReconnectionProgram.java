package org.reliefplan.programs.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Formulation;

/**
 * Who can be reached, and for how much, on the contracted network. It is exact where nothing else counts and supply is
 * not proportional, and a relaxation otherwise.
 */
public final class ReconnectionProgram implements Formulation<RecoveryPlan> {
    public final Supplying core;

    private final RecoveryProblem problem;

    public ReconnectionProgram(RecoveryProblem problem, Digraph graph) {
        this.problem = problem;
        this.core = new Supplying(problem.roads(), graph, true);
    }

    @Override
    public Mip mip() {
        return core.mip;
    }

    @Override
    public List<Expression> levels() {
        return problem.levelNames().stream()
                .map(name -> name.equals(Ranking.UNSERVED)
                        ? core.unserved
                        : name.equals(Ranking.COST) ? core.cost : new Expression())
                .toList();
    }

    @Override
    public RecoveryPlan plan(double[] values) {
        return core.plan(values, true);
    }

    /** A tree in the contracted network, over arcs between the same parts as the plan's. */
    @Override
    public double @Nullable [] wholeValues(RecoveryPlan plan) {
        Digraph graph = core.graph;
        Set<List<Integer>> joined = plan.used().stream()
                .map(arc -> List.of(graph.nodeOfSite[arc.from()], graph.nodeOfSite[arc.to()]))
                .collect(Collectors.toSet());
        int[] cameBy = new int[graph.nodes];
        List<Integer> order = new ArrayList<>(List.of(0));
        for (int i = 0; i < order.size(); i++) {
            for (int arc : graph.leaving[order.get(i)]) {
                if (graph.head[arc] != 0
                        && cameBy[graph.head[arc]] == 0
                        && joined.contains(List.of(graph.tail[arc], graph.head[arc]))) {
                    cameBy[graph.head[arc]] = arc + 1;
                    order.add(graph.head[arc]);
                }
            }
        }
        double[] values = new double[core.mip.size()];
        boolean[] needed = new boolean[graph.nodes];
        for (int i = order.size() - 1; i > 0; i--) {
            int node = order.get(i);
            if (needed[node] || graph.prize[node] > 0) {
                values[core.used[cameBy[node] - 1]] = 1;
                needed[graph.tail[cameBy[node] - 1]] = true;
            }
        }
        return values;
    }
}
