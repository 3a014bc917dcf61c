package org.reliefplan.exact.location;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Formulation;
import org.reliefplan.programs.location.Program;

/** Branches on a small program. A large one gets the bound of its relaxation, and then programs in which most is fixed. */
public final class ProgramProver<P> {
    private static final int TINY = 3_000;
    private static final int SMALL = 12_000;
    private static final double ACCURACY = 5e-4;

    /** The simplex method gives no bound until it ends, which beyond this may be after the time is up. */
    private static final int MOST_FOR_SIMPLEX = 40_000;

    private final Program<P> program;
    private final Driver<P> driver;
    private final SolutionPool<P> pool;
    private final int[] wholes;
    private double freed = 0.15;

    /** A program with some of its variables held. */
    private record Part<P>(Program<P> whole, Mip mip) implements Formulation<P> {
        @Override
        public List<Expression> levels() {
            return whole.levels();
        }

        @Override
        public P plan(double[] values) {
            return whole.plan(values);
        }

        @Override
        public double @Nullable [] wholeValues(P plan) {
            return whole.wholeValues(plan);
        }
    }

    public ProgramProver(Program<P> program, Driver<P> driver) {
        this.program = program;
        this.driver = driver;
        pool = driver.pool();
        wholes = program.wholes();
    }

    /** Returns false if it is proven that there is no plan. */
    public boolean run() {
        Deadline deadline = driver.deadline();
        if (program.mip().size() <= SMALL) {
            if (program.mip().size() > TINY && !driver.isProven(0)) {
                // Branching shows its bound only when it ends, and may never get past its first node.
                driver.approximate(
                        program, pool.best(), 0, ACCURACY, deadline.share(0.3).orWhen(() -> driver.isProven(0)));
            }
            return prove(deadline);
        }
        for (int level = 0;
                level < driver.levelCount() && (level == 0 || driver.isProven(level - 1)) && !deadline.passed();
                level++) {
            Answer relaxed = relax(level, deadline.share(driver.alone() && !program.isDecomposed() ? 0.4 : 0.9));
            if (relaxed.bound() == Double.POSITIVE_INFINITY && !pool.hasPlan()) {
                return false;
            }
            if (relaxed.values() != null) {
                if (driver.alone() && level == 0 && !driver.isProven(0)) {
                    new Rounding<>(program, driver).offerPlan(relaxed.values(), deadline);
                }
                improve(relaxed.values(), level, deadline.share(0.5));
            }
            if (!program.isDecomposed() && !branch(level, deadline)) {
                return false;
            }
        }
        return true;
    }

    public boolean prove(Deadline deadline) {
        return IntStream.range(0, driver.levelCount()).allMatch(level -> branch(level, deadline));
    }

    /** Returns false if it is proven that there is no plan. */
    boolean branch(int level, Deadline deadline) {
        if (driver.isProven(level) || deadline.passed()) {
            return true;
        }
        Incumbent<P> best = pool.best();
        Answer answer = driver.branch(program, best, level, deadline);
        driver.prove(level == 0 ? pool.best() : best, level, answer.bound());
        return answer.bound() < Double.POSITIVE_INFINITY || pool.hasPlan();
    }

    private Answer relax(int level, Deadline until) {
        Incumbent<P> best = pool.best();
        if (program.mip().size() > MOST_FOR_SIMPLEX && !program.isDecomposed()) {
            return driver.approximate(program, best, level, ACCURACY, until.orWhen(() -> driver.isProven(level)));
        }
        if (!program.isDecomposed() || level > 0) {
            Answer answer = driver.relax(program, best, level, until);
            driver.prove(best, level, answer.bound());
            return answer;
        }
        new ScenarioBranching<>(program, driver).run(until);
        return Answer.NOTHING;
    }

    /** Holds the whole variables on which the best plan and the relaxation agree, but for some chosen by lot. */
    private void improve(double[] relaxed, int level, Deadline until) {
        for (int turn = 0; turn < 3 && !until.passed() && !driver.isProven(level); turn++) {
            Incumbent<P> best = pool.best();
            double[] known = best.isPlan() && turn > 0 ? program.wholeValues(best.plan()) : null;
            Mip mip = program.mip().copy();
            for (int variable : wholes) {
                double value = Math.rint(relaxed[variable]);
                if (Math.abs(relaxed[variable] - value) < Tolerances.EQUALITY
                        && (known == null
                                || (known[variable] == value && driver.random().nextDouble() > freed))) {
                    mip.restrict(variable, value, value);
                }
            }
            freed *= driver.branch(new Part<>(program, mip), best, level, until.share(0.6))
                            .finished()
                    ? 1.5
                    : 0.5;
        }
    }
}
