package org.reliefplan.app.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;

/** Runs jobs in turn, each in a process of its own, so that no crash or leak reaches the server or another job. */
final class JobQueue implements AutoCloseable {
    private static final long SECONDS_OF_GRACE = 60;
    private static final long SECONDS_TO_WIND_UP = 5;
    private static final int CORES_FOR_EACH = 2;
    private static final String CUT_OFF =
            "The server stopped during this run. Its best plan until then, if it had one, is kept.";

    private final Store store;
    private final NavigableMap<String, Job> jobs = new TreeMap<>();
    private final Map<String, Process> running = new HashMap<>();
    private final Set<String> cancelled = new HashSet<>();
    private final ExecutorService workers =
            Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() / CORES_FOR_EACH));

    /** Takes up the runs that the folder holds. */
    JobQueue(Store store) throws IOException {
        this.store = store;
        for (String id : store.runIds()) {
            Documents.read(store.run(id).run(), Job.class)
                    .filter(job -> id.equals(job.id()) && job.state() != null)
                    .ifPresentOrElse(
                            this::resume,
                            () -> jobs.put(id, Job.damaged(id, store.run(id).run())));
        }
    }

    private synchronized void resume(Job job) {
        jobs.put(job.id(), job);
        if (job.state() == Job.State.RUNNING) {
            record(job.in(Job.State.INTERRUPTED, CUT_OFF));
        } else if (job.state() == Job.State.QUEUED) {
            workers.execute(() -> run(job.id()));
        }
    }

    private synchronized void record(Job job) {
        jobs.put(job.id(), job);
        Documents.write(store.run(job.id()).run(), job);
    }

    /** Lists a plan that is finished already. */
    synchronized Job adopt(Job job, Result result) throws IOException {
        RunFolder folder = store.run(job.id());
        Files.createDirectories(folder.path());
        folder.save(result);
        folder.tell(RunProgress.of(result, 1));
        record(job);
        return job;
    }

    synchronized long runsOf(String instance) {
        return jobs.values().stream()
                .filter(job -> instance.equals(job.instance()))
                .count();
    }

    /** The further steps of a chain are copied, so that later edits do not reach the run. */
    synchronized void submit(Job job, List<Path> steps) throws IOException {
        if (jobs.values().stream()
                        .filter(each -> each.state() == Job.State.QUEUED)
                        .count()
                >= Limits.WAITING_RUNS) {
            throw new Refusal(
                    429,
                    Limits.WAITING_RUNS + " runs are waiting, which is the limit. Try again when one has started.");
        }
        Files.createDirectories(store.run(job.id()).path());
        for (int step = 0; step < steps.size(); step++) {
            Files.copy(steps.get(step), store.run(job.id()).step(step));
        }
        record(job);
        workers.execute(() -> run(job.id()));
    }

    synchronized Job get(String id) {
        return Optional.ofNullable(jobs.get(id)).orElseThrow(() -> new Refusal(404, "There is no such run."));
    }

    synchronized List<Job> latest() {
        return jobs.descendingMap().values().stream().limit(Limits.RUNS_LISTED).toList();
    }

    synchronized void cancel(String id) throws IOException {
        Process process = running.get(id);
        if (process != null) {
            cancelled.add(id);
            process.getOutputStream().close();
        } else if (!get(id).hasEnded()) {
            record(get(id).in(Job.State.CANCELLED, "It was cancelled before it started."));
        }
    }

    synchronized void delete(String id) throws IOException {
        if (!get(id).hasEnded()) {
            throw new Refusal(409, "The run has not ended. Cancel it first.");
        }
        jobs.remove(id);
        Store.delete(store.run(id).path());
    }

    private synchronized Optional<Process> start(String id) throws IOException {
        Job job = jobs.get(id);
        if (job == null || job.hasEnded() || workers.isShutdown()) {
            return Optional.empty();
        }
        RunFolder folder = store.run(id);
        List<String> command = new ArrayList<>(Planner.javaCommand(JobWorker.class));
        command.add(1, "-XX:ErrorFile=" + folder.path().resolve("crash.log"));
        command.addAll(List.of(
                folder.path().toString(), store.instanceFile(job.instance()).toString()));
        if (!job.earlier().isEmpty() && Files.exists(store.run(job.earlier()).result())) {
            command.add(store.run(job.earlier()).result().toString());
        }
        record(job.in(Job.State.RUNNING, ""));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.log().toFile())
                .start();
        running.put(id, process);
        return Optional.of(process);
    }

    private void run(String id) {
        try {
            Optional<Process> process = start(id);
            if (process.isPresent()) {
                if (!process.get()
                        .waitFor(
                                ((long) get(id).timeLimit()) * (get(id).study() == null ? 1 : Study.MOST_SOLVES)
                                        + SECONDS_OF_GRACE,
                                TimeUnit.SECONDS)) {
                    process.get().destroyForcibly();
                }
                int code = process.get().waitFor();
                end(id, code == 0 ? "" : failure(id, code));
            }
        } catch (IOException | RuntimeException e) {
            end(id, "The solver could not be run: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String failure(String id, int code) throws IOException {
        String cause =
                Planner.complaintIn(new String(Files.readAllBytes(store.run(id).log()), StandardCharsets.UTF_8));
        return code == JobWorker.BAD_INPUT
                ? cause
                : "The solver ended with exit code " + code + (cause.isEmpty() ? "" : ": " + cause)
                        + ". Its best plan until then, if it had one, is kept.";
    }

    private synchronized void end(String id, String failure) {
        running.remove(id);
        boolean stopped = cancelled.remove(id);
        record(
                workers.isShutdown()
                        ? get(id).in(Job.State.INTERRUPTED, CUT_OFF)
                        : !failure.isEmpty()
                                ? get(id).in(Job.State.FAILED, failure)
                                : get(id).in(stopped ? Job.State.CANCELLED : Job.State.DONE, ""));
    }

    /** Running jobs stop with their best plan, and waiting ones wait for the next start. */
    @Override
    public void close() throws IOException {
        List<Process> processes;
        synchronized (this) {
            workers.shutdown();
            processes = List.copyOf(running.values());
        }
        for (Process process : processes) {
            process.getOutputStream().close();
        }
        try {
            workers.awaitTermination(SECONDS_TO_WIND_UP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        processes.forEach(Process::destroyForcibly);
    }
}
