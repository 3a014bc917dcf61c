package org.reliefplan.app.web;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.InputFault;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Progress;
import org.reliefplan.planner.api.Reading;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Solving;

/** The process of one run. It keeps the run's files current, and stops with its best plan when its input ends. */
public final class JobWorker {
    static final int BAD_INPUT = 2;

    private static final long MILLIS_BETWEEN_LOOKS = 100;
    private static final long MILLIS_BETWEEN_PLANS = 1000;
    /** Saving plans may take one part in this many of the time. */
    private static final long SAVING_SHARE = 15;

    private final RunFolder folder;
    private volatile @Nullable Progress latest;
    private int saves;

    private JobWorker(RunFolder folder) {
        this.folder = folder;
    }

    /** Takes the run's folder, its instance, and the result to start from if there is one. */
    public static void main(String[] args) throws InterruptedException {
        try {
            new JobWorker(new RunFolder(Path.of(args[0])))
                    .solve(
                            Path.of(args[1]),
                            Stream.of(args).skip(2).map(Path::of).findFirst());
        } catch (BadInputException e) {
            InputFault first = e.faults().get(0);
            System.err.println(
                    first.table().isEmpty()
                            ? first.message()
                            : first.table() + (first.row() > 0 ? ", row " + first.row() : "")
                                    + (first.column().isEmpty() ? "" : ", " + first.column()) + ": " + first.message());
            System.exit(BAD_INPUT);
        }
    }

    private void solve(Path file, Optional<Path> earlier) throws InterruptedException {
        Job job = Documents.read(folder.run(), Job.class).orElseThrow();

        SolveOptions each = SolveOptions.defaults()
                .withMethod(Method.valueOf(job.method().toUpperCase(Locale.ROOT)))
                .withSeed(job.seed())
                .withTimeLimit(Duration.ofMillis(Math.round(1000 * job.timeLimit())));
        Study study = job.study();
        if (study != null) {
            new StudyWorker(folder, study, each, JobWorker::cancelAtEndOfInput).run(file, earlier);
            return;
        }
        Instance instance = Instance.load(file);
        Double now = job.now();
        SolveOptions options = each.withTimeSpent(
                Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()));
        Consumer<Progress> listener = progress -> latest = progress;
        Solving<Result> solving = earlier.isEmpty()
                ? Planner.start(instance, options, listener)
                : Planner.replan(
                        instance,
                        earlier.get(),
                        Reading.defaults(),
                        now == null ? OptionalDouble.empty() : OptionalDouble.of(now),
                        options,
                        listener);
        cancelAtEndOfInput(solving);
        follow(solving);
        Result result = solving.await();
        save(result);
        folder.tell(RunProgress.of(result, saves));
    }

    private static void cancelAtEndOfInput(Solving<?> solving) {
        Thread watch = new Thread(() -> {
            try {
                System.in.readAllBytes();
            } catch (IOException e) {
                System.err.println("The server is gone: " + e.getMessage());
            }
            solving.cancel();
        });
        watch.setDaemon(true);
        watch.start();
    }

    private void follow(Solving<Result> solving) throws InterruptedException {
        String saved = "";
        long nextSave = 0;
        while (!solving.isDone()) {
            Progress progress = latest;
            if (progress != null) {
                folder.tell(RunProgress.of(progress, saves));
                long now = System.currentTimeMillis();
                String standing = progress.levels().stream()
                        .map(level -> level.value() + " " + level.bound())
                        .collect(Collectors.joining());
                if (!standing.equals(saved) && now >= nextSave) {
                    save(progress.result());
                    saved = standing;
                    nextSave = now
                            + Math.max(
                                    MILLIS_BETWEEN_PLANS,
                                    saves == 1 ? 0 : SAVING_SHARE * (System.currentTimeMillis() - now));
                }
            }
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
    }

    private void save(Result result) {
        folder.save(result);
        saves++;
    }
}
