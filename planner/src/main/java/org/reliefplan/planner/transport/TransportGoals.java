package org.reliefplan.planner.transport;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.network.Chances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Text;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.Scalarisation;

/** A target that no plan beats makes a deviation a weighted sum. A cap is a target that is very dear to miss. */
public record TransportGoals(Dataset data, Problem<?> problem) implements Goals {
    private static final double CAP_WEIGHT = 300;

    /** A chance of robbery below this counts as none. */
    private static final double LEAST_RISK = 1e-6;

    /** Lateness grows with time alone, so time stands for both. */
    @Override
    public List<Axis> axes() {
        Set<String> measured = measured(problem);
        return Stream.of(Goal.values())
                .filter(goal -> goal != Goal.LATENESS && measured.contains(goal.word()))
                .map(TransportGoals::axis)
                .toList();
    }

    private static <P> Set<String> measured(Problem<P> problem) {
        return problem.check(problem.idlePlan()).measures().keySet();
    }

    private static Axis axis(Goal goal) {
        if (!goal.inLogs()) {
            return goal.wantedHigh()
                    ? new Axis(goal.word(), value -> 1 - value, bad -> Math.max(0, 1 - bad))
                    : Axis.low(goal.word());
        }
        return goal.wantedHigh()
                ? new Axis(
                        goal.word(),
                        value -> 0 - Chances.log(value),
                        bad -> Math.max(Double.MIN_NORMAL, Math.exp(-bad)))
                : new Axis(
                        goal.word(),
                        value -> Math.log(Math.max(1, value / LEAST_RISK)),
                        bad -> Math.min(1, LEAST_RISK * Math.exp(bad)));
    }

    @Override
    public List<String> counted() {
        return data.rows(Catalog.GOALS).stream()
                .filter(row -> Cells.numberOf(row, Catalog.WEIGHT).orElse(0) > 0)
                .flatMap(row -> Cells.textOf(row, Catalog.GOAL).stream())
                .map(word -> Text.keyword(word).replace(Goal.LATENESS.word(), Goal.TIME.word()))
                .distinct()
                .toList();
    }

    @Override
    public List<Map<String, Object>> table(List<Axis> axes, Scalarisation aim) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> {
                    Goal goal = Goal.valueOf(axes.get(axis).name().toUpperCase(Locale.ROOT));
                    double target = axes.get(axis).typed().applyAsDouble(aim.isCapped(axis) ? aim.caps()[axis] : 0);
                    double price = aim.isCapped(axis) ? CAP_WEIGHT / aim.spans()[axis] : aim.prices()[axis];
                    return Dataset.row(
                            "goal",
                            goal.word(),
                            "target",
                            target,
                            "weight",
                            price / new Target(goal, target, 1).rate());
                })
                .toList();
    }
}
