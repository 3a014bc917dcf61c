package org.reliefplan.exact.lastmile;

import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.exact.location.ProgramProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.lastmile.LastMileProgram;

/** Proves a small instance outright. A large one first gets the bounds of the program with its vehicles pooled. */
public final class LastMileProver {
    /** In variables of the pooled program. */
    private static final int SMALL = 1500;

    private static final int MOST_BRANCHED = 12_000;

    private final Rounds rounds;
    private final Driver<LastMilePlan> driver;

    public LastMileProver(Rounds rounds, Driver<LastMilePlan> driver) {
        this.rounds = rounds;
        this.driver = driver;
    }

    /** Returns false if it is proven that there is no plan. */
    public boolean run() {
        if (rounds.pins().isEmpty() && !driver.alone()) {
            Relaxation pooled = LastMileProgram.withVehiclesPooled(rounds);
            if (pooled.mip().size() > SMALL) {
                bound(pooled, driver.deadline().share(0.97));
            }
        }
        return driver.deadline().passed() || new ProgramProver<>(new LastMileProgram(rounds), driver).run();
    }

    private void bound(Relaxation pooled, Deadline until) {
        driver.awaitPlan(() -> driver.pool().hasAnswer(), until.share(0.3));
        for (int level = 0; level < driver.levelCount(); level++) {
            int own = level;
            Deadline end = (level == 0 ? until.share(0.3) : until).orWhen(() -> driver.isProven(own));
            Incumbent<LastMilePlan> best = driver.pool().best();
            if (end.passed()) {
                continue;
            }
            boolean branches = pooled.mip().size() <= MOST_BRANCHED;
            driver.approximate(pooled, best, level, 1e-3, branches ? end.share(0.1) : end);
            if (branches) {
                driver.prove(
                        best,
                        level,
                        driver.branchForBound(pooled, best, level, end).bound());
            }
        }
    }
}
