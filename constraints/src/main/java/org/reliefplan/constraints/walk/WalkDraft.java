package org.reliefplan.constraints.walk;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.model.Levels;

/**
 * A plan that a walk has reached.
 *
 * @param ranking its levels, as far as the walk can tell them
 * @param state whatever the walk needs to go on from here
 */
public record WalkDraft<P>(P plan, double[] ranking, double estimate, Object state) implements Draft {
    public static <P> WalkDraft<P> of(P plan) {
        return new WalkDraft<>(plan, new double[0], 0, plan);
    }

    public boolean beats(@Nullable WalkDraft<P> other) {
        return other == null || Levels.compare(ranking, other.ranking) < 0;
    }
}
