package org.reliefplan.planner.api;

import java.time.Duration;
import java.util.OptionalLong;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.planner.solve.Settings;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final SolveOptions DEFAULTS =
            new SolveOptions(Method.AUTO, Duration.ofSeconds(30), Duration.ZERO, 0, OptionalLong.empty(), false);

    private final Method method;
    private final Duration timeLimit;
    private final Duration timeSpent;
    private final long seed;
    private final OptionalLong stepLimit;
    private final boolean solverLog;

    private SolveOptions(
            Method method,
            Duration timeLimit,
            Duration timeSpent,
            long seed,
            OptionalLong stepLimit,
            boolean solverLog) {
        this.method = method;
        this.timeLimit = timeLimit;
        this.timeSpent = timeSpent;
        this.seed = seed;
        this.stepLimit = stepLimit;
        this.solverLog = solverLog;
    }

    /** {@link Method#AUTO} for 30 seconds, with seed 0. */
    public static SolveOptions defaults() {
        return DEFAULTS;
    }

    public SolveOptions withMethod(Method value) {
        return new SolveOptions(value, timeLimit, timeSpent, seed, stepLimit, solverLog);
    }

    public SolveOptions withTimeLimit(Duration value) {
        if (value.isNegative() || value.isZero() || value.toDays() > 10_000) {
            throw new IllegalArgumentException(
                    "The time limit (" + value + ") must be above 0 and at most 10,000 days.");
        }
        return new SolveOptions(method, value, timeSpent, seed, stepLimit, solverLog);
    }

    /** Counts time that has already passed, such as a program's start-up, against the time limit. */
    public SolveOptions withTimeSpent(Duration value) {
        return new SolveOptions(method, timeLimit, value, seed, stepLimit, solverLog);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(method, timeLimit, timeSpent, value, stepLimit, solverLog);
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
        return new SolveOptions(method, timeLimit, timeSpent, seed, OptionalLong.of(value), solverLog);
    }

    /** Copies OR-Tools' own log to standard error. Timefold logs through SLF4J. */
    public SolveOptions withSolverLog(boolean value) {
        return new SolveOptions(method, timeLimit, timeSpent, seed, stepLimit, value);
    }

    Settings settings() {
        return new Settings(
                method != Method.EXACT,
                method != Method.SEARCH,
                seed,
                stepLimit.orElse(SearchBudget.NO_STEP_LIMIT),
                solverLog);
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
