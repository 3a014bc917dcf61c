package org.reliefplan.planner.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.stock.Readiness;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Dials;
import org.reliefplan.planner.solve.Outcome;

/** Trades what is spent against the coverage, or against what stays unmet. */
final class StockDials {
    private static final String SPENDING = "spending";

    private StockDials() {}

    static List<Axis> axes(StockModel model) {
        return model == StockModel.COVERAGE
                ? List.of(Axis.low("cost"), Axis.high("coverage"))
                : List.of(Axis.low(SPENDING), Axis.low("expected_unmet"));
    }

    /** The cost without the price of shortages, which is no money spent. */
    static Map<String, Double> measures(StockProblem problem, Map<String, List<Map<String, Object>>> plan) {
        return problem.region().model() == StockModel.COVERAGE
                ? Map.of()
                : Map.of(
                        SPENDING,
                        Numbers.tidy(Readiness.of(
                                        problem.region(), problem.readPlan(plan, new Faults(""), new ArrayList<>()))
                                .spending()));
    }

    static List<Dials.Dial> all(Outcome own) {
        Dataset data = own.prepared().data();
        Region region = ((StockProblem) Models.read(data)).region();
        if (region.model() == StockModel.COVERAGE) {
            return List.of(position -> {
                double budget = Numbers.tidy(position * own.measures().getOrDefault("preparation_cost", 0.0));
                return new Dials.Turn(
                        "a preparation budget of " + Numbers.brief(budget),
                        data.withSetting(Catalog.PREPARATION_BUDGET.name(), budget));
            });
        }
        double[] prices = IntStream.range(0, region.items().size())
                .mapToDouble(item -> region.item(item, StockTables.SHORTAGE_COST) > 0
                        ? region.item(item, StockTables.SHORTAGE_COST)
                        : 1 + region.item(item, Catalog.UNIT_COST) + region.dearestDelivery(item))
                .toArray();
        return List.of(
                position -> {
                    double factor = Math.pow(2, 14 * position - 4);
                    return new Dials.Turn(
                            "shortages priced " + Numbers.brief(factor) + " times",
                            region.withItems(data, StockTables.SHORTAGE_COST, item -> factor * prices[item]));
                },
                position -> new Dials.Turn(
                        "stock for " + Numbers.percent(position) + " of the largest need",
                        region.withItems(
                                region.withItems(data, StockTables.SHORTAGE_COST, item -> 100 * prices[item]),
                                StockTables.MAX_STOCK,
                                item -> Math.min(
                                        region.item(item, StockTables.MAX_STOCK),
                                        position * region.mostDemand(item)))));
    }

    static String caveat(Region region) {
        return region.setting(StockTables.RELIABILITY) == 0
                ? ""
                : "Every plan keeps the setting reliability of "
                        + Numbers.plain(region.setting(StockTables.RELIABILITY)) + "; lower it to see cheaper ones.";
    }
}
