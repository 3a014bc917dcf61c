package org.reliefplan.domain.stock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.OpeningRows;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Stock plans as tables. */
final class StockPlanTables {
    private static final String SHIPMENTS = "shipments";
    private static final String RELIABLE = "reliable";

    private static final List<TableUse> TABLES = List.of(
            TableUse.needs(OpeningRows.NAME, Catalog.SITE).with(OpeningRows.SIZE, StockTables.SCENARIO),
            TableUse.needs(StockTables.STOCK, Catalog.SITE, Catalog.ITEM, OpeningRows.AMOUNT),
            TableUse.needs(SHIPMENTS, StockTables.SCENARIO, Catalog.FROM, Catalog.TO, Catalog.ITEM, OpeningRows.AMOUNT)
                    .with(ArcRows.LINK),
            TableUse.accepts(RELIABLE, StockTables.SCENARIO));

    private StockPlanTables() {}

    static Map<String, List<Map<String, Object>>> write(StockProblem problem, SitingPlan plan) {
        Region region = problem.region();
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(
                OpeningRows.NAME,
                plan.openings().stream()
                        .map(opening -> opening.scenario() == Flow.ALWAYS
                                ? OpeningRows.write(region.network(), region.warehouses(), opening)
                                : Dataset.row(
                                        "site",
                                        region.id(opening.site()),
                                        "scenario",
                                        region.scenarios()
                                                .get(opening.scenario())
                                                .id()))
                        .toList());
        tables.put(
                StockTables.STOCK,
                plan.flows().stream()
                        .filter(flow -> flow.scenario() == Flow.ALWAYS)
                        .map(flow -> Dataset.row(
                                "site",
                                region.id(flow.from()),
                                "item",
                                region.items().get(flow.item()),
                                "amount",
                                flow.amount()))
                        .toList());
        tables.put(
                SHIPMENTS,
                plan.flows().stream()
                        .filter(flow -> flow.scenario() != Flow.ALWAYS)
                        .map(flow -> {
                            Scenario scenario = region.scenarios().get(flow.scenario());
                            Map<String, Object> row = Dataset.row(
                                    "scenario",
                                    scenario.id(),
                                    "from",
                                    region.id(flow.from()),
                                    "to",
                                    region.id(flow.to()),
                                    "item",
                                    region.items().get(flow.item()),
                                    "amount",
                                    flow.amount());
                            return flow.link() == 0 || flow.link() == firstLink(scenario, flow.from(), flow.to())
                                    ? row
                                    : Dataset.withCell(row, ArcRows.LINK.name(), flow.link());
                        })
                        .toList());
        if (region.model() == StockModel.RELIABILITY) {
            tables.put(
                    RELIABLE,
                    problem.reliable(plan).stream()
                            .map(scenario -> Dataset.row("scenario", scenario.id()))
                            .toList());
        }
        return tables;
    }

    private static int firstLink(Scenario scenario, int from, int to) {
        return scenario.routes().step(from, to, 0).map(Routes.Step::link).orElse(0);
    }

    static SitingPlan read(
            StockProblem problem,
            Map<String, List<Map<String, Object>>> tables,
            Faults faults,
            List<Violation> violations) {
        Region region = problem.region();
        Network network = region.network();
        Map<String, Scenario> scenarios =
                region.scenarios().stream().collect(Collectors.toMap(Scenario::id, scenario -> scenario));
        Sheets sheets = TableReader.readAlone(
                tables,
                TABLES,
                Map.of(
                        Catalog.SITES,
                        network.siteIds(),
                        Catalog.ITEMS,
                        Set.copyOf(region.items()),
                        StockTables.SCENARIOS,
                        scenarios.keySet()),
                faults);
        faults.throwIfAny();
        List<Opening> openings = new ArrayList<>();
        for (Row row : sheets.rows(OpeningRows.NAME)) {
            Scenario scenario =
                    region.model() == StockModel.TWO_ECHELON ? scenarios.get(row.text(StockTables.SCENARIO)) : null;
            OpeningRows.read(
                            network,
                            scenario == null ? region.warehouses() : scenario.hubs(),
                            row,
                            scenario == null ? Flow.ALWAYS : scenario.index(),
                            violations)
                    .ifPresent(openings::add);
        }
        List<Flow> flows = new ArrayList<>();
        sheets.rows(StockTables.STOCK)
                .forEach(row -> flows.add(Flow.stock(
                        network.indexOf(row.text(Catalog.SITE)),
                        region.items().indexOf(row.text(Catalog.ITEM)),
                        OpeningRows.amount(row, row.text(Catalog.SITE), violations))));
        for (Row row : sheets.rows(SHIPMENTS)) {
            Scenario scenario = requireNonNull(scenarios.get(row.text(StockTables.SCENARIO)));
            int from = network.indexOf(row.text(Catalog.FROM));
            int to = network.indexOf(row.text(Catalog.TO));
            int link = region.model() != StockModel.RELIABILITY
                    ? 0
                    : row.has(ArcRows.LINK) ? (int) row.number(ArcRows.LINK) : firstLink(scenario, from, to);
            flows.add(new Flow(
                    scenario.index(),
                    from,
                    to,
                    region.items().indexOf(row.text(Catalog.ITEM)),
                    link,
                    OpeningRows.amount(row, row.text(Catalog.TO), violations)));
        }
        SitingPlan plan = SitingPlan.of(openings, flows);
        List<String> reliable = sheets.rows(RELIABLE).isEmpty()
                ? List.of()
                : problem.reliable(plan).stream().map(Scenario::id).toList();
        sheets.rows(RELIABLE).stream()
                .map(row -> row.text(StockTables.SCENARIO))
                .filter(id -> !reliable.contains(id))
                .forEach(id -> violations.add(Violation.overall(
                        "reliability", 1, id + " is named reliable, but has unmet demand or passes max_average_km")));
        return plan;
    }
}
