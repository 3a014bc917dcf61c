package org.reliefplan.constraints.stock;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.constraints.location.SitingConstraints;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Routes;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;

/** The rules and levels of the stock models. */
final class StockConstraints extends SitingConstraints {
    private final Region region;
    private final int costLevel;

    StockConstraints(Region region, Guide<Steering> guide) {
        super(guide);
        this.region = region;
        costLevel = region.model() == StockModel.COVERAGE ? 1 : 0;
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<ScenarioTotals> scenarios = scenarios(factory);
        Stream<Constraint> levels =
                switch (region.model()) {
                    case COVERAGE -> Stream.of(coverageMissed(scenarios));
                    case TWO_ECHELON -> Stream.of(shortageCost(scenarios));
                    case RELIABILITY -> Stream.of(shortageCost(scenarios), holdingCost(scenarios));
                };
        return guide.with(
                factory,
                Stream.concat(
                                Stream.of(
                                        oneSize(factory),
                                        openCount(factory),
                                        pins(factory),
                                        openBeforeUse(factory, scenarios),
                                        capacity(factory, scenarios),
                                        range(scenarios),
                                        demand(scenarios),
                                        supplyAndStock(factory, scenarios),
                                        budgets(factory, scenarios),
                                        balance(scenarios),
                                        oneSource(scenarios),
                                        reliability(scenarios),
                                        openingCost(factory),
                                        stockCost(factory),
                                        transportCost(scenarios)),
                                levels)
                        .toArray(Constraint[]::new));
    }

    @Override
    protected Facilities facilities(int scenario) {
        return scenario == Flow.ALWAYS
                ? region.warehouses()
                : region.scenarios().get(scenario).hubs();
    }

    @Override
    protected UniConstraintStream<Flow> forbiddenFlows(ConstraintFactory factory) {
        return factory.forEach(Shipments.class)
                .filter(sent -> !region.pins().isEmpty())
                .flattenLast(sent -> sent.value().stream()
                        .filter(flow -> !region.pins()
                                        .allowsAssignment(
                                                flow.to(),
                                                flow.from(),
                                                sent.scenario().id())
                                || !region.allows(
                                        sent.scenario(), new Routes.Step(flow.from(), flow.to(), flow.link(), 0, 0, 0)))
                        .toList());
    }

    /** By warehouse and item. */
    private UniConstraintStream<double[][]> stock(ConstraintFactory factory) {
        return factory.forEach(Holding.class)
                .groupBy(ConstraintCollectors.toList())
                .map(holdings -> {
                    double[][] stock = new double[region.warehouses().count()]
                            [region.items().size()];
                    holdings.forEach(holding -> holding.value()
                            .forEach(held -> stock[region.warehouses().placeOfSite()[held.from()]][held.item()] +=
                                    held.amount()));
                    return stock;
                });
    }

    UniConstraintStream<ScenarioTotals> scenarios(ConstraintFactory factory) {
        return factory.forEach(Shipments.class)
                .join(stock(factory))
                .map((shipments, stock) -> new ScenarioTotals(region, shipments, stock));
    }

    private double sumOver(Holding holding, Column perUnit) {
        return holding.value().stream()
                .mapToDouble(held -> held.amount() * region.item(held.item(), perUnit))
                .sum();
    }

    /** The sum does not depend on the order in which the parts came. */
    private static double sum(List<Double> parts) {
        return parts.stream().mapToDouble(part -> part).sorted().sum();
    }

    private static Constraint rule(String name, UniConstraintStream<Double> excesses) {
        return Scores.rule(name, excesses, excess -> excess);
    }

    private record Use(int site, int scenario) {}

    Constraint openBeforeUse(ConstraintFactory factory, UniConstraintStream<ScenarioTotals> scenarios) {
        return Scores.rule(
                "open before use",
                factory.forEach(Holding.class)
                        .filter(holding -> !holding.value().isEmpty())
                        .map(holding -> new Use(holding.site(), Flow.ALWAYS))
                        .concat(scenarios.flattenLast(totals -> totals.hubLoads.keySet().stream()
                                .map(hub -> new Use(hub, totals.scenario.index()))
                                .toList()))
                        .ifNotExists(
                                FacilityOpening.class,
                                Joiners.equal(Use::site, FacilityOpening::site),
                                Joiners.equal(Use::scenario, FacilityOpening::occasion)),
                use -> 1);
    }

    /** Of warehouses, hubs and links. */
    Constraint capacity(ConstraintFactory factory, UniConstraintStream<ScenarioTotals> scenarios) {
        return rule(
                "capacity",
                factory.forEach(Holding.class)
                        .join(FacilityOpening.class, Joiners.equal(Holding::site, FacilityOpening::site))
                        .map((holding, opening) -> Scores.excess(
                                sumOver(holding, Catalog.SIZE), size(opening).capacity()))
                        .concat(scenarios.map(totals -> totals.overCapacity)));
    }

    Constraint range(UniConstraintStream<ScenarioTotals> scenarios) {
        return Scores.rule("range", scenarios, totals -> totals.outOfRange);
    }

    Constraint demand(UniConstraintStream<ScenarioTotals> scenarios) {
        return Scores.rule("demand", scenarios, totals -> totals.overDemand);
    }

    /** No more leaves a site than it has, and the stock keeps {@code max_stock} and the {@code stock_rule}. */
    Constraint supplyAndStock(ConstraintFactory factory, UniConstraintStream<ScenarioTotals> scenarios) {
        return rule(
                "supply and stock",
                stock(factory).map(this::misstocked).concat(scenarios.map(totals -> totals.overStock)));
    }

    private double misstocked(double[][] stock) {
        DoubleBinaryOperator apart = (one, other) -> Scores.excess(one, other) + Scores.excess(other, one);
        double wrong = 0;
        for (int item = 0; item < region.items().size(); item++) {
            double total = 0;
            for (int place = 0; place < stock.length; place++) {
                total += stock[place][item];
                wrong += Scores.excess(
                        region.least(region.warehouses().get(place).site(), item), stock[place][item]);
                wrong += region.keepsStockInPlace()
                        ? apart.applyAsDouble(
                                stock[place][item],
                                region.held(region.warehouses().get(place).site(), item))
                        : 0;
            }
            wrong += Scores.excess(total, region.item(item, StockTables.MAX_STOCK))
                    + (region.keepsTotals() ? apart.applyAsDouble(total, region.held(item)) : 0);
        }
        return wrong;
    }

    Constraint budgets(ConstraintFactory factory, UniConstraintStream<ScenarioTotals> scenarios) {
        return rule(
                "budgets",
                factory.forEach(Holding.class)
                        .map(holding -> sumOver(holding, Catalog.UNIT_COST))
                        .concat(factory.forEach(FacilityOpening.class)
                                .filter(opening -> opening.occasion() == Flow.ALWAYS)
                                .map(opening -> size(opening).openCost()))
                        .groupBy(ConstraintCollectors.toList())
                        .map(costs -> Scores.excess(sum(costs), region.setting(Catalog.PREPARATION_BUDGET)))
                        .concat(scenarios.map(
                                totals -> Scores.excess(totals.transport, region.setting(Catalog.RESPONSE_BUDGET)))));
    }

    /** A hub passes on all that it gets. */
    Constraint balance(UniConstraintStream<ScenarioTotals> scenarios) {
        return Scores.rule("balance", scenarios, totals -> totals.notPassedOn);
    }

    Constraint oneSource(UniConstraintStream<ScenarioTotals> scenarios) {
        return Scores.rule("one source", scenarios, totals -> totals.secondSources);
    }

    Constraint reliability(UniConstraintStream<ScenarioTotals> scenarios) {
        double wanted = region.setting(StockTables.RELIABILITY);
        return rule(
                "reliability",
                scenarios
                        .map(totals -> totals.isReliable() ? totals.scenario.probability() : 0)
                        .groupBy(ConstraintCollectors.toList())
                        .map(met -> Levels.exceeds(wanted, sum(met)) ? wanted - sum(met) : 0));
    }

    Constraint coverageMissed(UniConstraintStream<ScenarioTotals> scenarios) {
        double most = region.mostCoverage();
        return guide.measure(
                "coverage missed",
                0,
                scenarios
                        .map(totals -> totals.scenario.probability() * totals.coverage)
                        .groupBy(ConstraintCollectors.toList()),
                covered -> most - sum(covered));
    }

    Constraint openingCost(ConstraintFactory factory) {
        return guide.measure(
                "opening cost",
                costLevel,
                factory.forEach(FacilityOpening.class),
                opening -> size(opening).openCost()
                        * (opening.occasion() == Flow.ALWAYS
                                ? 1
                                : region.scenarios().get(opening.occasion()).probability()));
    }

    Constraint stockCost(ConstraintFactory factory) {
        return guide.measure(
                "stock cost",
                costLevel,
                factory.forEach(Holding.class).flattenLast(Holding::value),
                held -> held.amount() * region.item(held.item(), Catalog.UNIT_COST));
    }

    Constraint transportCost(UniConstraintStream<ScenarioTotals> scenarios) {
        return expected("transport cost", scenarios, totals -> totals.transport);
    }

    Constraint shortageCost(UniConstraintStream<ScenarioTotals> scenarios) {
        return expected("shortage cost", scenarios, totals -> totals.shortage);
    }

    Constraint holdingCost(UniConstraintStream<ScenarioTotals> scenarios) {
        return expected("holding cost", scenarios, totals -> totals.holding);
    }

    private Constraint expected(
            String name, UniConstraintStream<ScenarioTotals> scenarios, ToDoubleFunction<ScenarioTotals> cost) {
        return guide.measure(
                name, costLevel, scenarios, totals -> totals.scenario.probability() * cost.applyAsDouble(totals));
    }

    /** Names the subject of a match. */
    String words(Object subject) {
        if (subject instanceof FacilityOpening opening) {
            return region.id(opening.site())
                    + (opening.occasion() == Flow.ALWAYS
                            ? ""
                            : " in "
                                    + region.scenarios().get(opening.occasion()).id());
        }
        return subject instanceof Flow held
                ? region.items().get(held.item()) + " at " + region.id(held.from())
                : subject instanceof ScenarioTotals totals ? totals.scenario.id() : "";
    }
}
