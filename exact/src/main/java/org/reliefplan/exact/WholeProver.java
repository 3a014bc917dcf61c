package org.reliefplan.exact;

import java.util.function.Function;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.WholeProgram;

/** Solves the whole program where that is small enough, level by level. It also solves the amounts of the best plan afresh. */
public final class WholeProver<P> {

    private final WholeProgram<P> whole;
    private final Driver<P> driver;
    private final SolutionPool<P> pool;

    public WholeProver(WholeProgram<P> whole, Driver<P> driver) {
        this.whole = whole;
        this.driver = driver;
        this.pool = driver.pool();
    }

    /**
     * Returns false if it proves that there is no plan.
     *
     * @param fewAreFree whether the pins leave so few decisions that the program's size does not matter
     */
    public boolean run(boolean fewAreFree) {
        reload();
        return (!fewAreFree && !whole.isSmall()) || prove();
    }

    private void reload() {
        Incumbent<P> best = pool.best();
        Function<P, WholeProgram.Moves> movesOf = whole.movesOf();
        if (best.isPlan() && movesOf != null) {
            Choices<P> program = whole.builder().over(movesOf.apply(best.plan()), best, 0);
            double[] values = program.wholeValues(best.plan());
            if (values != null) {
                driver.post(program, values);
            }
        }
    }

    private boolean prove() {
        for (int level = 0; level < driver.levelCount() && !driver.deadline().passed(); level++) {
            Incumbent<P> best = pool.best();
            if (!driver.isProven(level) && (level == 0 || best.isPlan())) {
                Answer answer = driver.branch(
                        whole.builder().over(WholeProgram.Moves.ALL, best, level), best, level, driver.deadline());
                if (answer.bound() == Double.POSITIVE_INFINITY && !pool.hasPlan()) {
                    return false;
                }
                driver.prove(level == 0 ? pool.best() : best, level, answer.bound());
            }
        }
        return true;
    }
}
