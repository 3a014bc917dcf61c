package org.reliefplan.programs.stock;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;

/**
 * A relaxation of {@code stock-two-echelon} or {@code stock-reliability} that stays small in any region. Goods go straight
 * from a warehouse to a need at the cost of the cheapest way, links take any load, and a hub is paid for by the share of it
 * that is used. A need sees the warehouses as rings, each wider than the last, and pays for a ring the least of any
 * warehouse in it. What a scenario takes from the inner rings is within the stock and the openings there.
 */
public final class DirectRelaxation extends StockProgram {
    /** Beyond so many warehouses, one is open in any case. */
    private static final int MOST_TO_OPEN_ONE = 40;

    /** By ring, how many warehouses lie within it. */
    private final int[] ends;

    /** Each ring ends so many times as far out as the one before, counted in warehouses. */
    public DirectRelaxation(Region region, double growth) {
        super(region);
        ends = IntStream.concat(
                        IntStream.iterate(1, end -> end < stock.length, end -> (int) Math.max(end + 1, end * growth)),
                        IntStream.of(stock.length))
                .toArray();
        boolean reliable = region.model() == StockModel.RELIABILITY;
        Expression reliability = new Expression();
        for (Scenario scenario : region.scenarios()) {
            int flag = mip.amount(reliable ? 1 : 0);
            reliability.plus(flag, scenario.probability());
            IntStream.range(0, items)
                    .filter(item -> scenario.demand(item) > 0 || reliable)
                    .forEach(item -> add(scenario, item, flag));
        }
        if (reliable) {
            double least = region.setting(StockTables.RELIABILITY) - Tolerances.EQUALITY;
            mip.under(Rule.RELIABILITY).atLeast(reliability, least);
            double spare = region.scenarios().stream()
                            .mapToDouble(Scenario::probability)
                            .sum()
                    - least;
            IntStream.range(0, items).forEach(item -> requireQuantile(item, spare));
        }
        levels.add(cost);
    }

    private void add(Scenario scenario, int item, int flag) {
        double chance = scenario.probability();
        double holding = region.model() == StockModel.RELIABILITY ? region.item(item, StockTables.HOLDING_COST) : 0;
        Function<Scenario.Need, double[]> prices =
                region.model() == StockModel.RELIABILITY ? need -> direct(scenario, need) : byHubs(scenario, item);
        Expression[] drawn = sums(ends.length);
        BitSet[] within = Stream.generate(BitSet::new).limit(ends.length).toArray(BitSet[]::new);
        for (Scenario.Need need :
                scenario.needs().stream().filter(each -> each.item() == item).toList()) {
            int missing = mip.amount(need.amount());
            cost.plus(missing, chance * region.item(item, StockTables.SHORTAGE_COST));
            mip.under(Rule.RELIABILITY).atMost(Expression.of(missing).plus(flag, need.amount()), need.amount());
            double[] price = prices.apply(need);
            int[] order = IntStream.of(Sorting.exactly(price))
                    .filter(place -> Double.isFinite(price[place]))
                    .toArray();
            Expression received = new Expression();
            Expression open = new Expression();
            for (int ring = 0, rank = 0; ring < ends.length; ring++) {
                if (rank < order.length) {
                    int shipped = mip.amount(need.amount());
                    cost.plus(shipped, chance * (price[order[rank]] - holding));
                    received.plus(shipped, 1);
                    for (; rank < Math.min(order.length, ends[ring]); rank++) {
                        within[ring].set(order[rank]);
                        open.plus(warehouses.open(order[rank]), need.amount());
                    }
                    if (rank <= MOST_TO_OPEN_ONE) {
                        mip.under(Rule.IMPLIED)
                                .atMost(new Expression().plus(received, 1).plus(open, -1), 0);
                    }
                }
                drawn[ring].plus(received, 1);
            }
            mip.under(Rule.DEMAND).exactly(received.plus(missing, 1), need.amount());
        }
        Expression held = new Expression();
        BitSet counted = new BitSet();
        for (int ring = 0; ring < ends.length; ring++) {
            within[ring].andNot(counted);
            within[ring].stream().forEach(place -> held.plus(stock[place][item], usable(scenario, siteOf(place))));
            counted.or(within[ring]);
            mip.under(Rule.SUPPLY).atMost(drawn[ring].plus(held, -1), 0);
        }
        // All that is usable is paid for as left over, and what is shipped has had that taken off.
        IntStream.range(0, stock.length)
                .forEach(place -> cost.plus(stock[place][item], chance * holding * usable(scenario, siteOf(place))));
    }

    /** By warehouse. */
    private double[] direct(Scenario scenario, Scenario.Need need) {
        return IntStream.range(0, stock.length)
                .mapToDouble(place -> scenario.usable(siteOf(place)) > 0
                        ? scenario.routes().cost(need.item(), siteOf(place), need.site())
                        : Double.POSITIVE_INFINITY)
                .toArray();
    }

    private Function<Scenario.Need, double[]> byHubs(Scenario scenario, int item) {
        List<Facility> hubs = scenario.hubs().list();
        double demanded = IntStream.range(0, items)
                .mapToDouble(each -> scenario.demand(each) * region.item(each, Catalog.SIZE))
                .sum();
        double[][] toHub = hubs.stream()
                .map(hub -> {
                    double rent = region.item(item, Catalog.SIZE) * leastRent(hub, demanded);
                    return IntStream.range(0, stock.length)
                            .mapToDouble(place -> region.mayFeed(scenario, siteOf(place), hub.site())
                                    ? rent + scenario.routes().cost(item, siteOf(place), hub.site())
                                    : Double.POSITIVE_INFINITY)
                            .toArray();
                })
                .toArray(double[][]::new);
        return need -> {
            double[] least = new double[stock.length];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int hub = 0; hub < toHub.length; hub++) {
                double onward = scenario.routes().cost(item, hubs.get(hub).site(), need.site());
                double[] inward = toHub[hub];
                for (int place = 0; place < least.length; place++) {
                    least[place] = inward[place] + onward < least[place] ? inward[place] + onward : least[place];
                }
            }
            return least;
        };
    }

    /** The least that opening costs for each unit of size. Infinite for a hub that can take nothing. */
    private static double leastRent(Facility hub, double demanded) {
        return hub.allowed().stream()
                .map(hub.sizes()::get)
                .filter(size -> size.capacity() > 0)
                .mapToDouble(size -> size.openCost() / Math.min(demanded, size.capacity()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
