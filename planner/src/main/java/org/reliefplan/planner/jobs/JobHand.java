package org.reliefplan.planner.jobs;

import java.util.Map;
import java.util.Optional;
import org.reliefplan.domain.model.Deadline;

/** Does the jobs of one set, one after another. */
public interface JobHand extends AutoCloseable {
    /** Empty if it was called off before it was done. */
    Optional<Map<String, Object>> answer(Map<String, Object> job, Deadline cancellation);

    @Override
    default void close() {}
}
