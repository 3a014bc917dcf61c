package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.reliefplan.domain.replan.PlanChanges;

/** How a model goes on from an earlier result, where the usual way of keeping a plan's past does not do. */
public interface Restart {
    /** The result's field for how things stood at the restart. */
    String FIELD = "situation";

    /** The instance of what is left, with what its result is to record and to say. */
    Prepared prepared();

    /** The plan to go on from, for that instance. */
    Map<String, List<Map<String, Object>>> plan();

    /** The time before which that plan stays as it is. */
    default OptionalDouble now() {
        return OptionalDouble.empty();
    }

    /** A plan that passes the test and is closer to the earlier one; empty to have rows taken back one by one. */
    default Optional<Map<String, List<Map<String, Object>>>> closest(
            Map<String, List<Map<String, Object>>> best, Predicate<Map<String, List<Map<String, Object>>>> isAsGood) {
        return Optional.empty();
    }

    /** What a plan changes. */
    default List<Map<String, Object>> changes(Map<String, List<Map<String, Object>>> next) {
        return PlanChanges.between(plan(), next);
    }
}
