package org.reliefplan.planner.api;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.process.ClassPath;
import org.reliefplan.planner.process.Complaint;
import org.reliefplan.planner.process.Setback;
import org.reliefplan.planner.process.SpareChild;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.robust.RobustSolve;
import org.reliefplan.planner.solve.Earlier;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/**
 * Solves instances and checks plans.
 *
 * <pre>{@code
 * Instance instance = Instance.load(Path.of("data/dispatch-small.json"));
 * Result result = Planner.solve(instance, SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(5)));
 * System.out.print(result.summary());
 * }</pre>
 */
public final class Planner {
    private Planner() {}

    /** The release, such as {@code 0.1.0}. */
    public static String version() {
        return Objects.requireNonNullElse(Planner.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /**
     * Starts the exact method's process ahead of the next solve, which then has its bounds sooner. Call it before loading
     * the instance. If no solve takes the process, it ends with this one.
     */
    public static void warmUp() {
        SpareChild.start(Solvers.exactCommand());
    }

    /** Returns when the plan is proven best, or a limit is reached. */
    public static Result solve(Instance instance, SolveOptions options) {
        return start(instance, options, progress -> {}).await();
    }

    /**
     * Starts to solve, and returns at once.
     *
     * @param listener hears of each better plan and bound, one call at a time, on the solver's threads
     */
    public static Solving<Result> start(Instance instance, SolveOptions options, Consumer<Progress> listener) {
        Settings settings = options.settingsFor(instance.data());
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(settings)) {
                return solve(instance.data(), options, solvers, cancellation, listener);
            }
        });
    }

    /**
     * Starts to solve from an earlier result, of which it keeps what still holds. The new result lists the changes.
     *
     * @param now the minute, or in {@code last-mile} the day, before which all stays as it was
     * @throws BadInputException if the result cannot be read, or its past does not fit the instance
     */
    public static Solving<Result> replan(
            Instance instance,
            Path result,
            Reading reading,
            OptionalDouble now,
            SolveOptions options,
            Consumer<Progress> listener) {
        Settings settings = options.settingsFor(instance.data());
        Faults faults = new Faults(result.toString());
        Earlier earlier = BadInputException.translating(
                () -> Earlier.of(instance.data(), ResultFiles.read(result, reading.dialect, faults), now, faults));
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(settings)) {
                return run(
                        solveOf(instance.data(), options, solvers, cancellation).replanning(earlier),
                        options,
                        listener);
            }
        });
    }

    /**
     * Starts to look for a plan that does well over the draws of a {@link Stress} test, carried out as written. Its summary and its result's field
     * {@code robust} compare it with the plain plan on fresh draws. Its bounds are on the levels when nothing goes wrong.
     *
     * @param premium the share by which it may then cost more than the plain plan; infinite for no limit
     * @throws BadInputException if the model has no robust solve, or the instance has nothing uncertain
     */
    public static Solving<Result> startRobust(
            Instance instance, double premium, SolveOptions options, Consumer<Progress> listener) {
        if (!(premium >= 0)) {
            throw new IllegalArgumentException("The premium (" + premium + ") must be 0 or more.");
        }
        Settings settings = options.settingsFor(instance.data());
        BadInputException.run(() -> RobustSolve.requirePossible(instance.data()));
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(settings)) {
                return new Result(
                        RobustSolve.run(
                                instance.data(),
                                premium,
                                solvers,
                                cancellation,
                                options.timeLimit().toMillis() / 1e3,
                                options.timeSpent().toMillis() / 1e3,
                                snapshot -> listener.accept(new Progress(snapshot, options.method()))),
                        options.method());
            }
        });
    }

    static Result solve(
            Dataset data, SolveOptions options, Solvers solvers, Deadline cancellation, Consumer<Progress> listener) {
        return run(solveOf(data, options, solvers, cancellation), options, listener);
    }

    private static Solve solveOf(Dataset data, SolveOptions options, Solvers solvers, Deadline cancellation) {
        return new Solve(
                data,
                solvers,
                cancellation,
                options.timeLimit().toMillis() / 1e3,
                options.timeSpent().toMillis() / 1e3);
    }

    private static Result run(Solve solve, SolveOptions options, Consumer<Progress> listener) {
        return new Result(
                solve.run(snapshot -> listener.accept(new Progress(snapshot, options.method()))), options.method());
    }

    /**
     * Recomputes every rule and level of a result file, with no solver. The file needs only a {@code plan}.
     *
     * @throws BadInputException if it cannot be read
     */
    public static Verdict check(Instance instance, Path result) {
        return check(instance, result, Reading.defaults());
    }

    /**
     * The same, for a workbook or CSV files that have to be read in a given way.
     *
     * @throws BadInputException if it cannot be read
     */
    public static Verdict check(Instance instance, Path result, Reading reading) {
        Faults faults = new Faults(result.toString());
        return BadInputException.translating(() ->
                new Verdict(Audit.of(instance.data(), ResultFiles.read(result, reading.dialect, faults), faults)));
    }

    public static Verdict check(Instance instance, Result result) {
        return BadInputException.translating(() -> check(instance, result.toJson(), "result"));
    }

    private static Verdict check(Instance instance, String json, String file) {
        return new Verdict(Audit.of(instance.data(), Json.parse(json, file), new Faults(file)));
    }

    /**
     * Finds out now whether a file can be written later.
     *
     * @throws BadInputException if not
     */
    public static void requireWritable(Path file) {
        BadInputException.run(() -> OutputFile.requireWritable(file));
    }

    /**
     * Makes the folder if it is not there.
     *
     * @throws BadInputException if it cannot be made or written to
     */
    public static void requireWritableFolder(Path folder) {
        BadInputException.run(() -> OutputFile.createFolder(folder));
        requireWritable(folder.resolve("any"));
    }

    /** The command that starts a class in another Java, with this one's options and class path, to keep a solve apart. */
    public static List<String> javaCommand(Class<?> main) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(word -> word.matches("-(X|Dreliefplan|Djava.io.tmpdir|-enable-native-access).*"))
                .forEach(command::add);
        command.addAll(
                List.of("-Dorg.slf4j.simpleLogger.defaultLogLevel=error", "-cp", ClassPath.own(), main.getName()));
        return command;
    }

    /** What to tell a user for whom memory ran out. */
    public static String adviceOnMemory() {
        return Setback.moreMemory();
    }

    /** The line that says why a process of {@link #javaCommand} failed, without Java's own remarks; empty if there is none. */
    public static String complaintIn(String output) {
        return Complaint.in(output);
    }
}
