package org.reliefplan.planner.stock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.linear.MinCostFlow;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/** Today's stock as it lies, beside the same amounts at their best places, and the transfers between the two. */
public record Restock(Outcome today, Outcome placed, List<Map<String, Object>> transfers) {
    /** The stock is already bought, so no budget for buying it applies. */
    public static Restock of(Dataset data, Solvers solvers, Deadline cancellation, double seconds) {
        if (!(Models.read(data) instanceof StockProblem problem)
                || data.rows(StockTables.STOCK).isEmpty()) {
            throw new FaultyInput(
                    data.file(),
                    "restock needs a stock model, and a table stock with the site, item and amount held today");
        }
        Region region = problem.region();
        double budget = region.setting(Catalog.PREPARATION_BUDGET);
        double paid = region.warehouses().list().stream()
                .mapToDouble(warehouse -> {
                    IntToDoubleFunction held = item -> region.held(warehouse.site(), item);
                    return IntStream.range(0, region.items().size())
                                    .mapToDouble(
                                            item -> held.applyAsDouble(item) * region.item(item, Catalog.UNIT_COST))
                                    .sum()
                            + (IntStream.range(0, region.items().size()).anyMatch(item -> held.applyAsDouble(item) > 0)
                                    ? warehouse.sizes().get(0).openCost()
                                    : 0);
                })
                .sum();
        Dataset bought = Double.isFinite(budget)
                ? data.withSetting(Catalog.PREPARATION_BUDGET.name(), Math.max(budget, paid))
                : data;
        Deadline end = cancellation.atMost(seconds);
        Outcome today = solve(bought, "as_is", solvers, cancellation, 0.3 * end.secondsLeft(), List.of());
        Outcome placed = solve(
                bought,
                "same_total",
                solvers,
                cancellation,
                end.secondsLeft(),
                today.standings().isEmpty() ? List.of() : List.of(today.plan()));
        return new Restock(
                today,
                placed,
                placed.standings().isEmpty()
                        ? List.of()
                        : transfers(region, problem.readPlan(placed.plan(), new Faults(""), new ArrayList<>())));
    }

    /** Where the stock cannot reach the wanted reliability, it is shown without that rule. */
    private static Outcome solve(
            Dataset data,
            String rule,
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            List<Map<String, List<Map<String, Object>>>> starts) {
        Dataset ruled = data.withSetting(StockTables.STOCK_RULE.name(), rule);
        Deadline end = cancellation.atMost(seconds);
        Outcome outcome = new Solve(ruled, solvers, cancellation, 0.7 * seconds, 0)
                .startingFrom(starts)
                .run(snapshot -> {});
        return !outcome.standings().isEmpty()
                ? outcome
                : new Solve(
                                ruled.withSetting(StockTables.RELIABILITY.name(), 0),
                                solvers,
                                cancellation,
                                Math.max(1, end.secondsLeft()),
                                0)
                        .startingFrom(starts)
                        .run(snapshot -> {});
    }

    /** The fewest unit-km. Sites with no known way between them are paired last. */
    private static List<Map<String, Object>> transfers(Region region, SitingPlan plan) {
        List<Map<String, Object>> rows = new ArrayList<>();
        int[] sites =
                region.warehouses().list().stream().mapToInt(Facility::site).toArray();
        ToDoubleBiFunction<Integer, Integer> km = (from, to) -> Double.isFinite(
                        region.routes().km(from, to))
                ? region.routes().km(from, to)
                : region.network().site(from).greatCircleKm(region.network().site(to));
        for (int each = 0; each < region.items().size(); each++) {
            int item = each;
            double[] spare = IntStream.of(sites)
                    .mapToDouble(site -> region.held(site, item))
                    .toArray();
            plan.flows().stream()
                    .filter(flow -> flow.scenario() == Flow.ALWAYS && flow.item() == item)
                    .forEach(flow -> spare[region.warehouses().placeOfSite()[flow.from()]] -= flow.amount());
            MinCostFlow flow = new MinCostFlow(sites.length + 2);
            Map<Integer, List<Integer>> pairs = new LinkedHashMap<>();
            for (int from = 0; from < sites.length; from++) {
                flow.add(
                        spare[from] > 0 ? sites.length : from,
                        spare[from] > 0 ? from : sites.length + 1,
                        Math.abs(spare[from]),
                        0,
                        0);
                for (int to = 0; to < sites.length && spare[from] > 0; to++) {
                    double way = km.applyAsDouble(sites[from], sites[to]);
                    if (spare[to] < 0) {
                        pairs.put(
                                flow.add(from, to, spare[from], 0, Double.isNaN(way) ? 1e5 : way),
                                List.of(sites[from], sites[to]));
                    }
                }
            }
            flow.send(sites.length, sites.length + 1, Double.POSITIVE_INFINITY);
            pairs.forEach((arc, pair) -> {
                if (flow.flow(arc) > Tolerances.UNREPORTED) {
                    Map<String, Object> row = Dataset.row(
                            "item",
                            region.items().get(item),
                            "from",
                            region.id(pair.get(0)),
                            "to",
                            region.id(pair.get(1)),
                            "amount",
                            Numbers.tidy(flow.flow(arc)));
                    double way = km.applyAsDouble(pair.get(0), pair.get(1));
                    rows.add(Double.isNaN(way) ? row : Dataset.withCell(row, "km", Numbers.tidy(way)));
                }
            });
        }
        return rows;
    }

    public List<Report.Section> sections() {
        if (today.standings().isEmpty() || placed.standings().isEmpty()) {
            return Summary.of(today.standings().isEmpty() ? today : placed);
        }
        List<List<String>> table = new ArrayList<>(List.of(List.of("", "Today", "Best placed")));
        IntStream.range(0, today.standings().size())
                .forEach(level -> table.add(List.of(
                        today.standings().get(level).name(),
                        Numbers.brief(today.standings().get(level).value()),
                        Numbers.brief(placed.standings().get(level).value()))));
        today.measures()
                .forEach((name, value) -> table.add(List.of(
                        name,
                        Numbers.brief(value),
                        Numbers.brief(requireNonNull(placed.measures().get(name))))));
        table.add(List.of("gap", Summary.gapInBrief(today), Summary.gapInBrief(placed)));
        return List.of(
                Report.Section.table("", table),
                transfers.isEmpty()
                        ? Report.Section.of(List.of("No transfer was found that does better."))
                        : new ReportTable("", "Transfers; their own cost is not counted above", transfers).section());
    }
}
