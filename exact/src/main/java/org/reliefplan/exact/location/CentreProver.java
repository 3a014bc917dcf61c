package org.reliefplan.exact.location;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.centres.CentreProgram;
import org.reliefplan.programs.location.Lagrange;
import org.reliefplan.programs.location.OpeningTree;

/** For the centre models: Lagrangian bounds, branching on what they leave, and programs around the best plan. */
public final class CentreProver {
    private static final int SMALL_PAIRS = 700;
    private static final int BRANCHABLE_PAIRS = 25_000;

    /** A program over more would not fit in memory. */
    private static final int MOST_PAIRS = 1_500_000;

    /** With more customers, even a program that holds most of them still takes longer to build than it is given. */
    private static final int MOST_CUSTOMERS_FOR_PROGRAMS = 10_000;

    /** With more open facilities, deciding a few of them no longer moves the bound. */
    private static final int MOST_OPEN_FOR_A_TREE = 40;

    private final Catchment data;
    private final Market market;
    private final Driver<SitingPlan> driver;
    private final SolutionPool<SitingPlan> pool;
    private final Deadline deadline;
    private final CentreImprover improver;

    public CentreProver(Catchment data, Driver<SitingPlan> driver) {
        this.data = data;
        this.driver = driver;
        market = data.market();
        pool = driver.pool();
        deadline = driver.deadline();
        improver = new CentreImprover(data, market, driver);
    }

    /** Returns false if it is proven that there is no plan. */
    public boolean run() {
        if (data.splitsSites()) {
            driver.prove(pool.best(), 0, Math.max(0, data.mostServed() - data.allDemand() + market.beyondReach()));
            return !market.isComplete()
                    || market.pairs() > MOST_PAIRS
                    || new ProgramProver<>(new CentreProgram(data, market), driver).run();
        }
        driver.prove(pool.best(), 0, Math.max(market.beyondReach(), data.allDemand() - data.mostServed()));
        if (market.pairs() <= SMALL_PAIRS && market.isComplete()) {
            return new ProgramProver<>(new CentreProgram(data, market), driver).prove(deadline);
        }
        if (market.pairs() <= 4 * SMALL_PAIRS
                && market.isComplete()
                && !(pool.hasPlan() && driver.isProven(0))
                && !new ProgramProver<>(new CentreProgram(data, market), driver)
                        .branch(0, deadline.share(0.5).orWhen(() -> driver.isProven(0)))) {
            return false;
        }
        boolean huge = market.demand().length > MOST_CUSTOMERS_FOR_PROGRAMS;
        for (int level = 1; level < driver.levelCount(); level++) {
            bound(level, deadline.share(huge && level + 1 == driver.levelCount() ? 1 : 0.7));
        }
        for (int turn = 1; !deadline.passed(); turn++) {
            if (!huge) {
                improver.byRegions(deadline.share(0.7).atMost(10 * turn));
            }
            bound(pool.openLevel() == 0 ? 1 : Math.min(driver.levelCount() - 1, pool.openLevel()), deadline.share(0.7));
        }
        return true;
    }

    private void bound(int level, Deadline until) {
        boolean counts = data.model() == CentreModel.FEWEST && level == 1;
        // Beside a search its first plans are worth waiting for; alone, the bound is for the least unserved that is
        // known to be possible.
        Incumbent<SitingPlan> start = pool.best();
        double unserved = pool.bound(start.levels(), 0).isPresent() && start.levels()[0] >= data.allDemand()
                ? pool.bound(start.levels(), 0).getAsDouble()
                : start.levels()[0];
        double centres = level == 2 ? start.levels()[1] : market.facilities().mostOpen();
        Market priced = counts
                ? market.free().with(market.facilities().priced(1))
                : market.with(market.facilities().between(market.facilities().leastOpen(), centres));
        double[] caps = level == 2 ? new double[] {unserved, centres} : new double[] {unserved};
        Lagrange lagrange = new Lagrange(priced, true, unserved - market.beyondReach());
        DoubleSupplier known = () -> Levels.compare(Arrays.copyOf(pool.best().levels(), level), caps) == 0
                ? pool.best().levels()[level]
                : Double.POSITIVE_INFINITY;
        // A better plan on an earlier level allows a better bound.
        Deadline whileCurrent =
                until.orWhen(() -> Levels.compare(Arrays.copyOf(pool.best().levels(), level), caps) < 0);
        ascend(lagrange, caps, known, whileCurrent);
        if (driver.isProven(level) || whileCurrent.passed() || market.demand().length > MOST_CUSTOMERS_FOR_PROGRAMS) {
            return;
        }
        if (driver.alone()) {
            improver.withinKernel(lagrange.favour, pool.openLevel(), until.share(0.3));
            improver.withinKernel(lagrange.favour, level, until.share(0.4));
        }
        Incumbent<SitingPlan> best = pool.best();
        double value = known.getAsDouble();
        Market reduced = counts || Double.isInfinite(value) ? market : lagrange.reduced(value);
        boolean branchable = driver.isProven(level - 1)
                && market.isComplete()
                && reduced.pairs() <= (driver.alone() ? BRANCHABLE_PAIRS : BRANCHABLE_PAIRS / 4);
        if (Double.isFinite(value)
                && reduced.pairs() > SMALL_PAIRS / 2
                && DoubleStream.of(lagrange.favour).sum() <= MOST_OPEN_FOR_A_TREE) {
            branchOnOpenings(lagrange, reduced, caps, known, whileCurrent.share(branchable ? 0.6 : 1));
        }
        if (branchable && !driver.isProven(level)) {
            Incumbent<SitingPlan> latest =
                    Double.isFinite(value) && Double.isFinite(known.getAsDouble()) ? pool.best() : best;
            driver.prove(
                    latest,
                    level,
                    driver.branch(new CentreProgram(data, reduced), latest, level, until)
                            .bound());
        }
    }

    private void ascend(Lagrange lagrange, double[] caps, DoubleSupplier known, Deadline until) {
        int stepsToAPlan = market.demand().length > MOST_CUSTOMERS_FOR_PROGRAMS ? 200 : 20;
        for (int step = 0; !lagrange.isSettled() && !until.passed() && lagrange.bound() < known.getAsDouble(); step++) {
            int[] sizes = lagrange.step(known.getAsDouble());
            if (step % stepsToAPlan == 0 && (driver.alone() || step > 200) && !lagrange.isSettled()) {
                improver.offerNearest(sizes);
            }
            if (step % 50 == 0) {
                pool.prove(new Bound(caps, lagrange.bound()));
            }
        }
        pool.prove(new Bound(caps, lagrange.bound()));
    }

    /** Programs for the choices on which nodes settle get no more time than the tree itself. */
    private void branchOnOpenings(
            Lagrange lagrange, Market reduced, double[] caps, DoubleSupplier known, Deadline until) {
        double given = until.secondsLeft();
        double[] onPrograms = {0};
        OpeningTree tree = new OpeningTree(lagrange, known, sizes -> {
            double left = until.secondsLeft();
            if (onPrograms[0] <= (given - left) * 0.6) {
                improver.assignTo(sizes, reduced, caps.length, until.atMost(0.6));
                onPrograms[0] += left - until.secondsLeft();
            }
        });
        for (int nodes = 1; tree.isOpen() && !until.passed(); nodes++) {
            tree.step();
            if (nodes % 16 == 0 || !tree.isOpen() || until.passed()) {
                pool.prove(new Bound(caps, Math.min(tree.bound(), known.getAsDouble())));
            }
        }
    }
}
