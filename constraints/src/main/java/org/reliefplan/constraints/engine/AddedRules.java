package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams beside a model's own. They see a plan as the rows of its tables, and so suit every model. */
public interface AddedRules {
    /** What the streams see of a plan. */
    List<Object> decisionsOf(Map<String, List<Map<String, Object>>> plan);

    /** What they see of the instance. */
    List<?> facts();

    List<Constraint> constraints(ConstraintFactory factory, Guide<?> guide);

    /** The fault in the user's words if one of these rules caused it, and else itself. */
    RuntimeException explained(RuntimeException fault);

    /** Some of a plan's decisions. Each goes to one of several such entities by its hash, so that a move changes few of them. */
    final class Listing extends Decision<List<Object>> {
        public Listing(@Nullable List<Object> decisions) {
            super(decisions);
        }
    }
}
