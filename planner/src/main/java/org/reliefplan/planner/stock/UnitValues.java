package org.reliefplan.planner.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.linear.MinCostFlow;

/**
 * What one more unit at each depot is worth with today's stock. As in ESUPS's model, each disaster gets as much as the
 * depots hold, by the cheapest or the quickest ways. The values are the duals of that transport problem, which knows no hubs,
 * link capacities or budgets.
 */
final class UnitValues {
    /** Of one unit from a depot to a site. */
    private interface Price {
        double of(Scenario scenario, int depot, int site);
    }

    /** By depot: the units more that are met, and what the price of all that is shipped changes by. */
    private record Values(double[] met, double[] change) {}

    private final Region region;
    private final int[] depots;

    UnitValues(Region region) {
        this.region = region;
        depots = region.warehouses().list().stream().mapToInt(Facility::site).toArray();
    }

    /** The most valuable first, within each item. */
    List<Map<String, Object>> rows() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int each = 0; each < region.items().size(); each++) {
            int item = each;
            Values byCost =
                    expected(item, (scenario, depot, site) -> scenario.routes().cost(item, depot, site));
            Optional<Values> byTime = region.routes().hasTimes()
                    ? Optional.of(expected(
                            item, (scenario, depot, site) -> scenario.routes().minutes(depot, site) / 60))
                    : Optional.empty();
            IntStream.range(0, depots.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(at -> -Numbers.tidy(byCost.met[at]))
                            .thenComparingDouble(at -> byCost.change[at])
                            .thenComparingDouble(at -> byTime.orElse(byCost).change[at]))
                    .forEach(at -> {
                        Map<String, Object> row = region.network()
                                .site(depots[at])
                                .row(
                                        "item",
                                        region.items().get(item),
                                        "held",
                                        region.held(depots[at], item),
                                        "more_met",
                                        Numbers.tidy(byCost.met[at]),
                                        "cost_change",
                                        Numbers.tidy(byCost.change[at]));
                        byTime.ifPresent(hours -> row.put("hours_change", Numbers.tidy(hours.change[at])));
                        rows.add(row);
                    });
        }
        return rows;
    }

    private Values expected(int item, Price price) {
        Values sum = new Values(new double[depots.length], new double[depots.length]);
        for (Scenario scenario : region.scenarios()) {
            List<Scenario.Need> needs = scenario.needs().stream()
                    .filter(need -> need.item() == item)
                    .toList();
            double[] usable = IntStream.of(depots)
                    .mapToDouble(depot -> region.model() == StockModel.RELIABILITY ? scenario.usable(depot) : 1)
                    .toArray();
            Values own = values(
                    IntStream.range(0, depots.length)
                            .mapToDouble(at -> usable[at] * region.held(depots[at], item))
                            .toArray(),
                    needs.stream().mapToDouble(Scenario.Need::amount).toArray(),
                    IntStream.of(depots)
                            .mapToObj(depot -> needs.stream()
                                    .mapToDouble(need -> Double.isNaN(region.worth(scenario, item, depot, need.site()))
                                            ? Double.POSITIVE_INFINITY
                                            : price.of(scenario, depot, need.site()))
                                    .toArray())
                            .toArray(double[][]::new));
            for (int at = 0; at < depots.length; at++) {
                sum.met[at] += scenario.probability() * usable[at] * own.met[at];
                sum.change[at] += scenario.probability() * usable[at] * own.change[at];
            }
        }
        return sum;
    }

    /** A further unit goes to a need that is unmet, or frees a unit of another depot, which may do the same in turn. That is a shortest path, by Bellman and Ford. */
    private static Values values(double[] stock, double[] needs, double[][] prices) {
        int source = stock.length + needs.length;
        MinCostFlow flow = new MinCostFlow(source + 2);
        int[][] arcs = new int[stock.length][needs.length];
        for (int depot = 0; depot < stock.length; depot++) {
            flow.add(source, depot, stock[depot], 0, 0);
            for (int need = 0; need < needs.length; need++) {
                boolean hasWay = Double.isFinite(prices[depot][need]);
                arcs[depot][need] = flow.add(
                        depot, stock.length + need, hasWay ? stock[depot] : 0, 0, hasWay ? prices[depot][need] : 0);
            }
        }
        int[] served = IntStream.range(0, needs.length)
                .map(need -> flow.add(stock.length + need, source + 1, needs[need], 0, 0))
                .toArray();
        flow.send(source, source + 1, Double.POSITIVE_INFINITY);
        Values atDepot = new Values(new double[stock.length], new double[stock.length]);
        Values atNeed = new Values(
                IntStream.range(0, needs.length)
                        .mapToDouble(need -> Levels.exceeds(needs[need], flow.flow(served[need])) ? 1 : -1)
                        .toArray(),
                new double[needs.length]);
        boolean changed = true;
        for (int pass = 0; changed && pass <= source; pass++) {
            changed = false;
            for (int depot = 0; depot < stock.length; depot++) {
                for (int need = 0; need < needs.length; need++) {
                    changed |= Double.isFinite(prices[depot][need])
                            && improve(atDepot, depot, atNeed, need, prices[depot][need]);
                    changed |= flow.flow(arcs[depot][need]) > Tolerances.EQUALITY
                            && improve(atNeed, need, atDepot, depot, -prices[depot][need]);
                }
            }
        }
        return atDepot;
    }

    private static boolean improve(Values own, int at, Values next, int to, double price) {
        boolean better = next.met[to] > own.met[at]
                || (next.met[to] == own.met[at] && price + next.change[to] < own.change[at] - Tolerances.ROUNDING);
        if (better) {
            own.met[at] = next.met[to];
            own.change[at] = price + next.change[to];
        }
        return better;
    }
}
