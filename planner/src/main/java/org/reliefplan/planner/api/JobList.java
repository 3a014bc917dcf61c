package org.reliefplan.planner.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.planner.bench.TrialHand;
import org.reliefplan.planner.jobs.AnswerFolder;
import org.reliefplan.planner.jobs.JobHand;
import org.reliefplan.planner.jobs.JobRunner;
import org.reliefplan.planner.jobs.JobSet;
import org.reliefplan.planner.jobs.RuleCode;
import org.reliefplan.planner.jobs.SolveJobs;
import org.reliefplan.planner.stress.DrawHand;

/** The jobs of a study, for a {@link Runner}. Jobs and answers are text that only this release needs to understand. */
public final class JobList {
    private final JobSet jobs;

    private JobList(JobSet jobs) {
        this.jobs = jobs;
    }

    /** For the studies, which know nothing of this package. */
    static JobRunner runBy(Runner runner) {
        return (jobs, cancellation, finished) -> {
            try {
                if (!jobs.jobs().isEmpty() && !cancellation.passed()) {
                    runner.run(new JobList(jobs), cancellation::passed, finished);
                }
            } catch (UncheckedIOException e) {
                throw new FaultyInput(
                        "", String.valueOf(requireNonNull(e.getCause()).getMessage()));
            }
        };
    }

    /** Does the work with a runner that keeps its answers in the folder until the work is finished. */
    static <T> T resuming(Optional<Path> folder, Runner runner, Deadline cancellation, Function<JobRunner, T> work) {
        if (folder.isEmpty()) {
            return work.apply(runBy(runner));
        }
        AnswerFolder kept = new AnswerFolder(folder.get(), runBy(runner), Planner.version());
        T result = work.apply(kept);
        kept.clearIfFinished(cancellation);
        return result;
    }

    public int size() {
        return jobs.jobs().size();
    }

    public String job(int number) {
        return jobs.jobs().get(number);
    }

    /** How many cores one job keeps busy; {@link Integer#MAX_VALUE} if it is to have a machine to itself. */
    public int coresForEach() {
        return jobs.cores();
    }

    /**
     * All that the jobs share, for {@link #workerFor} on another machine. With it they need no file.
     *
     * @throws BadInputException if the instance has rules that come from no jar
     */
    public String parcel() {
        return BadInputException.translating(
                () -> jobs.kind() + "\n" + Json.compact(RuleCode.packed(jobs.rules())) + "\n" + jobs.shared());
    }

    /** A worker in this process. */
    public Worker worker() {
        return new Worker(jobs.kind(), jobs.shared(), scratch -> jobs.rules());
    }

    public static Worker workerFor(String parcel) {
        String[] parts = parcel.split("\n", 3);
        return new Worker(
                JobSet.Kind.valueOf(parts[0]), parts[2], scratch -> RuleCode.load(Json.parse(parts[1], ""), scratch));
    }

    /** The answer for a job that a runner could not get done. */
    public static String failure(String why) {
        return JobSet.failed(why);
    }

    /** Does jobs of one list, one at a time. */
    public static final class Worker implements AutoCloseable {
        private final JobSet.Kind kind;
        private final String shared;
        private final Function<Supplier<Path>, List<Rules>> rules;
        private @Nullable Path scratch;
        private @Nullable JobHand hand;

        private Worker(JobSet.Kind kind, String shared, Function<Supplier<Path>, List<Rules>> rules) {
            this.kind = kind;
            this.shared = shared;
            this.rules = rules;
        }

        /** Empty if it was cancelled first. A job that fails has an answer too, which says so. */
        public Optional<String> answer(String job, BooleanSupplier cancelled) {
            try {
                return hand().answer(Json.parse(job, ""), Deadline.never().orWhen(cancelled))
                        .map(Json::compact);
            } catch (RuntimeException | OutOfMemoryError e) {
                close();
                return cancelled.getAsBoolean()
                        ? Optional.empty()
                        : Optional.of(failure(
                                e instanceof FaultyInput bad
                                        ? bad.faults().get(0).describe()
                                        : e instanceof OutOfMemoryError ? "memory ran out" : e.toString()));
            }
        }

        /** Made only for the jobs that need files. */
        private Path scratch() {
            try {
                scratch = scratch == null ? Files.createTempDirectory("reliefplan-jobs") : scratch;
                return scratch;
            } catch (IOException e) {
                throw new FaultyInput(System.getProperty("java.io.tmpdir"), "cannot be written: " + TextFile.reason(e));
            }
        }

        private JobHand hand() {
            if (hand == null) {
                Map<String, Object> json = Json.parse(shared, "");
                hand = switch (kind) {
                    case SOLVE -> SolveJobs.hand(json, rules.apply(this::scratch));
                    case STRESS -> new DrawHand(json, rules.apply(this::scratch));
                    case TRIAL -> new TrialHand(json, Planner.javaCommand(TrialWorker.class), scratch());
                };
            }
            return hand;
        }

        @Override
        public void close() {
            Optional.ofNullable(hand).ifPresent(JobHand::close);
            Optional.ofNullable(scratch).ifPresent(OutputFile::deleteTree);
            hand = null;
            scratch = null;
        }
    }
}
