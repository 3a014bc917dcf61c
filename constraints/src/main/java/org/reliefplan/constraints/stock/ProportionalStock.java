package org.reliefplan.constraints.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/**
 * Builds a {@code stock-coverage} plan with no linear program. Each warehouse stocks in proportion to the expected demand
 * that it serves best, as far as the limits allow.
 */
final class ProportionalStock {
    private static final int HALVINGS = 40;

    private final Region region;
    private final int[] sizes;
    private final int[] open;
    private final int items;

    /** By warehouse and item. */
    private final double[][] expected;

    private final double[][] useful;

    /** By scenario and need, the open warehouses that add to the coverage, the best first. */
    private final List<int[][]> sources = new ArrayList<>();

    ProportionalStock(Region region, int[] sizes) {
        this.region = region;
        this.sizes = sizes;
        open = IntStream.range(0, sizes.length)
                .filter(place -> sizes[place] != Openings.CLOSED)
                .toArray();
        items = region.items().size();
        expected = new double[sizes.length][items];
        useful = new double[sizes.length][items];
        region.scenarios().forEach(this::expect);
    }

    private int siteOf(int place) {
        return region.warehouses().get(place).site();
    }

    private void expect(Scenario scenario) {
        int[][] ranked =
                scenario.needs().stream().map(need -> sourcesOf(scenario, need)).toArray(int[][]::new);
        sources.add(ranked);
        for (int each = 0; each < ranked.length; each++) {
            Scenario.Need need = scenario.needs().get(each);
            if (ranked[each].length > 0) {
                int best = ranked[each][0];
                expected[best][need.item()] += scenario.probability() * need.amount();
                useful[best][need.item()] += need.amount();
            }
        }
    }

    private int[] sourcesOf(Scenario scenario, Scenario.Need need) {
        double[] worth = IntStream.of(open)
                .mapToDouble(place -> region.worth(scenario, need.item(), siteOf(place), need.site()))
                .toArray();
        double[] price = IntStream.of(open)
                .mapToDouble(place -> scenario.routes().cost(need.item(), siteOf(place), need.site()))
                .toArray();
        return IntStream.range(0, open.length)
                .filter(each -> worth[each] > 0
                        && Double.isFinite(price[each])
                        && region.pins().allowsAssignment(need.site(), siteOf(open[each]), scenario.id()))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(each -> -worth[each])
                        .thenComparingDouble(each -> price[each]))
                .mapToInt(each -> open[each])
                .toArray();
    }

    SitingPlan plan() {
        double money = region.setting(Catalog.PREPARATION_BUDGET)
                - IntStream.of(open)
                        .mapToDouble(place -> size(place).openCost())
                        .sum();
        // A multiple of the expected demand, found by halving on a scale of logarithms.
        double low = -20;
        double high = 20;
        for (int turn = 0; turn < HALVINGS; turn++) {
            double middle = (low + high) / 2;
            if (price(stock(Math.exp(middle))) <= money) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double[][] stock = stock(Math.exp(low));
        List<Flow> flows = new ArrayList<>();
        for (int place : open) {
            for (int item = 0; item < items; item++) {
                flows.add(Flow.stock(siteOf(place), item, stock[place][item]));
            }
        }
        region.scenarios().forEach(scenario -> ship(scenario, stock, flows));
        return SitingPlan.of(
                IntStream.of(open)
                        .mapToObj(place -> new Opening(siteOf(place), sizes[place], Flow.ALWAYS))
                        .toList(),
                flows);
    }

    private Size size(int place) {
        return region.warehouses().get(place).sizes().get(sizes[place]);
    }

    private double[][] stock(double multiple) {
        double[][] stock = new double[sizes.length][items];
        double[] totals = new double[items];
        for (int place : open) {
            double load = 0;
            for (int item = 0; item < items; item++) {
                stock[place][item] = Math.min(useful[place][item], multiple * expected[place][item]);
                load += stock[place][item] * region.item(item, Catalog.SIZE);
            }
            for (int item = 0; item < items; item++) {
                stock[place][item] *= shareWithin(load, size(place).capacity());
                totals[item] += stock[place][item];
            }
        }
        for (int place : open) {
            for (int item = 0; item < items; item++) {
                stock[place][item] *= shareWithin(totals[item], region.item(item, StockTables.MAX_STOCK));
            }
        }
        return stock;
    }

    private static double shareWithin(double amount, double limit) {
        return amount > limit ? limit / amount : 1;
    }

    private double price(double[][] stock) {
        return IntStream.range(0, items)
                .mapToDouble(item -> region.item(item, Catalog.UNIT_COST)
                        * IntStream.of(open)
                                .mapToDouble(place -> stock[place][item])
                                .sum())
                .sum();
    }

    /** Every need draws on its best source before any draws on its second. */
    private void ship(Scenario scenario, double[][] stock, List<Flow> flows) {
        double[][] left = Stream.of(stock).map(double[]::clone).toArray(double[][]::new);
        double[] missing =
                scenario.needs().stream().mapToDouble(Scenario.Need::amount).toArray();
        int[][] ranked = sources.get(scenario.index());
        double money = region.setting(Catalog.RESPONSE_BUDGET);
        for (int choice = 0; choice < open.length; choice++) {
            for (int each = 0; each < missing.length; each++) {
                if (choice >= ranked[each].length || missing[each] == 0) {
                    continue;
                }
                Scenario.Need need = scenario.needs().get(each);
                int place = ranked[each][choice];
                double price = scenario.routes().cost(need.item(), siteOf(place), need.site());
                double amount = Math.min(
                        Math.min(missing[each], left[place][need.item()]), price > 0 ? money / price : missing[each]);
                if (amount > Tolerances.FEASIBILITY) {
                    flows.add(new Flow(scenario.index(), siteOf(place), need.site(), need.item(), 0, amount));
                    missing[each] -= amount;
                    left[place][need.item()] -= amount;
                    money -= amount * price;
                }
            }
        }
    }
}
