package org.reliefplan.planner.evacuation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.Scalarisation;

/** Caps are the goals' limits. The instance's own limits stay. */
record EvacuationGoals(EvacuationProblem problem) implements Goals {
    @Override
    public List<Axis> axes() {
        return Stream.of(Objective.values()).map(goal -> Axis.low(goal.word())).toList();
    }

    @Override
    public List<String> counted() {
        return problem.goals().weights().keySet().stream()
                .filter(goal ->
                        goal != Objective.SUPPLY_TIME || !problem.town().kits().isEmpty())
                .map(Objective::word)
                .toList();
    }

    @Override
    public List<Map<String, Object>> table(List<Axis> axes, Scalarisation aim) {
        return Stream.of(Objective.values())
                .map(goal -> {
                    int axis = axes.stream().map(Axis::name).toList().indexOf(goal.word());
                    Map<String, Object> row = axis < 0
                            ? Dataset.row("goal", goal.word(), "weight", 0)
                            : Dataset.row(
                                    "goal",
                                    goal.word(),
                                    "weight",
                                    aim.prices()[axis] * aim.spans()[axis],
                                    "ideal",
                                    aim.spans()[axis]);
                    double limit = Math.min(
                            problem.goals().limit(goal), axis < 0 ? Double.POSITIVE_INFINITY : aim.caps()[axis]);
                    return Double.isFinite(limit) ? Dataset.withCell(row, "limit", limit) : row;
                })
                .toList();
    }
}
