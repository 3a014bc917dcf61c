package org.reliefplan.planner.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.reliefplan.domain.model.Deadline;

/**
 * Work in progress.
 *
 * @param <T> what it ends with
 */
public final class Solving<T> {
    private final CompletableFuture<T> outcome = new CompletableFuture<>();
    private volatile boolean cancelled;

    Solving(Function<Deadline, T> work) {
        Deadline untilCancelled = Deadline.never().orWhen(() -> cancelled);
        Thread thread = new Thread(
                () -> {
                    try {
                        outcome.complete(BadInputException.translating(() -> work.apply(untilCancelled)));
                    } catch (RuntimeException | Error e) {
                        outcome.completeExceptionally(e);
                    }
                },
                "reliefplan-solve");
        thread.setDaemon(true);
        thread.start();
    }

    /** Asks it to end within a few seconds, with the best that it has. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isDone() {
        return outcome.isDone();
    }

    /** Waits for the end. Interrupting the waiting thread cancels the work, and leaves the interrupt set. */
    public T await() {
        try {
            return outcome.get();
        } catch (InterruptedException e) {
            cancel();
            try {
                return await();
            } finally {
                Thread.currentThread().interrupt();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
