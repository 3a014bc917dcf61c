package org.reliefplan.exact.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.centres.CentreProgram;

/** For the models that serve a site whole: Lagrangian bounds, branching on what they leave, and programs around the best plan. */
public final class CentreProver {
    private static final int SMALL_PAIRS = 2500;
    private static final int BRANCHABLE_PAIRS = 25_000;

    private final Catchment data;
    private final Market market;
    private final Driver<SitingPlan> driver;
    private final SolutionPool<SitingPlan> pool;
    private final Deadline deadline;
    private double freedCentres = 4;

    public CentreProver(Catchment data, Driver<SitingPlan> driver) {
        this.data = data;
        this.driver = driver;
        market = data.market();
        pool = driver.pool();
        deadline = driver.deadline();
    }

    private static long pairs(Market of) {
        return Stream.of(of.cost())
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .count();
    }

    /** Returns false if it is proven that there is no plan. */
    public boolean run() {
        if (data.splitsSites()) {
            return new ProgramProver<>(new CentreProgram(data, market), driver).run();
        }
        double room = market.facilities().list().stream()
                .map(Facility::largest)
                .sorted(Comparator.reverseOrder())
                .limit((long) Math.min(market.cost().length, market.facilities().mostOpen()))
                .mapToDouble(each -> each)
                .sum();
        driver.prove(pool.best(), 0, Math.max(market.beyondReach(), data.allDemand() - room));
        if (pairs(market) <= SMALL_PAIRS) {
            return new ProgramProver<>(new CentreProgram(data, market), driver).prove(deadline);
        }
        for (int level = 1; level < driver.levelCount(); level++) {
            bound(level, deadline.share(0.5));
        }
        for (int turn = 1; !deadline.passed(); turn++) {
            improve(deadline.share(0.7).atMost(10 * turn));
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
        for (int step = 0; !lagrange.isSettled() && !until.passed() && lagrange.bound() < known.getAsDouble(); step++) {
            int[] sizes = lagrange.step(known.getAsDouble());
            if (step % 20 == 0 && (driver.alone() || step > 200)) {
                driver.offerIfValid(nearestWithRoom(sizes));
            }
            if (step % 200 == 0) {
                post(caps, lagrange.bound());
            }
        }
        post(caps, lagrange.bound());
        if (driver.isProven(level) || until.passed()) {
            return;
        }
        if (driver.alone()) {
            driver.branch(
                    new CentreProgram(data, kernel(lagrange.favour)), pool.best(), pool.openLevel(), until.share(0.3));
            driver.branch(new CentreProgram(data, kernel(lagrange.favour)), pool.best(), level, until.share(0.4));
        }
        Incumbent<SitingPlan> best = pool.best();
        Market reduced =
                counts || Double.isInfinite(known.getAsDouble()) ? market : lagrange.reduced(best.levels()[level]);
        if (driver.isProven(level - 1)
                && pairs(reduced) <= (driver.alone() ? BRANCHABLE_PAIRS : BRANCHABLE_PAIRS / 4)) {
            driver.prove(
                    best,
                    level,
                    driver.branch(new CentreProgram(data, reduced), best, level, until)
                            .bound());
        }
    }

    private void post(double[] caps, double bound) {
        if (Double.isFinite(bound)) {
            pool.prove(new Bound(caps, bound));
        }
    }

    private SitingPlan nearestWithRoom(int[] sizes) {
        int[] open = IntStream.range(0, sizes.length)
                .filter(place -> sizes[place] >= 0)
                .toArray();
        double[] room = IntStream.of(open)
                .mapToDouble(place ->
                        market.facilities().get(place).sizes().get(sizes[place]).capacity())
                .toArray();
        List<Flow> flows = new ArrayList<>();
        for (int customer : Sorting.ascending(market.demand().length, each -> -market.demand()[each])) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int each = 0; each < open.length; each++) {
                if (room[each] >= market.demand()[customer] && market.cost()[open[each]][customer] < least) {
                    least = market.cost()[open[each]][customer];
                    best = each;
                }
            }
            if (best >= 0) {
                room[best] -= market.demand()[customer];
                flows.add(Flow.assignment(
                        market.facilities().get(open[best]).site(),
                        market.sites()[customer],
                        market.demand()[customer]));
            }
        }
        return SitingPlan.of(
                IntStream.of(open)
                        .mapToObj(place ->
                                new Opening(market.facilities().get(place).site(), sizes[place], Flow.ALWAYS))
                        .toList(),
                flows);
    }

    /** Each customer's centre in the best plan, and the nearest few that the test admits. */
    private Market restricted(BiPredicate<Integer, Integer> admitted, int nearest) {
        double[][] cost = new double[market.cost().length][market.demand().length];
        Stream.of(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        int[] servedBy = servedBy();
        for (int each = 0; each < servedBy.length; each++) {
            int customer = each;
            IntStream.concat(
                            IntStream.of(servedBy[customer]).filter(place -> place >= 0),
                            IntStream.of(Sorting.ascending(cost.length, place -> market.cost()[place][customer]))
                                    .filter(place -> admitted.test(place, customer))
                                    .limit(nearest))
                    .forEach(place -> cost[place][customer] = market.cost()[place][customer]);
        }
        return new Market(market.facilities(), market.sites(), market.demand(), cost);
    }

    private int[] servedBy() {
        int[] servedBy = new int[market.demand().length];
        Arrays.fill(servedBy, -1);
        pool.best()
                .plan()
                .flows()
                .forEach(flow -> servedBy[Arrays.binarySearch(market.sites(), flow.to())] =
                        market.facilities().placeOfSite()[flow.from()]);
        return servedBy;
    }

    private Market kernel(double[] favour) {
        return restricted((place, customer) -> favour[place] > 0.03, 6);
    }

    /** Frees the customers of a few centres near one customer. */
    private void improve(Deadline until) {
        while (!until.passed() && market.demand().length > 0) {
            int[] servedBy = servedBy();
            int seed = driver.random().nextInt(servedBy.length);
            Set<Integer> open = IntStream.of(servedBy).boxed().collect(Collectors.toSet());
            Set<Integer> near = new HashSet<>();
            int count = 0;
            for (int place : Sorting.ascending(
                    market.cost().length,
                    each -> data.km(market.facilities().get(each).site(), market.sites()[seed]))) {
                count += open.contains(place) ? 1 : 0;
                if (count <= freedCentres
                        && (open.contains(place)
                                || driver.random().nextDouble() < 4.0 * open.size() / market.cost().length)) {
                    near.add(place);
                }
            }
            Market part = restricted(
                    (place, customer) ->
                            near.contains(place) && (servedBy[customer] < 0 || near.contains(servedBy[customer])),
                    12);
            int level = driver.isProven(0)
                    ? 1 + driver.random().nextInt(driver.levelCount() - 1)
                    : driver.random().nextInt(2);
            boolean finished = driver.branch(new CentreProgram(data, part), pool.best(), level, until.atMost(1.5))
                    .finished();
            freedCentres = Math.max(2, Math.min(open.size(), freedCentres * (finished ? 1.15 : 0.8)));
        }
    }
}
