package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** One of a model's {@link Decisions}. */
@PlanningEntity
public class Choice {
    @PlanningId
    private final int place;

    private final int choices;

    @PlanningVariable(valueRangeProviderRefs = "values")
    private Integer value;

    Choice(int place, int choices, int value) {
        this.place = place;
        this.choices = choices;
        this.value = value;
    }

    Choice copy() {
        return new Choice(place, choices, value);
    }

    @ValueRangeProvider(id = "values")
    public CountableValueRange<Integer> getValues() {
        return ValueRangeFactory.createIntValueRange(0, choices);
    }

    public Integer getValue() {
        return value;
    }

    public void setValue(Integer value) {
        this.value = value;
    }
}
