package org.reliefplan.planner.jobs;

import java.util.function.ObjIntConsumer;
import org.reliefplan.domain.model.Deadline;

/** Runs jobs, here or elsewhere. */
public interface JobRunner {
    /** Tells of each job's number and answer as it ends, one call at a time. A job that is cut short is left out. */
    void run(JobSet jobs, Deadline cancellation, ObjIntConsumer<String> finished);
}
