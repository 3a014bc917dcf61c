package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

/** A planning entity whose variable is a list of stops. A model has its own subclass. */
@PlanningEntity
public abstract class ListedRoute implements Cloneable {
    static final String VARIABLE = "stops";

    @PlanningListVariable(valueRangeProviderRefs = "stops", allowsUnassignedValues = true)
    List<ListedStop> stops = new ArrayList<>();

    /** Lists stops that no route has yet, with these values, and works out what follows from them. */
    public final void fill(List<? extends ListedStop> spare, List<?> values) {
        for (int at = 0; at < values.size(); at++) {
            ListedStop stop = spare.get(at);
            stop.value = values.get(at);
            stop.route = this;
            stop.previous = stops.isEmpty() ? null : stops.get(stops.size() - 1);
            stops.add(stop);
        }
        for (int at = 0; at < stops.size(); at++) {
            stops.get(at).next = at + 1 < stops.size() ? stops.get(at + 1) : null;
            stops.get(at).follow();
        }
    }

    final ListedRoute copy() {
        try {
            return (ListedRoute) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
