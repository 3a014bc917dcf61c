package org.reliefplan.planner.api;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Runs as many jobs at once as there are cores for. */
final class LocalRunner implements Runner {
    @Override
    public void run(JobList jobs, BooleanSupplier cancelled, ObjIntConsumer<String> finished) {
        int workers =
                Math.max(1, Math.min(jobs.size(), Runtime.getRuntime().availableProcessors() / jobs.coresForEach()));
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean broken = new AtomicBoolean();
        BooleanSupplier stopped = () -> cancelled.getAsBoolean() || broken.get();
        Runnable work = () -> {
            try (JobList.Worker worker = jobs.worker()) {
                for (int job = next.getAndIncrement();
                        job < jobs.size() && !stopped.getAsBoolean();
                        job = next.getAndIncrement()) {
                    Optional<String> answer = worker.answer(jobs.job(job), stopped);
                    synchronized (next) {
                        if (answer.isPresent()) {
                            finished.accept(answer.get(), job);
                        }
                    }
                }
            } catch (RuntimeException e) {
                broken.set(true);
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
