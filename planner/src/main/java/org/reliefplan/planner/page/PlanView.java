package org.reliefplan.planner.page;

import static java.util.Objects.requireNonNull;
import static org.reliefplan.domain.table.Cells.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.TransportTables;
import org.reliefplan.io.file.Csv;
import org.reliefplan.planner.explain.Shortfalls;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;

/** All that a page shows of one result. */
public final class PlanView {
    /** For each table that moves something: where from, where to, and how much. */
    private static final Map<String, List<String>> FLOWS = Map.of(
            "flows", List.of("from", "to", "amount"),
            "shipments", List.of("from", "to", "amount"),
            "assignments", List.of("centre", "site", "amount"),
            "people", List.of("from", "to", "count"),
            "kits", List.of("from", "to", "amount"));

    public static final String FORM = "2";

    private static final int MOST_ROWS = 100_000;

    private final Outcome outcome;
    private final Dataset data;
    private final MapView map;

    private PlanView(Outcome outcome) {
        this.outcome = outcome;
        data = outcome.prepared().data();
        map = new MapView(data);
    }

    public static Map<String, Object> of(Outcome outcome) {
        return new PlanView(outcome).json();
    }

    private Map<String, Object> json() {
        Timeline timeline = new Timeline(outcome, map);
        List<Map<String, Object>> hops = timeline.hops();
        PlanWays ways = new PlanWays(data, outcome.plan());
        RoadLoads loads = new RoadLoads(ways);
        List<Map<String, Object>> flows = flows(hops, loads);
        List<Map<String, Object>> shortfalls =
                outcome.standings().isEmpty() ? List.of() : Shortfalls.of(data, outcome.plan(), outcome.report());
        return Dataset.row(
                "form",
                FORM,
                "name",
                data.name(),
                "model",
                data.model(),
                "source",
                data.source(),
                "status",
                outcome.status(),
                "seconds",
                Numbers.tidy(outcome.seconds()),
                "verdict",
                outcome.standings().isEmpty() ? "" : Summary.verdict(outcome),
                "summary",
                sections(Summary.findings(outcome)),
                "handouts",
                new DriverSheets(outcome, ways, hops).json(),
                "warnings",
                outcome.warnings(),
                "levels",
                outcome.standings().stream().map(ResultJson::level).toList(),
                "measures",
                outcome.measures(),
                "goals",
                goals(),
                "progress",
                outcome.history().stream().map(History.Moment::row).toList(),
                "map",
                map.json(flows.stream()
                        .map(flow -> new int[] {index(flow, "from"), index(flow, "to")})
                        .toList()),
                "open",
                outcome.plan().getOrDefault("openings", List.of()).stream()
                        .map(row -> map.site(row, "site"))
                        .distinct()
                        .toList(),
                "repairs",
                outcome.plan().getOrDefault("repairs", List.of()).stream()
                        .map(row -> Dataset.row(
                                "from",
                                map.site(row, "from"),
                                "to",
                                map.site(row, "to"),
                                "row",
                                row.getOrDefault("link", 0)))
                        .toList(),
                "shortfalls",
                shortfalls.stream().map(this::shortfall).toList(),
                "flows",
                flows,
                "loads",
                loads.json(),
                "items",
                items(),
                "clock",
                timeline.isByDay() ? "day" : outcome.plan().containsKey("stops") ? "time" : "minute",
                "hops",
                hops,
                "unmet",
                timeline.unmet(),
                "tables",
                tables(shortfalls));
    }

    /** By id, with empty text where one has no name or unit. */
    private Map<String, Object> items() {
        Map<String, Object> items = new LinkedHashMap<>();
        data.rows(Catalog.ITEMS)
                .forEach(item -> items.put(
                        Cells.textOf(item, Catalog.ID).orElse(""),
                        Dataset.row(
                                "name",
                                Cells.textOf(item, Catalog.NAME).orElse(""),
                                "unit",
                                Cells.textOf(item, Column.text("unit", "")).orElse(""))));
        return items;
    }

    private static int index(Map<String, Object> row, String column) {
        return (Integer) requireNonNull(row.get(column));
    }

    private Map<String, Object> shortfall(Map<String, Object> row) {
        return Dataset.row(
                "site",
                map.site(row, "site"),
                "amount",
                map.weight(row) * figure(row, "unserved"),
                "reason",
                row.getOrDefault("reason", ""));
    }

    static List<Map<String, Object>> sections(List<Report.Section> sections) {
        return sections.stream()
                .filter(section -> !section.sentences().isEmpty()
                        || !section.table().isEmpty()
                        || !section.title().isEmpty())
                .map(section -> Dataset.row(
                        "title", section.title(), "sentences", section.sentences(), "table", section.table()))
                .toList();
    }

    /** Summed by their ends. Kits are kept apart, since they do not add to people. Those that follow roads are also added to the loads of these. */
    private List<Map<String, Object>> flows(List<Map<String, Object>> hops, RoadLoads loads) {
        Map<List<Object>, Double> sums = new LinkedHashMap<>();
        outcome.plan().forEach((table, rows) -> Optional.ofNullable(FLOWS.get(table))
                .ifPresent(columns -> rows.forEach(row -> {
                    int from = map.site(row, columns.get(0));
                    int to = map.site(row, columns.get(1));
                    String kind = table.matches("people|kits") ? table : "aid";
                    double amount = map.weight(row) * figure(row, columns.get(2));
                    sums.merge(
                            List.of(from, to, kind, !(map.hasRoads() && loads.add(from, to, row, kind, amount))),
                            amount,
                            Double::sum);
                })));
        for (Map<String, Object> hop : hops) {
            if (figure(hop, "load") > 0
                    && (!(hop.get("part") instanceof List<?> part)
                            || part.get(0).equals(0.0))) {
                boolean onRoads = map.hasRoads()
                        && !hop.containsKey("straight")
                        && loads.add(
                                index(hop, "from"),
                                index(hop, "to"),
                                figure(hop, "link") > 0 ? Map.of("link", figure(hop, "link")) : Map.of(),
                                "aid",
                                figure(hop, "load"));
                if (!onRoads) {
                    sums.merge(
                            List.of(index(hop, "from"), index(hop, "to"), "aid", true),
                            figure(hop, "load"),
                            Double::sum);
                }
            }
        }
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue() > 0 && !sum.getKey().contains(-1))
                .map(sum -> Dataset.row(
                        "from",
                        sum.getKey().get(0),
                        "to",
                        sum.getKey().get(1),
                        "kind",
                        sum.getKey().get(2),
                        "straight",
                        sum.getKey().get(3),
                        "amount",
                        Numbers.tidy(sum.getValue())))
                .toList();
    }

    /** Each with its target, or where the model has none, its ideal. */
    private List<Map<String, Object>> goals() {
        List<Map<String, Object>> goals = new ArrayList<>();
        Map<String, Object> aims = new LinkedHashMap<>();
        boolean byIdeals = outcome.prepared().recorded().containsKey("scales");
        if (outcome.prepared().recorded().get("scales") instanceof Map<?, ?> scales) {
            scales.forEach((goal, scale) -> {
                if (scale instanceof Map<?, ?> ends && ends.get("ideal") instanceof Number ideal) {
                    aims.put(goal.toString(), ideal);
                }
            });
        } else if (outcome.standings().stream().anyMatch(level -> level.name().equals("deviation"))) {
            data.rows(Catalog.GOALS).stream()
                    .filter(row -> Cells.numberOf(row, Catalog.WEIGHT).orElse(0) > 0)
                    .forEach(row -> Cells.numberOf(row, TransportTables.TARGET)
                            .ifPresent(target -> aims.put(
                                    Text.keyword(Cells.textOf(row, Catalog.GOAL).orElse("")), target)));
        }
        aims.forEach((goal, aim) -> Optional.ofNullable(outcome.measures().get(goal))
                .ifPresent(value -> goals.add(Dataset.row(
                        "goal",
                        goal,
                        "value",
                        value,
                        "aim",
                        aim,
                        "kind",
                        byIdeals ? "ideal" : "target",
                        "high",
                        Stream.of(Goal.values()).anyMatch(each -> each.word().equals(goal) && each.wantedHigh())))));
        return goals;
    }

    private List<Map<String, Object>> tables(List<Map<String, Object>> shortfalls) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>(Map.of("unserved", shortfalls));
        outcome.plan().forEach(tables::putIfAbsent);
        outcome.report()
                .tables()
                .forEach((name, rows) ->
                        tables.putIfAbsent(outcome.plan().containsKey(name) ? name + " explained" : name, rows));
        return tables.entrySet().stream()
                .filter(table -> !table.getValue().isEmpty())
                .map(table -> table(table.getKey(), table.getValue()))
                .toList();
    }

    public static Map<String, Object> table(String name, List<Map<String, Object>> rows) {
        List<String> columns = Csv.columnsOf(rows);
        return Dataset.row(
                "name",
                name,
                "columns",
                columns,
                "total",
                rows.size(),
                "rows",
                rows.stream()
                        .limit(MOST_ROWS)
                        .map(row -> columns.stream()
                                .map(column -> row.getOrDefault(column, ""))
                                .toList())
                        .toList());
    }
}
