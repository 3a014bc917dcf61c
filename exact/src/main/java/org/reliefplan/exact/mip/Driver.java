package org.reliefplan.exact.mip;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Formulation;
import org.reliefplan.programs.Relaxation;

/**
 * Minimises one level of a program, with the earlier levels held at those of the best plan. It posts the plans that it
 * finds. Whether a bound on the program is a bound on the instance is for the caller to say.
 */
public final class Driver<P> {
    /** Keeps the best plan inside its own caps, whatever the rounding. */
    private static final double CAP_SLACK = 0.05;

    private static final long NANOS_BETWEEN_LOOKS = 10_000_000;

    private final SolutionPool<P> pool;
    private final Backend backend;
    private final Deadline deadline;
    private final Random random;
    private final Brief brief;

    public Driver(SolutionPool<P> pool, Deadline deadline, Brief brief) {
        this.pool = pool;
        this.backend = new Backend(brief.log(), brief.seed(), brief.engines());
        this.deadline = deadline.orWhen(pool::proven);
        this.random = new Random(brief.seed());
        this.brief = brief;
    }

    public List<String> heuristics() {
        return brief.heuristics();
    }

    public SolutionPool<P> pool() {
        return pool;
    }

    public Backend backend() {
        return backend;
    }

    /** Passes when the time is up or the best plan is proven. */
    public Deadline deadline() {
        return deadline;
    }

    public Random random() {
        return random;
    }

    public boolean alone() {
        return brief.alone();
    }

    public int levelCount() {
        return pool.best().levels().length;
    }

    /** Leaves the core to the search until its plans meet the condition. */
    public void awaitPlan(BooleanSupplier condition, Deadline until) {
        while (!condition.getAsBoolean() && !until.passed()) {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
        }
    }

    public boolean isProven(int level) {
        double[] levels = pool.best().levels();
        return pool.bound(levels, level).orElse(Double.NEGATIVE_INFINITY) >= levels[level];
    }

    /** Posts a bound that holds among the plans no worse than {@code best} on the earlier levels. */
    public void prove(Incumbent<P> best, int level, double bound) {
        double value = best.levels()[level];
        // The best plan is itself among those, so a bound well above it is false. The pool reports that.
        pool.prove(new Bound(
                Arrays.copyOf(best.levels(), level), Bound.isAbove(bound, value) ? bound : Math.min(value, bound)));
    }

    public Answer relax(Relaxation program, Incumbent<P> best, int level, Deadline until) {
        return backend.relax(
                capped(program, best, level, CAP_SLACK), program.levels().get(level), until);
    }

    /** For a program that holds every plan, and is too large for the simplex method. It posts each better bound. */
    public Answer approximate(Relaxation program, Incumbent<P> best, int level, double accuracy, Deadline until) {
        return approximate(
                program, best, level, accuracy, until, bound -> prove(level == 0 ? pool.best() : best, level, bound));
    }

    /** The same for any program. It hands on each better bound. */
    public Answer approximate(
            Relaxation program, Incumbent<P> best, int level, double accuracy, Deadline until, DoubleConsumer bounds) {
        return backend.approximate(
                capped(program, best, level, CAP_SLACK), program.levels().get(level), accuracy, until, bounds);
    }

    /** Solves the linear relaxation with cuts, and leaves the program with those that bind. */
    public Answer cutOff(
            Relaxation program,
            CuttingPlanes.Separator separator,
            Incumbent<P> best,
            int level,
            Deadline until,
            DoubleConsumer bounds) {
        return CuttingPlanes.solve(
                capped(program, best, level, CAP_SLACK),
                program.levels().get(level),
                separator,
                program.mip(),
                until,
                bounds);
    }

    /** For a program whose solutions need not be plans. */
    public Answer branchForBound(Relaxation program, Incumbent<P> best, int level, Deadline until) {
        return backend.branch(
                capped(program, best, level, CAP_SLACK),
                program.levels().get(level),
                null,
                best.levels()[level],
                until);
    }

    /** Starts from the best plan where the program can express it. */
    public Answer branch(Formulation<P> program, Incumbent<P> best, int level, Deadline until) {
        Mip mip = capped(program, best, level, CAP_SLACK);
        Expression objective = program.levels().get(level);
        double[] wholes = best.isPlan() ? program.wholeValues(pool.problem().trimmed(best.plan())) : null;
        double[] start = wholes == null
                ? null
                : backend.relax(mip.withWholesFixed(wholes), objective, until).values();
        double value = best.levels()[level];
        // A tie on this level may still win on the next, so the bound has to pass the value to rule the program out.
        Answer answer = backend.branch(
                mip, objective, start, best.isPlan() ? value + 2 * Levels.slack(value) : Mip.UNLIMITED, until);
        double[] values = answer.values();
        if (values != null && !Levels.exceeds(objective.value(values), value + 20 * Levels.slack(value))) {
            post(program, values);
        }
        // The solver may lean on the caps by its own tolerance, and so end a hair below what any plan reaches.
        double reached = pool.best().levels()[level];
        boolean hairBelow =
                answer.finished() && answer.bound() < reached && answer.bound() >= reached - 10 * Levels.slack(reached);
        return hairBelow ? new Answer(reached, values, true) : answer;
    }

    private static <P> Mip capped(Relaxation program, Incumbent<P> best, int level, double slack) {
        Mip mip = program.mip().copy();
        for (int earlier = 0; earlier < level; earlier++) {
            mip.atMost(
                    program.levels().get(earlier),
                    best.levels()[earlier] + slack * Levels.slack(best.levels()[earlier]));
        }
        return mip;
    }

    /** Rounds the whole variables and solves for the rest again, level by level, which removes the solver's noise. */
    public void post(Formulation<P> program, double[] values) {
        Mip fixed = program.mip().withWholesFixed(values);
        double[] clean = values;
        for (Expression level : program.levels()) {
            // Allowed past the deadline: a plan found at the last moment is worth a small linear program.
            double[] better = backend.relax(fixed, level, Deadline.in(2)).values();
            if (better == null) {
                break;
            }
            clean = better;
            fixed.atMost(level, level.value(clean) + Tolerances.NEGLIGIBLE * Math.abs(level.value(clean)));
        }
        offerIfValid(program.plan(clean));
    }

    /** For the solutions of relaxations, which need not be plans. */
    public void offerIfValid(P plan) {
        if (pool.problem().check(plan).valid()) {
            pool.offer(pool.problem().trimmed(plan));
        }
    }

    /** For a model in which only pins can rule out every plan. */
    public void blamePinsUnless(boolean possible, Pins pins) {
        if (!possible) {
            pool.refute(new Refutation(pins.conflicts(), true));
        }
    }
}
