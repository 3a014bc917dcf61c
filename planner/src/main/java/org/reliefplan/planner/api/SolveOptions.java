package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Tuning;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.planner.solve.Settings;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final SolveOptions DEFAULTS = new SolveOptions(
            Method.AUTO,
            Duration.ofSeconds(30),
            Duration.ZERO,
            0,
            OptionalLong.empty(),
            false,
            List.of(),
            List.of(),
            Tuning.STANDARD);

    private final Method method;
    private final Duration timeLimit;
    private final Duration timeSpent;
    private final long seed;
    private final OptionalLong stepLimit;
    private final boolean solverLog;
    private final List<String> heuristics;
    private final List<String> backends;
    private final Tuning tuning;

    private SolveOptions(
            Method method,
            Duration timeLimit,
            Duration timeSpent,
            long seed,
            OptionalLong stepLimit,
            boolean solverLog,
            List<String> heuristics,
            List<String> backends,
            Tuning tuning) {
        this.backends = backends;
        this.tuning = tuning;
        this.method = method;
        this.timeLimit = timeLimit;
        this.timeSpent = timeSpent;
        this.seed = seed;
        this.stepLimit = stepLimit;
        this.solverLog = solverLog;
        this.heuristics = heuristics;
    }

    /** {@link Method#AUTO} for 30 seconds, with seed 0. */
    public static SolveOptions defaults() {
        return DEFAULTS;
    }

    public SolveOptions withMethod(Method value) {
        return new SolveOptions(value, timeLimit, timeSpent, seed, stepLimit, solverLog, heuristics, backends, tuning);
    }

    public SolveOptions withTimeLimit(Duration value) {
        if (value.isNegative() || value.isZero() || value.toDays() > 10_000) {
            throw new IllegalArgumentException(
                    "The time limit (" + value + ") must be above 0 and at most 10,000 days.");
        }
        return new SolveOptions(method, value, timeSpent, seed, stepLimit, solverLog, heuristics, backends, tuning);
    }

    /** Counts time that has already passed, such as a program's start-up, against the time limit. */
    public SolveOptions withTimeSpent(Duration value) {
        return new SolveOptions(method, timeLimit, value, seed, stepLimit, solverLog, heuristics, backends, tuning);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(
                method, timeLimit, timeSpent, value, stepLimit, solverLog, heuristics, backends, tuning);
    }

    /**
     * Ends the search after it has scored this many moves. The same seed and limit then give the same plan, provided
     * that the time limit does not come first. To keep that promise, {@link Method#AUTO} takes only bounds from the
     * exact side. {@link Method#EXACT} has no steps and ignores the limit.
     */
    public SolveOptions withStepLimit(long value) {
        if (value < 1) {
            throw new IllegalArgumentException("The step limit (" + value + ") must be at least 1.");
        }
        return new SolveOptions(
                method, timeLimit, timeSpent, seed, OptionalLong.of(value), solverLog, heuristics, backends, tuning);
    }

    /** Copies OR-Tools' own log to standard error. Timefold logs through SLF4J. */
    public SolveOptions withSolverLog(boolean value) {
        return new SolveOptions(method, timeLimit, timeSpent, seed, stepLimit, value, heuristics, backends, tuning);
    }

    /**
     * Has the exact side run published heuristics, such as {@code by-period}, in place of its own method. A name that
     * the instance's model lacks is refused when the solve starts.
     */
    public SolveOptions withHeuristics(List<String> names) {
        return new SolveOptions(
                method, timeLimit, timeSpent, seed, stepLimit, solverLog, dashed(names), backends, tuning);
    }

    /** Chooses OR-Tools' back ends: {@code scip} or {@code cp-sat}, and {@code clp} or {@code glop}. Others are refused when the solve starts. */
    public SolveOptions withBackends(List<String> names) {
        return new SolveOptions(
                method, timeLimit, timeSpent, seed, stepLimit, solverLog, heuristics, dashed(names), tuning);
    }

    private static List<String> dashed(List<String> names) {
        return names.stream()
                .map(name -> Text.keyword(name).replace('_', '-'))
                .distinct()
                .toList();
    }

    /**
     * Has the search follow a Timefold solver XML. Its seed, time limit and move count, where it has them, replace these options' own.
     *
     * @throws BadInputException if it cannot be read or followed
     */
    public SolveOptions withSolverConfig(Path xml) {
        Tuning read = BadInputException.translating(() -> Tuning.parse(TextFile.read(xml), xml.toString()));
        return new SolveOptions(
                method,
                read.seconds()
                        .map(seconds -> Duration.ofMillis(Math.max(1, Math.round(1000 * seconds))))
                        .orElse(timeLimit),
                timeSpent,
                read.seed().orElse(seed),
                read.steps().map(OptionalLong::of).orElse(stepLimit),
                solverLog,
                heuristics,
                backends,
                read);
    }

    public List<String> heuristics() {
        return heuristics;
    }

    /** The settings, once it is clear that they suit the data. */
    Settings settingsFor(Dataset data) {
        Settings settings = settings();
        BadInputException.run(() -> settings.requireFit(data));
        return settings;
    }

    Settings settings() {
        return new Settings(
                method != Method.EXACT,
                method != Method.SEARCH,
                seed,
                stepLimit.orElse(SearchBudget.NO_STEP_LIMIT),
                solverLog,
                heuristics,
                backends,
                tuning);
    }

    public Method method() {
        return method;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public Duration timeSpent() {
        return timeSpent;
    }

    public long seed() {
        return seed;
    }

    public OptionalLong stepLimit() {
        return stepLimit;
    }

    public boolean solverLog() {
        return solverLog;
    }
}
