package org.reliefplan.planner.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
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
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/** Today's stock as it lies, beside the same amounts at their best places, and the transfers between the two. */
public record Restock(Outcome today, Outcome placed, List<Map<String, Object>> transfers, List<String> notes) {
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
        Dataset unreliable = region.withShortagePriced(bought).withSetting(StockTables.RELIABILITY.name(), 0);
        boolean reliable = region.setting(StockTables.RELIABILITY) > 0;
        List<Dataset> forms = reliable ? List.of(bought, unreliable) : List.of(unreliable);
        Outcome today = solve(forms, "as_is", solvers, cancellation, 0.3 * end.secondsLeft(), List.of());
        Outcome placed = solve(
                forms,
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
                        : transfers(region, problem.readPlan(placed.plan(), new Faults(""), new ArrayList<>())),
                Stream.of(today, placed).anyMatch(each -> !each.prepared()
                                .data()
                                .rows(Catalog.ITEMS)
                                .equals(data.rows(Catalog.ITEMS)))
                        ? List.of(
                                "No item has a shortage_cost, so a shortage was priced at 100 times the dearest delivery, and is part of the cost.")
                        : List.of());
    }

    /** Where the stock cannot reach the wanted reliability, it is shown without that rule. */
    private static Outcome solve(
            List<Dataset> forms,
            String rule,
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            List<Map<String, List<Map<String, Object>>>> starts) {
        Deadline end = cancellation.atMost(seconds);
        BiFunction<Dataset, Double, Outcome> solved = (data, time) -> new Solve(
                        data.withSetting(StockTables.STOCK_RULE.name(), rule), solvers, cancellation, time, 0)
                .startingFrom(starts)
                .run(snapshot -> {});
        Outcome outcome = solved.apply(forms.get(0), forms.size() == 1 ? seconds : 0.7 * seconds);
        return !outcome.standings().isEmpty() || forms.size() == 1
                ? outcome
                : solved.apply(forms.get(1), Math.max(1, end.secondsLeft()));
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
}
