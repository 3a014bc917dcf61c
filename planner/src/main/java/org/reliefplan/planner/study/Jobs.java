package org.reliefplan.planner.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/** Solves independent instances side by side. */
public final class Jobs {
    private Jobs() {}

    /**
     * Starts no more once it is cancelled.
     *
     * @param seconds for each job
     * @param finished gets each job's number and outcome, one call at a time; a job that was cut short is left out
     */
    public static void run(
            List<Dataset> jobs,
            Settings settings,
            double seconds,
            Deadline cancellation,
            BiConsumer<Integer, Outcome> finished) {
        int coresForEach = settings.search() && settings.exact() ? 2 : 1;
        int workers = Math.max(1, Math.min(jobs.size(), Runtime.getRuntime().availableProcessors() / coresForEach));
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean failed = new AtomicBoolean();
        Deadline end = cancellation.orWhen(failed::get);
        Runnable work = () -> {
            try (Solvers solvers = new Solvers(settings).besideOthers()) {
                for (int job = next.getAndIncrement();
                        job < jobs.size() && !end.passed();
                        job = next.getAndIncrement()) {
                    Outcome outcome = new Solve(jobs.get(job), solvers, end, seconds, 0).run(snapshot -> {});
                    solvers.forgetWarnings();
                    synchronized (next) {
                        if (!end.passed()
                                || (outcome.proven() && !outcome.standings().isEmpty())) {
                            finished.accept(job, outcome);
                        }
                    }
                }
            } catch (RuntimeException e) {
                failed.set(true);
                throw e;
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(workers);
        try {
            CompletableFuture.allOf(IntStream.range(0, workers)
                            .mapToObj(worker -> CompletableFuture.runAsync(work, threads))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
    }
}
