package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a model's drafts become values of its entities, and plans. */
public interface Encoding<D extends Draft, P> {
    /** The entities for a round that starts from this draft, before they have its values. */
    List<Decision<?>> entities(D start);

    /** Sets every value in which the drafts may differ; all of them if there is no earlier one. */
    void assign(@Nullable D from, D to, Values values);

    P plan(D draft);

    /** What the streams join the entities with. */
    default List<?> facts() {
        return List.of();
    }

    /** The constraint weights that differ from the streams' own. */
    default Map<String, BendableLongScore> weights() {
        return Map.of();
    }

    /** The planning solution for a draft whose values the entities have. */
    default WorkingPlan workingPlan(D draft, List<Decision<?>> entities, List<?> facts) {
        return new WorkingPlan(entities, facts, weights());
    }

    /** Takes the values of entities, by their places in the list. */
    interface Values {
        void set(int entity, @Nullable Object value);
    }
}
