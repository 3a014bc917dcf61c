package org.reliefplan.programs.stock;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.SitingProgram;

/** The first stage of every stock model: the warehouses and their stock. */
public abstract class StockProgram extends SitingProgram {
    protected final Region region;
    protected final OpeningColumns warehouses;
    protected final int items;

    /** By warehouse and item. */
    protected final int[][] stock;

    protected final Expression cost;

    protected StockProgram(Region region) {
        this.region = region;
        items = region.items().size();
        warehouses = open(region.warehouses(), Flow.ALWAYS);
        stock = new int[region.warehouses().count()][items];
        cost = warehouses.cost();
        Expression[] totals = sums(items);
        double[][] demand = region.scenarios().stream()
                .map(scenario ->
                        IntStream.range(0, items).mapToDouble(scenario::demand).toArray())
                .toArray(double[][]::new);
        for (int place = 0; place < stock.length; place++) {
            Facility warehouse = region.warehouses().get(place);
            Expression load = new Expression();
            double mostLoad = 0;
            for (int each = 0; each < items; each++) {
                int item = each;
                double size = region.item(item, Catalog.SIZE);
                double useful = region.keepsTotals()
                        ? region.held(item)
                        : region.scenarios().stream()
                                .filter(scenario -> usable(scenario, warehouse.site()) > 0)
                                .mapToDouble(
                                        scenario -> demand[scenario.index()][item] / usable(scenario, warehouse.site()))
                                .max()
                                .orElse(0);
                double most = Math.min(
                        Math.min(
                                region.isWhole(item) ? Math.ceil(useful) : useful,
                                region.item(item, StockTables.MAX_STOCK)),
                        warehouse.largest() / size);
                stock[place][item] =
                        warehouses.depends(place, flow(Flow.stock(warehouse.site(), item, 1), most, false));
                mip.under(Rule.OPEN_BEFORE_USE)
                        .atMost(Expression.of(stock[place][item]).plus(warehouses.open(place), -most), 0);
                if (region.keepsStockInPlace()) {
                    mip.under(Rule.SUPPLY)
                            .exactly(Expression.of(stock[place][item]), region.held(warehouse.site(), item));
                }
                if (region.least(warehouse.site(), item) > 0) {
                    mip.under(Rule.SUPPLY)
                            .atLeast(Expression.of(stock[place][item]), region.least(warehouse.site(), item));
                }
                load.plus(stock[place][item], size);
                mostLoad += most * size;
                totals[item].plus(stock[place][item], 1);
                cost.plus(stock[place][item], region.item(item, Catalog.UNIT_COST));
            }
            warehouses.holdWithin(place, load, mostLoad);
        }
        for (int item = 0; item < items; item++) {
            mip.under(Rule.SUPPLY).atMost(totals[item], region.item(item, StockTables.MAX_STOCK));
            if (region.keepsTotals()) {
                mip.exactly(totals[item], region.held(item));
            }
        }
        mip.under(Rule.BUDGET).atMost(new Expression().plus(cost, 1), region.setting(Catalog.PREPARATION_BUDGET));
    }

    public static StockProgram of(StockProblem problem) {
        return switch (problem.region().model()) {
            case COVERAGE -> new CoverageProgram(problem.region());
            case TWO_ECHELON -> new EchelonProgram(problem.region(), (scenario, hub) -> true);
            case RELIABILITY -> new ReliabilityProgram(problem, true);
        };
    }

    protected final double usable(Scenario scenario, int site) {
        return region.model() == StockModel.RELIABILITY ? scenario.usable(site) : 1;
    }

    protected final int siteOf(int warehouse) {
        return region.warehouses().get(warehouse).site();
    }

    protected final double mostOf(int variable) {
        return mip.variables().get(variable).most();
    }

    /** The scenarios with the most demand cannot all be given up, where only the {@code spare} probability may be. */
    protected final void requireQuantile(int item, double spare) {
        double givenUp = 0;
        for (Scenario scenario : region.scenarios().stream()
                .sorted(Comparator.comparingDouble(each -> -each.demand(item)))
                .toList()) {
            givenUp += scenario.probability();
            if (givenUp > spare + Tolerances.ROUNDING) {
                Expression total = new Expression();
                Stream.of(stock).forEach(ofWarehouse -> total.plus(ofWarehouse[item], 1));
                mip.under(Rule.IMPLIED).atLeast(total, scenario.demand(item));
                return;
            }
        }
    }

    @Override
    protected final String itemOf(Flow flow) {
        return region.items().get(flow.item());
    }
}
