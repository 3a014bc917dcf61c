package org.reliefplan.exact.supplychain;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.SiteHeuristic;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.supplychain.VehicleHeuristic;
import org.reliefplan.domain.table.Text;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

/** Proves a small instance outright. A large one gets the bound of its relaxation, a dive, and small programs around the best plan. */
public final class ChainProver {
    /** In variables: up to here branching starts at once, and up to the second it has a chance at all. */
    private static final int SMALL = 6_000;

    private static final int BRANCHABLE = 25_000;
    /** Beyond this a relaxation would neither fit in memory nor converge. */
    private static final double MOST_CELLS = 1.5e6;

    /** About what the best loads of a large plan take. In a short run the bound and the search make more of that time. */
    private static final double SECONDS_TO_LOAD = 3.5;

    private final Chain chain;
    private final Driver<ChainPlan> driver;
    private final SolutionPool<ChainPlan> pool;
    private final Deadline deadline;

    public ChainProver(SupplyChainProblem problem, Driver<ChainPlan> driver) {
        this.chain = problem.chain();
        this.driver = driver;
        this.pool = driver.pool();
        this.deadline = driver.deadline();
    }

    public void run() {
        driver.prove(pool.best(), 0, new Earliest(chain, site -> true).waiting(chain));
        double cells = chain.legs().stream()
                        .mapToDouble(leg -> (leg.emptyOnly() ? 1.0 : 2.0)
                                * Math.max(0, chain.last() - leg.periods() + 1)
                                / leg.step())
                        .sum()
                + (double) chain.needs().size() * chain.last();
        if (cells > MOST_CELLS) {
            return;
        }
        if (!driver.heuristics().isEmpty()) {
            Sites sites = new Sites(chain, driver);
            dive(
                    sites.choose(named(SiteHeuristic.values(), SiteHeuristic.OPEN_AT_ONCE), deadline.share(0.6)),
                    named(VehicleHeuristic.values(), VehicleHeuristic.BY_PERIOD),
                    deadline.share(0.95));
            return;
        }
        ChainProgram whole = cells <= BRANCHABLE ? new ChainProgram(chain, Scope.WHOLE) : null;
        boolean branchable = whole != null && whole.mip().size() <= BRANCHABLE;
        if (whole == null || whole.mip().size() > SMALL) {
            approach(branchable ? deadline.share(0.5) : deadline);
        }
        if (whole != null && branchable && pool.refutation().isEmpty()) {
            prove(whole);
        }
    }

    private <E extends Enum<E>> E named(E[] choices, E otherwise) {
        return Stream.of(choices)
                .filter(choice -> driver.heuristics().contains(Text.dashed(choice)))
                .findFirst()
                .orElse(otherwise);
    }

    private void prove(ChainProgram whole) {
        for (int level = 0; level < 2 && !deadline.passed(); level++) {
            if (driver.isProven(level)) {
                continue;
            }
            Incumbent<ChainPlan> best = pool.best();
            Answer answer = driver.branch(whole, best, level, deadline);
            if (answer.bound() == Double.POSITIVE_INFINITY && !pool.hasPlan()) {
                new Diagnosis(chain, driver).narrowDown();
                return;
            }
            driver.prove(level == 0 ? pool.best() : best, level, answer.bound());
        }
    }

    private void approach(Deadline until) {
        if (!pool.hasPlan()
                && new Diagnosis(chain, driver).byRelaxation(until.share(0.5).orWhen(pool::hasPlan))) {
            return;
        }
        Sites sites = new Sites(chain, driver);
        CompletableFuture<Void> loading = CompletableFuture.runAsync(
                () -> loadBestBefore(until), work -> new Thread(work, "reliefplan-loads").start());
        // Beside a search the bound comes first; alone, time has to be left for a plan.
        Set<Integer> open = sites.choose(SiteHeuristic.OPEN_AT_ONCE, until.share(driver.alone() ? 0.3 : 0.97));
        dive(open, VehicleHeuristic.BY_PERIOD, until.share(0.95));
        new WindowImprover(chain, driver).run(until);
        driver.awaitPlan(loading::isDone, until);
    }

    /** The search moves its vehicles well, and loads them by rule of thumb. Its last plan is the one that is worth loading well. */
    private void loadBestBefore(Deadline until) {
        if (!driver.alone() && until.secondsLeft() > 5 * SECONDS_TO_LOAD) {
            driver.awaitPlan(() -> until.secondsLeft() < SECONDS_TO_LOAD, until);
            if (pool.hasPlan() && !until.passed()) {

                BestLoads.post(chain, pool.best().plan(), driver);
            }
        }
    }

    private void dive(Set<Integer> open, VehicleHeuristic rule, Deadline until) {
        if (!until.passed()) {
            new VehicleDive(chain, open, rule).run(driver, until);
        }
    }
}
