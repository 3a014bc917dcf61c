package org.reliefplan.planner.solve;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;

/** Runs a search beside the caller, so that one long step of it cannot hold up the result. */
final class SearchThread {

    private static final long MILLIS_BETWEEN_LOOKS = 20;

    private SearchThread() {}

    /** Throws what the search throws. One that is left behind ends by itself when it next looks at its deadline. */
    static void run(Runnable search, SolutionPool<?> pool, Deadline deadline) {
        FutureTask<Boolean> task = new FutureTask<>(search, true);
        Thread thread = new Thread(task, "reliefplan-search");
        thread.setDaemon(true);
        thread.start();
        if (await(task, deadline) || await(task, Deadline.in(Searches.SECONDS_TO_FINISH_A_PLAN))) {
            return;
        }
        await(task, deadline.renewed(Searches.SECONDS_FOR_A_FIRST_PLAN).orWhen(pool::hasAnswer));
    }

    private static boolean await(FutureTask<Boolean> task, Deadline until) {
        while (!until.passed()) {
            try {
                return task.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                // Time for another look at the deadline.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return true;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        }
        return false;
    }
}
