package org.reliefplan.exact.location;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.centres.CentreProgram;

/** Finds plans of a centre model by programs over a few of its pairs. */
final class CentreImprover {
    private final Catchment data;
    private final Market market;
    private final Driver<SitingPlan> driver;
    private final SolutionPool<SitingPlan> pool;
    private final Set<List<Integer>> triedSizes = new HashSet<>();
    private double freedCentres = 4;

    CentreImprover(Catchment data, Market market, Driver<SitingPlan> driver) {
        this.data = data;
        this.market = market;
        this.driver = driver;
        pool = driver.pool();
    }

    /** The largest customers first, each to the cheapest of these facilities that has room. */
    void offerNearest(int[] sizes) {
        Facilities facilities = market.facilities();
        double[] room = IntStream.range(0, sizes.length)
                .mapToDouble(place -> sizes[place] < 0
                        ? 0
                        : facilities.get(place).sizes().get(sizes[place]).capacity())
                .toArray();
        List<Flow> flows = new ArrayList<>();
        for (int customer : Sorting.ascending(market.demand().length, each -> -market.demand()[each])) {
            double demand = market.demand()[customer];
            for (int place : market.offers(customer).places()) {
                if (room[place] >= demand) {
                    room[place] -= demand;
                    flows.add(Flow.assignment(facilities.get(place).site(), market.sites()[customer], demand));
                    break;
                }
            }
        }
        driver.offerIfValid(SitingPlan.of(
                IntStream.range(0, sizes.length)
                        .filter(place -> sizes[place] >= 0)
                        .mapToObj(place -> new Opening(facilities.get(place).site(), sizes[place], Flow.ALWAYS))
                        .toList(),
                flows));
    }

    /** Assigns the customers to just these facilities, unless that has been tried. */
    void assignTo(int[] sizes, Market pairs, int level, Deadline until) {
        if (triedSizes.add(IntStream.of(sizes).boxed().toList())) {
            offerNearest(sizes);
            CentreProgram program =
                    new CentreProgram(data, pairs.keeping((customer, place, cost) -> sizes[place] >= 0));
            for (int place = 0; place < sizes.length; place++) {
                for (int size = 0; size < market.facilities().get(place).sizes().size(); size++) {
                    double open = size == sizes[place] ? 1 : 0;
                    program.mip().restrict(program.openings().get(0).variable(place, size), open, open);
                }
            }
            driver.branch(program, pool.best(), level, until);
        }
    }

    /** Over the facilities that the relaxation chooses at times. */
    void withinKernel(double[] favour, int level, Deadline until) {
        driver.branch(
                new CentreProgram(data, restricted(servedBy(), (place, customer) -> favour[place] > 0.03, 6)),
                pool.best(),
                level,
                until);
    }

    /** Each customer's centre in the best plan, and the nearest few that the test admits. */
    private Market restricted(int[] servedBy, BiPredicate<Integer, Integer> admitted, int nearest) {
        int[] taken = new int[servedBy.length];
        return market.keeping((customer, place, cost) -> place == servedBy[customer]
                || (taken[customer] < nearest && admitted.test(place, customer) && ++taken[customer] > 0));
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

    /** Again and again, frees the customers of a few centres near one customer. */
    void byRegions(Deadline until) {
        while (!until.passed() && market.demand().length > 0) {
            int[] servedBy = servedBy();
            Set<Integer> open = IntStream.of(servedBy).boxed().collect(Collectors.toSet());
            Set<Integer> near = region(driver.random().nextInt(servedBy.length), open);
            Market part = restricted(
                    servedBy,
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

    private Set<Integer> region(int customer, Set<Integer> open) {
        Set<Integer> near = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> customers = new ArrayDeque<>(List.of(customer));
        int count = 0;
        // Where a customer has few facilities in range, the region grows by way of their other customers.
        while (!customers.isEmpty() && count <= freedCentres) {
            for (int place : market.offers(customers.remove()).places()) {
                if (count <= freedCentres && seen.add(place)) {
                    count += open.contains(place) ? 1 : 0;
                    if (count <= freedCentres
                            && (open.contains(place)
                                    || driver.random().nextDouble()
                                            < 4.0
                                                    * open.size()
                                                    / market.facilities().count())) {
                        near.add(place);
                        IntStream.of(market.clients(place).customers()).forEach(customers::add);
                    }
                }
            }
        }
        return near;
    }
}
