package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.OpeningRows;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;

/** The levels of the stock models. */
public record StockProblem(Region region) implements Playable<SitingPlan> {
    private boolean covers() {
        return region.model() == StockModel.COVERAGE;
    }

    @Override
    public List<String> levelNames() {
        return covers() ? List.of("coverage", "cost") : List.of("cost");
    }

    @Override
    public OptionalDouble ceiling(int level) {
        return level == 0 && covers() ? OptionalDouble.of(region.mostCoverage()) : OptionalDouble.empty();
    }

    @Override
    public Evaluation check(SitingPlan plan) {
        Outlook outlook = new Outlook(region, plan);
        region.pins().check(() -> writePlan(plan), outlook.tally.violations());
        double cost = Numbers.tidy(outlook.openingCost + outlook.stockCost + outlook.expected(Response::cost));
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("warehouses", (double) outlook.open.size());
        measures.put("preparation_cost", Numbers.tidy(outlook.openingCost + outlook.stockCost));
        measures.put("expected_transport", Numbers.tidy(outlook.expected(response -> response.transport)));
        measures.put("expected_unmet", Numbers.tidy(outlook.expected(response -> response.unmet)));
        measures.put("reliability", Numbers.tidy(outlook.expected(response -> response.isReliable() ? 1 : 0)));
        return new Evaluation(
                covers()
                        ? new double[] {
                            Numbers.tidy(region.mostCoverage() - outlook.expected(response -> response.coverage)), cost
                        }
                        : new double[] {cost},
                measures,
                outlook.tally.violations());
    }

    /** The scenarios in which the plan meets all demand within the average distances. */
    public List<Scenario> reliable(SitingPlan plan) {
        return new Outlook(region, plan)
                .responses.stream()
                        .filter(Response::isReliable)
                        .map(response -> response.scenario)
                        .toList();
    }

    @Override
    public SitingPlan idlePlan() {
        return SitingPlan.IDLE;
    }

    /** Scenarios that no plan can meet, because of the total stock or a site that no goods reach. */
    @Override
    public List<Conflict> evidentConflicts() {
        Map<Scenario, String> hopeless = new LinkedHashMap<>();
        for (Scenario scenario :
                region.setting(StockTables.RELIABILITY) > 0 ? region.scenarios() : List.<Scenario>of()) {
            BitSet reached = scenario.routes()
                    .network()
                    .reachable(site -> region.warehouses().has(site) && scenario.usable(site) > 0, arc -> true);
            scenario.needs().stream()
                    .filter(need -> scenario.routes().hasLinks() && !reached.get(need.site()))
                    .findFirst()
                    .ifPresent(need -> hopeless.put(
                            scenario,
                            "no usable stock can reach "
                                    + region.network().site(need.site()).label()));
            IntStream.range(0, region.items().size())
                    .filter(item -> Levels.exceeds(scenario.demand(item), region.item(item, StockTables.MAX_STOCK)))
                    .findFirst()
                    .ifPresent(item -> hopeless.put(
                            scenario, "it needs more " + region.items().get(item) + " than max_stock"));
        }
        double possible = region.scenarios().stream()
                .filter(scenario -> !hopeless.containsKey(scenario))
                .mapToDouble(Scenario::probability)
                .sum();
        return Levels.exceeds(region.setting(StockTables.RELIABILITY), possible)
                ? unreliable(hopeless, possible, false)
                : List.of();
    }

    /** The setting {@code reliability} and the scenarios that keep it from being met, each with its reason. */
    public List<Conflict> unreliable(Map<Scenario, String> hopeless, double possible, boolean reached) {
        return Stream.concat(
                        Stream.of(new Conflict(
                                TableUse.SETTINGS,
                                0,
                                StockTables.RELIABILITY.name(),
                                region.setting(StockTables.RELIABILITY),
                                Numbers.tidy(possible),
                                reached,
                                "too few scenarios can be met in full together")),
                        hopeless.entrySet().stream()
                                .map(each -> new Conflict(
                                        StockTables.SCENARIOS,
                                        each.getKey().row().position(),
                                        each.getKey().id(),
                                        Double.NaN,
                                        Double.NaN,
                                        false,
                                        each.getValue())))
                .toList();
    }

    /** Drops the stock that no scenario draws on, and then the idle openings. */
    @Override
    public SitingPlan trimmed(SitingPlan plan) {
        Outlook outlook = new Outlook(region, plan);
        SitingPlan lean = SitingPlan.of(
                plan.openings(),
                plan.flows().stream()
                        .map(flow -> flow.scenario() != Flow.ALWAYS
                                ? flow
                                : flow.of(Math.min(
                                        flow.amount(),
                                        outlook.responses.stream()
                                                .mapToDouble(response -> drawn(response, flow))
                                                .max()
                                                .orElse(0))))
                        .toList());
        Evaluation found = check(lean);
        return (found.valid() && Levels.compare(found.levels(), check(plan).levels()) <= 0 ? lean : plan)
                .withoutIdleOpenings(this);
    }

    private double drawn(Response response, Flow held) {
        Scenario scenario = response.scenario;
        double needed = scenario.demand(held.from(), held.item())
                - response.gained.getOrDefault(List.of(held.from(), held.item()), 0.0);
        return region.model() != StockModel.RELIABILITY
                ? needed
                : scenario.usable(held.from()) == 0 ? 0 : needed / scenario.usable(held.from());
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(SitingPlan plan) {
        return StockPlanTables.write(this, plan);
    }

    @Override
    public SitingPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return StockPlanTables.read(this, tables, faults, violations);
    }

    @Override
    public Report report(SitingPlan plan) {
        return new StockReport(region, plan).report();
    }

    @Override
    public List<Charge> charges(SitingPlan plan) {
        Outlook outlook = new Outlook(region, plan);
        int level = levelNames().size() - 1;
        List<Charge> charges = new ArrayList<>();
        if (covers()) {
            charges.add(Charge.overall("coverage missed", 0, check(plan).levels()[0]));
        }
        new TreeMap<>(outlook.open)
                .forEach((site, size) ->
                        charges.add(new Charge("opening cost", level, region.id(site), size.openCost())));
        plan.flows().stream()
                .filter(flow -> flow.scenario() == Flow.ALWAYS)
                .forEach(held -> charges.add(new Charge(
                        "stock cost",
                        level,
                        region.items().get(held.item()) + " at " + region.id(held.from()),
                        held.amount() * region.item(held.item(), Catalog.UNIT_COST))));
        for (Response response : outlook.responses) {
            BiConsumer<String, Double> expect = (name, cost) -> charges.add(
                    new Charge(name, level, response.scenario.id(), response.scenario.probability() * cost));
            expect.accept("transport cost", response.transport);
            if (!covers()) {
                expect.accept("shortage cost", response.shortage);
                expect.accept(
                        region.model() == StockModel.RELIABILITY ? "holding cost" : "opening cost",
                        response.holding + response.hubs);
            }
        }
        return charges;
    }

    @Override
    public Map<String, List<Map<String, Object>>> options() {
        return Map.of(
                OpeningRows.NAME,
                Stream.concat(
                                region.warehouses().list().stream()
                                        .map(warehouse -> Dataset.row("site", region.id(warehouse.site()))),
                                region.scenarios().stream()
                                        .filter(scenario -> region.model() == StockModel.TWO_ECHELON)
                                        .flatMap(scenario -> scenario.hubs().list().stream()
                                                .map(hub -> Dataset.row(
                                                        "site", region.id(hub.site()), "scenario", scenario.id()))))
                        .toList());
    }

    @Override
    public Playout playout(SitingPlan plan) {
        return new StockPlayout(region, plan);
    }

    @Override
    public Set<Peril> perils() {
        return region.model() == StockModel.RELIABILITY
                ? Peril.allBut(Peril.VEHICLE_LOSS, Peril.TRAVEL_TIME)
                : Peril.allBut(Peril.VEHICLE_LOSS);
    }

    @Override
    public boolean countsShortage() {
        return region.countsShortage();
    }
}
