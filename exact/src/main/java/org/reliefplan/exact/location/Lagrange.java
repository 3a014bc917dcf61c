package org.reliefplan.exact.location;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The Lagrangian bound of a market, with a price on serving each customer. Each facility then fills its capacity with the
 * customers that pay, and the best facilities within the quotas open. Deflected subgradient steps move the prices.
 */
final class Lagrange {
    private static final int STALLED_STEPS = 40;

    private final Market market;
    private final Selection selection;
    private final boolean whole;
    private final double mostUnserved;
    private final double[] demand;
    private final int[][] nearest;
    private final int[][] paying;
    private final int[] payingCount;
    private final double[][] worth;
    private final double[] prices;
    private final double[] direction;
    private final double[] gradient;
    private final boolean integral;

    /** How often each facility has been chosen of late. */
    final double[] favour;

    private double[] bestPrices;
    private double best = Double.NEGATIVE_INFINITY;
    private double agility = 1;
    private int stalled;

    /** Of the demand that can be served, at most {@code mostUnserved} is not. */
    Lagrange(Market market, boolean whole, double mostUnserved) {
        this.market = market;
        this.whole = whole;
        this.mostUnserved = Math.max(0, mostUnserved);
        demand = market.demand();
        double[][] cost = market.cost();
        nearest = IntStream.range(0, demand.length)
                .mapToObj(customer -> IntStream.of(Sorting.ascending(cost.length, place -> cost[place][customer]))
                        .filter(place -> cost[place][customer] < Double.POSITIVE_INFINITY)
                        .toArray())
                .toArray(int[][]::new);
        selection = new Selection(
                market.facilities(), DoubleStream.of(demand).sum() - market.beyondReach() - this.mostUnserved);
        paying = new int[cost.length][demand.length];
        payingCount = new int[cost.length];
        worth = market.facilities().list().stream()
                .map(facility -> new double[facility.sizes().size()])
                .toArray(double[][]::new);
        prices = IntStream.range(0, demand.length)
                .mapToDouble(customer -> nearest[customer].length == 0
                        ? 0
                        : cost[nearest[customer][Math.min(1, nearest[customer].length - 1)]][customer])
                .toArray();
        bestPrices = prices.clone();
        direction = new double[demand.length];
        gradient = new double[demand.length];
        favour = new double[cost.length];
        integral = DoubleStream.concat(
                        Stream.of(cost).flatMapToDouble(DoubleStream::of),
                        market.facilities().list().stream()
                                .flatMap(facility -> facility.sizes().stream())
                                .mapToDouble(Size::openCost))
                .allMatch(each -> each == Math.rint(each));
    }

    /** Whole costs make a whole optimum, unless customers are split. */
    double bound() {
        return whole && integral ? Math.ceil(best - Tolerances.EQUALITY) : best - Tolerances.DRIFT * Math.abs(best);
    }

    boolean isSettled() {
        return agility < 2e-4;
    }

    /** Returns the sizes that the relaxation chose. */
    int[] step(double known) {
        double value = evaluate();
        int[] sizes = selection.sizes();
        if (value > best + Tolerances.ROUNDING * Math.abs(value)) {
            stalled = value > best + Tolerances.EQUALITY * Math.abs(value) ? 0 : stalled;
            best = value;
            bestPrices = prices.clone();
        }
        if (++stalled > STALLED_STEPS) {
            stalled = 0;
            agility *= 0.6;
        }
        double norm = Tolerances.NEGLIGIBLE;
        for (int customer = 0; customer < demand.length; customer++) {
            direction[customer] = 0.3 * gradient[customer] + 0.7 * direction[customer];
            norm += direction[customer] * direction[customer] * Math.sqrt(demand[customer]);
        }
        double target = Math.min(known, Math.max(1, 1.5 * best + 1));
        double length = agility * 0.3 * Math.max(target - value, 1e-4 * Math.abs(target)) / norm;
        for (int customer = 0; customer < demand.length; customer++) {
            prices[customer] =
                    Math.max(0, prices[customer] + length * direction[customer] * Math.sqrt(demand[customer]));
        }
        Arrays.setAll(favour, place -> 0.98 * favour[place] + (sizes[place] >= 0 ? 0.02 : 0));
        return sizes;
    }

    private double evaluate() {
        Arrays.fill(payingCount, 0);
        double value = 0;
        for (int customer = 0; customer < demand.length; customer++) {
            gradient[customer] = nearest[customer].length == 0 ? 0 : 1;
            value += gradient[customer] * prices[customer];
            // The order is only as exact as a float.
            double enough = prices[customer] * (1 + Tolerances.EQUALITY);
            for (int place : nearest[customer]) {
                double cost = market.cost()[place][customer];
                if (cost > enough) {
                    break;
                }
                if (cost < prices[customer]) {
                    paying[place][payingCount[place]++] = customer;
                }
            }
        }
        for (int place = 0; place < worth.length; place++) {
            Facility facility = market.facilities().get(place);
            orderIfTooMany(place, facility);
            Arrays.fill(worth[place], Double.POSITIVE_INFINITY);
            for (int size : facility.allowed()) {
                worth[place][size] = facility.sizes().get(size).openCost()
                        + fill(place, facility.sizes().get(size).capacity(), false);
            }
        }
        value += selection.choose(worth);
        int[] sizes = selection.sizes();
        for (int place = 0; place < sizes.length; place++) {
            if (sizes[place] >= 0) {
                fill(
                        place,
                        market.facilities().get(place).sizes().get(sizes[place]).capacity(),
                        true);
            }
        }
        return value - giveUp();
    }

    private void orderIfTooMany(int place, Facility facility) {
        int[] customers = paying[place];
        double load = 0;
        for (int i = 0; i < payingCount[place]; i++) {
            load += demand[customers[i]];
        }
        for (Size size : facility.sizes()) {
            if (load > size.capacity()) {
                int[] before = Arrays.copyOf(customers, payingCount[place]);
                int[] order = Sorting.ascending(
                        before.length, i -> (market.cost()[place][before[i]] - prices[before[i]]) / demand[before[i]]);
                IntStream.range(0, order.length).forEach(i -> customers[i] = before[order[i]]);
                return;
            }
        }
    }

    /** The continuous knapsack. Where it is full, its value is lowered by what a float's order can have missed. */
    private double fill(int place, double capacity, boolean serves) {
        double room = capacity + Tolerances.ROUNDING;
        double value = 0;
        for (int i = 0; i < payingCount[place] && room > 0; i++) {
            int customer = paying[place][i];
            if (!whole || demand[customer] <= capacity + Tolerances.ROUNDING) {
                double share = Math.min(1, room / demand[customer]);
                value += share * (market.cost()[place][customer] - prices[customer]);
                room -= demand[customer];
                gradient[customer] -= serves ? share : 0;
            }
        }
        return room > 0 ? value : value * (1 + 2e-7);
    }

    /** The dearest customers go unserved, as far as that is allowed. */
    private double giveUp() {
        double room = mostUnserved;
        double saved = 0;
        for (int customer :
                room <= 0 ? new int[0] : Sorting.ascending(demand.length, each -> -prices[each] / demand[each])) {
            if (room > 0
                    && nearest[customer].length > 0
                    && (!whole || demand[customer] <= mostUnserved + Tolerances.ROUNDING)) {
                double share = Math.min(1, room / demand[customer]);
                saved += share * prices[customer];
                gradient[customer] -= share;
                room -= demand[customer];
            }
        }
        return saved * (1 + 2e-7);
    }

    /** Without the pairs that no plan within {@code known} uses. */
    Market reduced(double known) {
        System.arraycopy(bestPrices, 0, prices, 0, prices.length);
        double slack = known + 3 * Levels.slack(known) - evaluate();
        double[][] cost = new double[worth.length][];
        for (int place = 0; place < cost.length; place++) {
            double left = slack - selection.priceOfOpening(place, worth);
            double[] all = market.cost()[place];
            cost[place] = IntStream.range(0, all.length)
                    .mapToDouble(customer -> Math.max(0, all[customer] - prices[customer]) <= left
                            ? all[customer]
                            : Double.POSITIVE_INFINITY)
                    .toArray();
        }
        return new Market(market.facilities(), market.sites(), demand, cost);
    }
}
