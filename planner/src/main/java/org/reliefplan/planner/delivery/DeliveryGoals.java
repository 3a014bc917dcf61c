package org.reliefplan.planner.delivery;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.Scalarisation;

/** A target of 0 makes a deviation a weighted sum. A cap is a target that is very dear to miss. */
record DeliveryGoals(Dataset data) implements Goals {
    private static final double CAP_WEIGHT = 300;

    @Override
    public List<Axis> axes() {
        return Stream.of(Aspect.values()).map(aspect -> Axis.low(aspect.word())).toList();
    }

    @Override
    public List<String> counted() {
        Operation operation = ((DeliveryProblem) Models.read(data)).operation();
        return Stream.of(Aspect.values())
                .filter(aspect -> operation.ambition(aspect).counts())
                .map(Aspect::word)
                .toList();
    }

    @Override
    public List<Map<String, Object>> table(List<Axis> axes, Scalarisation aim) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> {
                    double target = aim.isCapped(axis) ? aim.caps()[axis] : 0;
                    double price = aim.isCapped(axis) ? CAP_WEIGHT / aim.spans()[axis] : aim.prices()[axis];
                    return Dataset.row(
                            "goal",
                            axes.get(axis).name(),
                            "target",
                            target,
                            "weight",
                            price * (target == 0 ? 1 : target));
                })
                .toList();
    }
}
