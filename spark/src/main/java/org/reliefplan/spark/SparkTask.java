package org.reliefplan.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.reliefplan.planner.api.JobList;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** One job on an executor. Its answer is empty if the task was stopped. */
final class SparkTask extends AbstractFunction1<Iterator<String>, String> implements Serializable {
    private static final long serialVersionUID = 1;

    /** Workers that have read a parcel wait here for its next job, since reading it may take longer than a job does. */
    private static final Deque<JobList.Worker> IDLE = new ArrayDeque<>();

    private static long idleParcel = -1;

    private final Broadcast<String> parcel;

    SparkTask(Broadcast<String> parcel) {
        this.parcel = parcel;
    }

    @Override
    public String apply(Iterator<String> job) {
        JobList.Worker worker = takeIdle(parcel.id()).orElseGet(() -> JobList.workerFor(parcel.value()));
        try {
            return worker.answer(job.next(), TaskContext.get()::isInterrupted).orElse("");
        } finally {
            putBack(worker, parcel.id());
        }
    }

    private static synchronized Optional<JobList.Worker> takeIdle(long parcel) {
        if (parcel != idleParcel) {
            if (idleParcel < 0) {
                ProgramFiles.announce();
                Runtime.getRuntime().addShutdownHook(new Thread(SparkTask::closeIdleWorkers));
            }
            closeIdleWorkers();
            idleParcel = parcel;
        }
        return Optional.ofNullable(IDLE.poll());
    }

    private static synchronized void putBack(JobList.Worker worker, long parcel) {
        if (parcel == idleParcel) {
            IDLE.add(worker);
        } else {
            worker.close();
        }
    }

    static synchronized void closeIdleWorkers() {
        IDLE.forEach(JobList.Worker::close);
        IDLE.clear();
    }
}
