package org.reliefplan.programs.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;

/** The whole program of {@code recovery}, in which a link may also be repaired and not used, as a pin or a limit may ask. */
public final class RepairProgram implements Choices<RecoveryPlan> {
    private final Roads roads;
    private final RoutingProgram routing;
    private final List<Expression> levels;
    private final List<Repair> repairs = new ArrayList<>();

    public RepairProgram(RecoveryProblem problem) {
        roads = problem.roads();
        routing = RoutingProgram.whole(problem);
        Map<Integer, Expression> uses = new HashMap<>();
        IntStream.range(0, arcs().length)
                .forEach(arc -> uses.computeIfAbsent(arcs()[arc].link(), link -> new Expression())
                        .plus(routing.core.used[arc], 1));
        Expression cost = new Expression();
        for (Arc link : roads.network().links()) {
            if (roads.isDamaged(link.link())) {
                int repaired = mip().binary();
                repairs.add(new Repair(link, repaired));
                cost.plus(repaired, roads.repairCost(link.link()));
                mip().atMost(uses.getOrDefault(link.link(), new Expression()).plus(repaired, -1), 0);
            }
        }
        mip().atMost(cost, roads.budget());
        levels = IntStream.range(0, problem.levelNames().size())
                .mapToObj(level -> problem.levelNames().get(level).equals(Ranking.COST)
                        ? cost
                        : routing.levels().get(level))
                .toList();
    }

    private Arc[] arcs() {
        return routing.core.graph.arcs;
    }

    @Override
    public Mip mip() {
        return routing.mip();
    }

    @Override
    public List<Expression> levels() {
        return levels;
    }

    @Override
    public List<Repair> repairs() {
        return repairs;
    }

    @Override
    public List<Trip> trips() {
        return IntStream.range(0, arcs().length)
                .mapToObj(arc -> new Trip(
                        "", arcs()[arc].from(), arcs()[arc].to(), 0, Double.NaN, Expression.of(routing.core.used[arc])))
                .toList();
    }

    @Override
    public RecoveryPlan plan(double[] values) {
        RecoveryPlan routed = routing.plan(values);
        return new RecoveryPlan(
                repairs.stream()
                        .filter(repair -> values[repair.variable()] > 0.5)
                        .map(repair -> repair.link().link())
                        .toList(),
                routed.flows(),
                routed.delivered());
    }

    @Override
    public double @Nullable [] wholeValues(RecoveryPlan plan) {
        double[] values = routing.wholeValues(plan);
        if (values != null) {
            repairs.forEach(repair -> values[repair.variable()] =
                    plan.repairs().contains(repair.link().link()) ? 1 : 0);
        }
        return values;
    }

    @Override
    public void name(Names names) {
        routing.name(names);
        repairs.forEach(repair -> names.put(
                repair.variable(),
                "repair",
                names.site(repair.link().from()),
                names.site(repair.link().to())));
    }
}
