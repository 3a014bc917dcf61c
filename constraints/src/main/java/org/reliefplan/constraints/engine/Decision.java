package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A planning entity with one variable. Each model has its own subclasses. Streams see only those that have a value.
 *
 * @param <V> its values, which are immutable
 */
@PlanningEntity
public abstract class Decision<V> implements Cloneable {
    static final String VARIABLE = "value";

    @PlanningVariable(valueRangeProviderRefs = "values", allowsUnassigned = true)
    private @Nullable Object value;

    protected Decision(@Nullable V value) {
        this.value = value;
    }

    public final boolean isMade() {
        return value != null;
    }

    /** For streams, which see only the decisions that are made. */
    @SuppressWarnings("unchecked") // Only its model's encoding sets it.
    public final V value() {
        return (V) requireNonNull(value);
    }

    final boolean has(@Nullable Object other) {
        return Objects.equals(value, other);
    }

    final void set(@Nullable Object next) {
        value = next;
    }

    final Decision<?> copy() {
        try {
            return (Decision<?>) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
