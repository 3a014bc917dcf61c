package org.reliefplan.exact.delivery;

import java.util.List;
import java.util.function.Supplier;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.delivery.PooledDelivery;
import org.reliefplan.programs.delivery.StopProgram;
import org.reliefplan.programs.delivery.Workload;

/** Proves a small instance stop by stop. A larger one gets the bounds of two relaxations, and then has its journeys recombined. */
public final class DeliveryProver {
    /** In variables of the stop program. */
    private static final double SMALL = 2500;

    private static final double MOST_BRANCHED = 12_000;
    private static final int MOST_POOLED_BRANCHED = 1500;

    /** With more orders, set partitioning finds nothing that a second search would not. */
    private static final int MOST_RECOMBINED = 400;

    private final DeliveryProblem problem;
    private final Operation operation;
    private final Driver<DeliveryPlan> driver;
    private final SolutionPool<DeliveryPlan> pool;
    private final List<Workload> groups;
    private final Supplier<DeliveryPlan> constructions;

    /** The {@code constructions} give a large instance its plans where no search runs. */
    public DeliveryProver(DeliveryProblem problem, Driver<DeliveryPlan> driver, Supplier<DeliveryPlan> constructions) {
        this.problem = problem;
        this.driver = driver;
        this.constructions = constructions;
        operation = problem.operation();
        pool = driver.pool();
        groups = Workload.ofGroups(operation);
    }

    public void run() {
        boolean small = StopProgram.size(groups, Math.min(8, operation.points().count() + 1)) <= SMALL;
        Recombination recombination =
                operation.orders().size() <= MOST_RECOMBINED ? new Recombination(problem, driver) : null;
        if (driver.alone()) {
            pool.offer(constructions.get());
        } else {
            driver.awaitPlan(pool::hasAnswer, driver.deadline().share(0.5));
        }
        Incumbent<DeliveryPlan> bounded = pool.best();
        bound(driver.deadline().share(small ? 0.2 : recombination == null ? 0.7 : 0.4));
        if (small) {
            for (int level = 0; level < driver.levelCount(); level++) {
                prove(level, driver.deadline().share(level == DeliveryProblem.COST ? 0.8 : 0.6));
            }
        }
        // The later levels' bounds are tighter under a lower shortfall.
        if (Levels.exceeds(bounded.levels()[0], pool.best().levels()[0])) {
            bound(driver.deadline().share(0.4));
        }
        if (recombination != null) {
            recombination.run(constructions);
        }
    }

    private double leastShortfall() {
        return pool.bound(pool.best().levels(), DeliveryProblem.SHORTFALL).orElse(0);
    }

    private void bound(Deadline until) {
        pooled(pool.best(), DeliveryProblem.SHORTFALL, 0, until.share(0.2));
        driver.awaitPlan(() -> driver.alone() || driver.isProven(DeliveryProblem.SHORTFALL), until.share(0.15));
        Incumbent<DeliveryPlan> best = pool.best();
        laterLevels(best, 0, until.share(0.2));
        if (groups.stream().allMatch(group -> group.type().travel().isTabled())) {
            double transport = new EdgeBound(new Catchments(operation, groups, best.levels()[0]), driver.random())
                    .run(
                            until.share(0.9),
                            cost -> pool.prove(new Bound(new double[] {best.levels()[0], Bound.NO_CAP}, cost)));
            laterLevels(Levels.same(best.levels()[0], pool.best().levels()[0]) ? pool.best() : best, transport, until);
        }
    }

    private void laterLevels(Incumbent<DeliveryPlan> best, double transport, Deadline until) {
        if (best.levels()[DeliveryProblem.DEVIATION] > 0) {
            pooled(best, DeliveryProblem.DEVIATION, transport, until.share(0.5));
        }
        pooled(best, DeliveryProblem.COST, transport, until);
    }

    private void pooled(Incumbent<DeliveryPlan> best, int level, double transport, Deadline until) {
        if (best.levels()[level] == 0) {
            return;
        }
        Relaxation program = new PooledDelivery(operation, groups, leastShortfall(), best.levels()[0], transport);
        driver.prove(best, level, driver.relax(program, best, level, until).bound());
        if (program.mip().size() <= MOST_POOLED_BRANCHED && !driver.isProven(level)) {
            driver.prove(
                    best,
                    level,
                    driver.branchForBound(program, best, level, until.atMost(1)).bound());
        }
    }

    /** Allows more and more stops, until the best solution of the open form has no use for going on. */
    private void prove(int level, Deadline until) {
        int legs = Math.max(
                2,
                pool.best().plan().journeys().stream()
                        .mapToInt(journey -> journey.stops().size() - 1)
                        .max()
                        .orElse(0));
        for (;
                !driver.isProven(level) && !until.passed() && StopProgram.size(groups, legs) <= MOST_BRANCHED;
                legs += 1 + legs / 4) {
            Incumbent<DeliveryPlan> best = pool.best();
            driver.prove(
                    best,
                    level,
                    driver.branch(new StopProgram(operation, groups, legs, true, leastShortfall()), best, level, until)
                            .bound());
            if (!driver.isProven(level)) {
                driver.branch(
                        new StopProgram(operation, groups, legs, false, leastShortfall()),
                        pool.best(),
                        level,
                        until.share(0.5));
            }
        }
    }
}
