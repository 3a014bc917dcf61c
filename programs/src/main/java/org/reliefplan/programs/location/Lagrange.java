package org.reliefplan.programs.location;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The Lagrangian bound of a market, with a price on serving each customer. Each facility then fills its capacity with the
 * customers that pay, and the best facilities within the quotas open. Deflected subgradient steps move the prices. No price
 * passes its customer's floor, so the pairs that the market leaves out would never pay, and the bound holds for them too.
 */
public final class Lagrange {
    private static final int STALLED_STEPS = 40;
    private static final double SETTLED = 2e-4;

    /** Once the steps are this short, the prices are near enough for whole customers to be worth their time. */
    private static final double WHOLE_FROM = 0.05;

    /** What a node of a tree has decided of each facility. */
    enum Fixed {
        FREE,
        OPEN,
        CLOSED
    }

    private final Market market;
    private final Selection selection;
    private final boolean whole;
    private final double mostUnserved;
    private final double[] demand;
    private final double[] scale;
    private final Knapsack[] paying;

    /** By facility and size. The cost of a size that is not allowed is infinite. */
    private final double[][] openCost;

    private final double[][] capacity;
    private final double[][] worth;
    private final double[] prices;
    private final double[] direction;
    private final double[] gradient;
    private final boolean integral;
    private Fixed[] fixed;

    /** How often each facility has been chosen of late. */
    public final double[] favour;

    private double[] bestPrices;
    private double best = Double.NEGATIVE_INFINITY;
    private double agility = 1;
    private int patience = STALLED_STEPS;
    private int stalled;
    private boolean packsWhole;

    /** Of the demand that can be served, at most {@code mostUnserved} is not. */
    public Lagrange(Market market, boolean whole, double mostUnserved) {
        this.market = market;
        this.whole = whole;
        this.mostUnserved = Math.max(0, mostUnserved);
        demand = market.demand();
        scale = DoubleStream.of(demand).map(Math::sqrt).toArray();
        List<Facility> facilities = market.facilities().list();
        selection = new Selection(
                market.facilities(), DoubleStream.of(demand).sum() - market.beyondReach() - this.mostUnserved);
        paying = Stream.generate(Knapsack::new).limit(facilities.size()).toArray(Knapsack[]::new);
        openCost = facilities.stream()
                .map(facility -> IntStream.range(0, facility.sizes().size())
                        .mapToDouble(size -> facility.allowed().contains(size)
                                ? facility.sizes().get(size).openCost()
                                : Double.POSITIVE_INFINITY)
                        .toArray())
                .toArray(double[][]::new);
        capacity = facilities.stream()
                .map(facility -> facility.sizes().stream()
                        .mapToDouble(size -> size.capacity() * (1 + Tolerances.NEGLIGIBLE) + Tolerances.ROUNDING)
                        .toArray())
                .toArray(double[][]::new);
        worth = Stream.of(openCost).map(double[]::clone).toArray(double[][]::new);
        prices = IntStream.range(0, demand.length)
                .mapToObj(market::offers)
                .mapToDouble(own -> own.costs().length == 0
                        ? 0
                        : Math.min(own.floor(), own.costs()[Math.min(1, own.costs().length - 1)]))
                .toArray();
        bestPrices = prices.clone();
        direction = new double[demand.length];
        gradient = new double[demand.length];
        favour = new double[facilities.size()];
        fixed = facilities.stream()
                .map(facility ->
                        facility.forced() ? Fixed.OPEN : facility.allowed().isEmpty() ? Fixed.CLOSED : Fixed.FREE)
                .toArray(Fixed[]::new);
        integral = market.isComplete()
                && DoubleStream.concat(
                                IntStream.range(0, demand.length)
                                        .mapToObj(market::offers)
                                        .flatMapToDouble(own -> DoubleStream.of(own.costs())),
                                Stream.of(openCost).flatMapToDouble(DoubleStream::of))
                        .allMatch(each -> each == Math.rint(each)
                                || Math.abs(each - Math.rint(each)) < Tolerances.LAST_DIGITS * each);
    }

    public double bound() {
        return rounded(best);
    }

    /** The bound that a value proves. Whole costs make a whole optimum, unless customers are split. */
    double rounded(double value) {
        double safe = Double.isFinite(value) ? value - Tolerances.DRIFT * Math.abs(value) : value;
        return whole && integral ? Math.ceil(safe - Tolerances.EQUALITY) : safe;
    }

    /** Before it is rounded up. */
    double value() {
        return best;
    }

    public boolean isSettled() {
        return agility < SETTLED || best == Double.POSITIVE_INFINITY;
    }

    Fixed[] fixed() {
        return fixed;
    }

    double[] bestPrices() {
        return bestPrices;
    }

    /** Starts on the plans that keep to other decisions, from prices that are already near. */
    void restart(Fixed[] decisions, double[] start) {
        fixed = decisions;
        bestPrices = start;
        System.arraycopy(start, 0, prices, 0, prices.length);
        Arrays.fill(direction, 0);
        best = Double.NEGATIVE_INFINITY;
        agility = 1;
        patience = 6;
        stalled = 0;
        packsWhole = whole;
    }

    /** Returns the sizes that the relaxation chose. */
    public int[] step(double known) {
        double value = evaluate();
        int[] sizes = selection.sizes();
        if (value == Double.POSITIVE_INFINITY) {
            best = value;
            return sizes;
        }
        if (value > best + Tolerances.ROUNDING * Math.abs(value)) {
            stalled = value > best + 30 * Tolerances.EQUALITY * Math.abs(value) ? 0 : stalled;
            best = value;
            bestPrices = prices.clone();
        }
        if (++stalled > patience) {
            stalled = 0;
            agility *= 0.6;
        }
        if (whole && !packsWhole && agility < WHOLE_FROM) {
            packsWhole = true;
            agility *= 4;
        }
        move(Math.min(known, Math.max(1, 1.5 * best + 1)), value);
        double memory = patience < STALLED_STEPS ? 0.94 : 0.98;
        for (int place = 0; place < favour.length; place++) {
            favour[place] = memory * favour[place] + (sizes[place] >= 0 ? 1 - memory : 0);
        }
        return sizes;
    }

    private void move(double target, double value) {
        double norm = Tolerances.NEGLIGIBLE;
        for (int customer = 0; customer < demand.length; customer++) {
            boolean capped = gradient[customer] > 0
                    && prices[customer] >= market.offers(customer).floor();
            direction[customer] = 0.3 * (capped ? 0 : gradient[customer]) + 0.7 * direction[customer];
            norm += direction[customer] * direction[customer] * scale[customer];
        }
        double length = agility * 0.3 * Math.max(target - value, 1e-4 * Math.abs(target)) / norm;
        for (int customer = 0; customer < demand.length; customer++) {
            prices[customer] = Math.min(
                    market.offers(customer).floor(),
                    Math.max(0, prices[customer] + length * direction[customer] * scale[customer]));
        }
    }

    private double evaluate() {
        double value = offerCustomers();
        for (int place = 0; place < worth.length; place++) {
            selection.forced[place] = fixed[place] == Fixed.OPEN;
            for (int size = 0; size < worth[place].length; size++) {
                // Splitting a customer can only lower the worth, and will do for a facility that is not in the running.
                worth[place][size] = fixed[place] == Fixed.CLOSED
                        ? Double.POSITIVE_INFINITY
                        : openCost[place][size] - paying[place].pack(capacity[place][size], isPackedWhole(place));
            }
        }
        value += selection.choose(worth);
        int[] sizes = selection.sizes();
        for (int place = 0; place < sizes.length && value < Double.POSITIVE_INFINITY; place++) {
            if (sizes[place] >= 0) {
                Knapsack own = paying[place];
                if (sizes[place] < worth[place].length - 1) {
                    own.pack(capacity[place][sizes[place]], isPackedWhole(place));
                }
                for (int at = 0; at < own.count(); at++) {
                    gradient[own.item(at)] -= own.share(at);
                }
            }
        }
        return value - giveUp();
    }

    private boolean isPackedWhole(int place) {
        return packsWhole && favour[place] > 1e-4;
    }

    /** Lists each customer at the facilities that gain by it, and returns the sum of the prices. */
    private double offerCustomers() {
        for (Knapsack own : paying) {
            own.clear();
        }
        double sum = 0;
        for (int customer = 0; customer < demand.length; customer++) {
            int[] places = market.offers(customer).places();
            double[] costs = market.offers(customer).costs();
            double price = prices[customer];
            gradient[customer] = market.isServable(customer) ? 1 : 0;
            sum += gradient[customer] * price;
            for (int at = 0; at < places.length && costs[at] < price; at++) {
                if (fixed[places[at]] != Fixed.CLOSED) {
                    paying[places[at]].add(customer, price - costs[at], demand[customer]);
                }
            }
        }
        return sum;
    }

    /** The dearest customers go unserved, as far as that is allowed. */
    private double giveUp() {
        if (mostUnserved == 0) {
            return 0;
        }
        Knapsack unserved = new Knapsack();
        for (int customer = 0; customer < demand.length; customer++) {
            if (prices[customer] > 0
                    && market.isServable(customer)
                    && (!whole || demand[customer] <= mostUnserved + Tolerances.ROUNDING)) {
                unserved.add(customer, prices[customer], demand[customer]);
            }
        }
        double saved = unserved.pack(mostUnserved + Tolerances.ROUNDING, false);
        for (int at = 0; at < unserved.count(); at++) {
            gradient[unserved.item(at)] -= unserved.share(at);
        }
        return saved;
    }

    /** Without the listed pairs that no plan within {@code known} uses. */
    public Market reduced(double known) {
        System.arraycopy(bestPrices, 0, prices, 0, prices.length);
        double slack = known + 3 * Levels.slack(known) - evaluate();
        double[] left = IntStream.range(0, worth.length)
                .mapToDouble(
                        place -> fixed[place] == Fixed.CLOSED ? -1 : slack - selection.priceOfOpening(place, worth))
                .toArray();
        return market.keeping((customer, place, cost) -> Math.max(0, cost - prices[customer]) <= left[place]);
    }
}
