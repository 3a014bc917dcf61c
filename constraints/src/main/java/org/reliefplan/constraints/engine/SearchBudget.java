package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;

/** The time or steps that a search may use, and its source of chance. With a step limit, time only cuts it off. */
public final class SearchBudget {
    public static final long NO_STEP_LIMIT = Long.MAX_VALUE;
    public static final long CONSTRUCTION_STEPS = 20;

    private final Deadline deadline;
    private final long stepLimit;
    private final Random random;
    private final EnvironmentMode mode;
    private final double seconds;
    private final Tuning tuning;
    private @Nullable AddedRules rules;
    private long steps;
    private boolean ended;

    public SearchBudget(Deadline deadline, long stepLimit, long seed, EnvironmentMode mode) {
        this(deadline, stepLimit, seed, mode, Tuning.STANDARD);
    }

    private SearchBudget(Deadline deadline, long stepLimit, long seed, EnvironmentMode mode, Tuning tuning) {
        this.tuning = tuning;
        this.deadline = deadline;
        this.stepLimit = stepLimit;
        this.random = new QuickRandom(seed);
        this.mode = mode;
        this.seconds = deadline.secondsLeft();
    }

    public static SearchBudget of(Deadline deadline, long stepLimit, long seed) {
        return new SearchBudget(deadline, stepLimit, seed, EnvironmentMode.NO_ASSERT);
    }

    public static SearchBudget of(Deadline deadline, long stepLimit, long seed, Tuning tuning) {
        return new SearchBudget(deadline, stepLimit, seed, tuning.mode(), tuning);
    }

    /** Enough steps for any model's construction, and so many seconds from now. */
    public SearchBudget forConstruction(double more) {
        return new SearchBudget(deadline.renewed(more), CONSTRUCTION_STEPS, random.nextLong(), mode, tuning)
                .under(rules);
    }

    /** To be called after a construction. One that the deadline cut off does not count. */
    public void noteConstruction(SolutionPool<?> pool) {
        if (!deadline.passed()) {
            pool.noteConstructed();
        }
    }

    Tuning tuning() {
        return tuning;
    }

    void end() {
        ended = true;
    }

    public Random random() {
        return random;
    }

    public Deadline deadline() {
        return deadline;
    }

    public boolean exhausted() {
        return ended || steps >= stepLimit || deadline.passed();
    }

    /** From 0 to 1. */
    public double spent() {
        return countsSteps() ? (double) steps / stepLimit : 1 - deadline.secondsLeft() / seconds;
    }

    EnvironmentMode mode() {
        return mode;
    }

    public boolean countsSteps() {
        return stepLimit != NO_STEP_LIMIT;
    }

    long stepsFor(long wanted, double share) {
        return Math.max(
                1,
                countsSteps()
                        ? Math.min(Math.min(wanted, stepLimit - steps), (long) (share * (double) stepLimit))
                        : wanted);
    }

    double secondsFor(double share) {
        return Math.min(share * seconds, deadline.secondsLeft());
    }

    /** Counts work that is done outside the annealing. */
    public void spend(long more) {
        steps += more;
    }

    /** Has the score hold these rules too. The pool must rank by them. */
    public SearchBudget under(@Nullable AddedRules added) {
        rules = added;
        return this;
    }

    Optional<AddedRules> rules() {
        return Optional.ofNullable(rules);
    }

    /** Whether the score must see each small change, as it must under added rules or an acceptor of the user's choice. */
    public boolean takesSingleSteps() {
        return rules != null || !tuning.anneals();
    }
}
