package org.reliefplan.domain.stock;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** What to stock where, and how each scenario fares. */
final class StockReport {
    private final Region region;
    private final SitingPlan plan;
    private final Outlook outlook;

    StockReport(Region region, SitingPlan plan) {
        this.region = region;
        this.plan = plan;
        outlook = new Outlook(region, plan);
    }

    Report report() {
        ReportTable warehouses = new ReportTable(
                "warehouses",
                "What to stock where",
                outlook.open.keySet().stream().map(this::warehouse).toList());
        ReportTable scenarios = new ReportTable(
                "scenarios",
                "How each scenario fares, the worst first",
                outlook.responses.stream()
                        .sorted(Comparator.comparingDouble(response -> -response.unmet))
                        .map(this::scenario)
                        .toList());
        ReportTable unserved = new ReportTable(
                "unserved",
                "Unserved",
                outlook.responses.stream()
                        .flatMap(response -> response.scenario.needs().stream()
                                .filter(need -> Levels.exceeds(need.amount(), need.amount() - response.missing(need)))
                                .map(need -> region.network()
                                        .site(need.site())
                                        .row(
                                                "scenario",
                                                response.scenario.id(),
                                                "item",
                                                region.items().get(need.item()),
                                                "unserved",
                                                Numbers.tidy(response.missing(need)),
                                                "of",
                                                need.amount(),
                                                "reason",
                                                reason(response, need))))
                        .sorted(Comparator.comparingDouble(row -> -(Double) requireNonNull(row.get("unserved"))))
                        .toList());
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("warehouses", outlook.openingCost);
        parts.put("stock", outlook.stockCost);
        parts.put("expected transport", outlook.expected(response -> response.transport));
        parts.put("expected hubs", outlook.expected(response -> response.hubs));
        parts.put("expected shortage", outlook.expected(response -> response.shortage));
        parts.put("expected holding", outlook.expected(response -> response.holding));
        ReportTable costs = new ReportTable(
                "costs",
                "Cost",
                parts.entrySet().stream()
                        .filter(part -> part.getValue() > Tolerances.EQUALITY)
                        .map(part -> Dataset.row("part", part.getKey(), "cost", Numbers.tidy(part.getValue())))
                        .toList());
        double demand = outlook.expected(StockReport::demand);
        List<String> headline = List.of(
                "Open " + Numbers.counted(outlook.open.size(), "warehouse") + ", for "
                        + Numbers.brief(outlook.openingCost + outlook.stockCost) + " with the stock.",
                Numbers.percent(demand == 0 ? 1 : 1 - outlook.expected(response -> response.unmet) / demand)
                        + " of the expected demand is met, and all of it in "
                        + outlook.responses.stream()
                                .filter(response -> response.unmet == 0)
                                .count() + " of " + Numbers.counted(outlook.responses.size(), "scenario") + ".");
        return new Report(
                List.of(
                        Report.Section.of(headline),
                        warehouses.section(15),
                        scenarios.section(6),
                        unserved.section(4),
                        costs.section()),
                List.of(warehouses.section(), scenarios.section(), unserved.section(300)),
                ReportTable.byName(List.of(warehouses, scenarios, unserved, costs)));
    }

    private static double demand(Response response) {
        return response.scenario.needs().stream()
                .mapToDouble(Scenario.Need::amount)
                .sum();
    }

    private Map<String, Object> warehouse(int site) {
        Size size = requireNonNull(outlook.open.get(site));
        Map<String, Object> row = size.id().isEmpty()
                ? region.network().site(site).row()
                : region.network().site(site).row("size", size.id());
        int[] items = IntStream.range(0, region.items().size())
                .filter(item -> outlook.stock[site][item] > 0)
                .toArray();
        row.put(
                "stock",
                IntStream.of(items)
                        .mapToObj(item -> Numbers.brief(outlook.stock[site][item]) + " "
                                + region.items().get(item))
                        .collect(Collectors.joining(", ")));
        if (Double.isFinite(size.capacity()) && size.capacity() > 0) {
            row.put(
                    "use",
                    Numbers.tidy(IntStream.of(items)
                                    .mapToDouble(item -> outlook.stock[site][item] * region.item(item, Catalog.SIZE))
                                    .sum()
                            / size.capacity()));
        }
        return row;
    }

    private Map<String, Object> scenario(Response response) {
        Map<String, Object> row = Dataset.row(
                "scenario",
                response.scenario.id(),
                "probability",
                response.scenario.probability(),
                "demand",
                Numbers.tidy(demand(response)),
                "unserved",
                Numbers.tidy(response.unmet),
                "transport",
                Numbers.tidy(response.transport));
        if (region.model() == StockModel.RELIABILITY) {
            row.put("reliable", response.isReliable());
        } else if (region.model() == StockModel.TWO_ECHELON) {
            row.put(
                    "hubs",
                    plan.openings().stream()
                            .filter(opening -> opening.scenario() == response.scenario.index())
                            .map(opening -> region.id(opening.site()))
                            .collect(Collectors.joining(", ")));
        }
        return row;
    }

    private String reason(Response response, Scenario.Need need) {
        Scenario scenario = response.scenario;
        int item = need.item();
        if (outlook.open.isEmpty()) {
            return "no warehouse is open";
        }
        List<Integer> inRange = outlook.open.keySet().stream()
                .filter(site -> Double.isFinite(scenario.routes().cost(item, site, need.site()))
                        && !Double.isNaN(region.worth(scenario, item, site, need.site())))
                .toList();
        if (inRange.isEmpty()) {
            return "out of range of the open warehouses";
        }
        List<Integer> stocked = inRange.stream()
                .filter(site -> response.left(site, item) > Tolerances.UNREPORTED)
                .toList();
        if (stocked.isEmpty()) {
            return !Levels.exceeds(region.item(item, StockTables.MAX_STOCK), outlook.total(item))
                    ? "no supply: max_stock is reached"
                    : "no supply: the stock in range is used up"
                            + (isSpent(Catalog.PREPARATION_BUDGET, outlook.openingCost + outlook.stockCost)
                                    ? ", and preparation_budget is spent"
                                    : "");
        }
        List<Pin> pins = stocked.stream()
                .flatMap(site -> region.pins().against(need.site(), site, scenario.id()))
                .distinct()
                .toList();
        if (region.model() == StockModel.COVERAGE
                && stocked.stream()
                        .noneMatch(site -> region.pins().allowsAssignment(need.site(), site, scenario.id()))) {
            return "the stock in range is ruled out by " + Pin.listed(pins);
        }
        double cheapest = stocked.stream()
                .mapToDouble(site -> scenario.routes().cost(item, site, need.site()))
                .min()
                .orElseThrow();
        if (cheapest > 0 && isSpent(Catalog.RESPONSE_BUDGET, response.transport)) {
            return "no budget for more transport";
        }
        return region.model() != StockModel.COVERAGE
                        && cheapest
                                >= region.item(item, StockTables.SHORTAGE_COST)
                                        + region.item(item, StockTables.HOLDING_COST)
                ? "transport would cost more than the shortage"
                : Cause.SEE_EXPLAIN;
    }

    private boolean isSpent(Column budget, double spent) {
        return spent >= (1 - Tolerances.UNREPORTED) * region.setting(budget);
    }
}
