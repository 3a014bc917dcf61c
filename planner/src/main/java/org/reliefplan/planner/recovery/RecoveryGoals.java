package org.reliefplan.planner.recovery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.Scalarisation;

/** Weights give the model's own Chebyshev compromise. A cap is a criterion whose ideal and worst are the same. */
record RecoveryGoals(RecoveryProblem problem) implements Goals {
    @Override
    public List<Axis> axes() {
        return Stream.of(Criterion.values())
                .map(criterion -> new Axis(criterion.word(), criterion::badness, criterion::typed))
                .toList();
    }

    @Override
    public List<String> counted() {
        return problem.roads().counted().stream().map(Criterion::word).toList();
    }

    @Override
    public List<Map<String, Object>> table(List<Axis> axes, Scalarisation aim) {
        Map<Criterion, Map<String, Object>> rows = new EnumMap<>(Criterion.class);
        for (int axis = 0; axis < axes.size(); axis++) {
            Criterion criterion = Criterion.named(axes.get(axis).name());
            double ideal = aim.origins()[axis];
            double worst =
                    Math.min(criterion.takesWorst() ? 1 : Double.MAX_VALUE, ideal + Math.max(aim.spans()[axis], 1e-3));
            if (aim.isCapped(axis)) {
                rows.put(criterion, row(criterion, 1, aim.caps()[axis], aim.caps()[axis]));
            } else if (worst > ideal) {
                rows.put(criterion, row(criterion, aim.prices()[axis] * (worst - ideal), ideal, worst));
            }
        }
        problem.spans().forEach((criterion, span) -> {
            if (span.isFixed()) {
                rows.put(criterion, row(criterion, 1, span.worst(), span.worst()));
            }
        });
        return List.copyOf(rows.values());
    }

    private static Map<String, Object> row(Criterion criterion, double weight, double ideal, double worst) {
        return Dataset.row(
                "goal",
                criterion.word(),
                "weight",
                weight,
                "ideal",
                criterion.typed(ideal),
                "worst",
                criterion.typed(worst));
    }
}
