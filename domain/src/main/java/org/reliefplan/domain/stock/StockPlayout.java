package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.WayTracer;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** A draw settles which scenario strikes, if any, and the plan's shipments for that one are made. */
final class StockPlayout implements Playout {
    private final Region region;
    private final SitingPlan plan;
    private final Outlook outlook;
    private final List<ScenarioPlayout> scenarios;
    private final double[] probabilities;

    StockPlayout(Region region, SitingPlan plan) {
        this.region = region;
        this.plan = plan;
        outlook = new Outlook(region, plan);
        Map<Integer, List<Flow>> flows = plan.flows().stream().collect(Collectors.groupingBy(Flow::scenario));
        Map<Object, WayTracer> tracers = new HashMap<>();
        scenarios = outlook.responses.stream()
                .map(response -> new ScenarioPlayout(
                        region,
                        outlook.stock,
                        response,
                        flows.getOrDefault(response.scenario.index(), List.of()),
                        tracers))
                .toList();
        probabilities =
                region.scenarios().stream().mapToDouble(Scenario::probability).toArray();
    }

    @Override
    public Aftermath play(Luck luck) {
        double[] weights = luck.weights(probabilities);
        int sites = region.network().size();
        double[] needed = new double[sites];
        double[] unmet = new double[sites];
        double[] chanceShort = new double[sites];
        double coverage = 0;
        double cost = outlook.openingCost + outlook.stockCost;
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0) {
                ScenarioPlayout.Outturn found = scenarios.get(at).play(luck);
                coverage += weights[at] * found.coverage();
                cost += weights[at] * found.cost();
                for (int site = 0; site < sites; site++) {
                    double isShort = found.unmet()[site] > Levels.slack(found.needed()[site]) ? weights[at] : 0;
                    needed[site] += weights[at] * found.needed()[site];
                    unmet[site] += isShort * found.unmet()[site];
                    chanceShort[site] += isShort;
                }
            }
        }
        return new Aftermath(
                DoubleStream.of(coverage, cost)
                        .skip(covers() ? 0 : 1)
                        .map(Numbers::tidy)
                        .toArray(),
                needed,
                unmet,
                chanceShort);
    }

    private boolean covers() {
        return region.model() == StockModel.COVERAGE;
    }

    @Override
    public void declare(Stakes stakes) {
        scenarios.forEach(scenario -> scenario.declare(stakes));
    }

    /** The warehouses and what is left of their stock stay. Hubs and shipments are chosen again, for the scenario that strikes. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Luck luck = struck.luck();
        double[] weights = luck.weights(probabilities);
        Map<String, Double> striking = new LinkedHashMap<>();
        region.scenarios().stream()
                .filter(scenario -> weights[scenario.index()] > 0)
                .forEach(scenario -> striking.put(scenario.id(), weights[scenario.index()]));
        if (striking.isEmpty() || outlook.open.isEmpty()) {
            return Optional.empty();
        }
        List<Map<String, Object>> stock = new ArrayList<>();
        double sunk = 0;
        for (Flow held : plan.flows().stream()
                .filter(flow -> flow.scenario() == Flow.ALWAYS)
                .toList()) {
            double left = ScenarioPlayout.left(region, luck, held.from(), held.item(), held.amount());
            sunk += (held.amount() - left) * region.item(held.item(), Catalog.UNIT_COST);
            stock.add(Dataset.row(
                    "site", region.id(held.from()), "item", region.items().get(held.item()), "amount", left));
        }
        struck.roads()
                .demand()
                .unforced()
                .set(
                        Catalog.SITES,
                        site -> site.text(Catalog.ROLE).equals("warehouse")
                                && !outlook.open.containsKey(struck.site(site, Catalog.ID)),
                        Catalog.ROLE,
                        "junction")
                .change(
                        StockTables.LINK_IMPACTS,
                        (impact, cells) -> impact.flag(Catalog.CLOSED)
                                ? cells
                                : Dataset.withCell(cells, Catalog.CLOSED.name(), ""))
                .edit(left -> left.withTable(StockTables.STOCK, stock)
                        .withSetting(StockTables.STOCK_RULE.name(), "as_is")
                        .withSetting(StockTables.RELIABILITY.name(), 0));
        outlook.open.forEach((site, size) -> struck.pinOpening(true, region.id(site), "size", size.id()));
        region.scenarios().get(0).hubs().list().stream()
                .filter(hub -> luck.isLost(hub.site()))
                .forEach(hub -> struck.pinOpening(false, region.id(hub.site())));
        Remainder all = covers() ? struck.remainder(0, sunk) : struck.remainder(sunk);
        return Optional.of(new Remainder(
                only(striking, all.toScore()), region.withShortagePriced(only(striking, all.toSolve())), all.sunk()));
    }

    private static Dataset only(Map<String, Double> scenarios, Dataset data) {
        Dataset left = data.withTable(
                StockTables.SCENARIOS,
                scenarios.entrySet().stream()
                        .map(each -> Dataset.row("id", each.getKey(), "probability", each.getValue()))
                        .toList());
        for (String table :
                List.of(Catalog.DEMAND, StockTables.SITE_IMPACTS, StockTables.LINK_IMPACTS, PinTable.NAME)) {
            left = left.withTable(
                    table,
                    data.rows(table).stream()
                            .filter(row -> Cells.textOf(row, StockTables.SCENARIO)
                                    .map(scenarios::containsKey)
                                    .orElse(true))
                            .toList());
        }
        return left;
    }
}
