package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import org.jspecify.annotations.Nullable;

/**
 * An element of a {@link ListedRoute}. Its own variable says what is done there, and its shadow variables hold the times
 * and the load that follow from the stops before it. A plan has spare ones, since its number of stops is open.
 */
@PlanningEntity
public abstract class ListedStop implements Cloneable {
    static final String VARIABLE = "value";

    @PlanningVariable(valueRangeProviderRefs = "values", allowsUnassigned = true)
    @Nullable
    Object value;

    @InverseRelationShadowVariable(sourceVariableName = ListedRoute.VARIABLE)
    @Nullable
    ListedRoute route;

    @PreviousElementShadowVariable(sourceVariableName = ListedRoute.VARIABLE)
    @Nullable
    ListedStop previous;

    @NextElementShadowVariable(sourceVariableName = ListedRoute.VARIABLE)
    @Nullable
    ListedStop next;

    @CascadingUpdateShadowVariable(targetMethodName = "follow")
    private @Nullable Object times;

    @CascadingUpdateShadowVariable(targetMethodName = "follow")
    private @Nullable Object load;

    /** Timefold calls this from the first changed stop of a route on. */
    public final void follow() {
        boolean listed = route != null && value != null;
        times = listed ? timesAfter(previous) : null;
        load = listed ? loadAfter(previous) : null;
    }

    protected abstract Object timesAfter(@Nullable ListedStop before);

    /** The times are known by now. */
    protected abstract Object loadAfter(@Nullable ListedStop before);

    protected final <V> V value(Class<V> type) {
        return type.cast(requireNonNull(value));
    }

    protected final <R> R route(Class<R> type) {
        return type.cast(requireNonNull(route));
    }

    protected final <T> T times(Class<T> type) {
        return type.cast(requireNonNull(times));
    }

    protected final <L> L load(Class<L> type) {
        return type.cast(requireNonNull(load));
    }

    public final boolean isFirst() {
        return previous == null;
    }

    public final boolean isLast() {
        return next == null;
    }

    final ListedStop copy() {
        try {
            return (ListedStop) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
