package org.reliefplan.constraints.stock;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.location.MarketWalk;
import org.reliefplan.constraints.location.OpeningTactics;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.constraints.location.SitingEncoding;
import org.reliefplan.constraints.walk.ProgramWalk;
import org.reliefplan.constraints.walk.Walk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.constraints.walk.WalkSearch;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.programs.stock.ReliabilityProgram;
import org.reliefplan.programs.stock.StockProgram;

/** Chooses the walk for a stock model. */
public final class StockSearch {
    /** Up to so many flows on links, the program over links is quick enough. */
    private static final int MOST_FLOWS = 2500;

    /** With more pairs of a warehouse and a need, one linear program takes longer than a usual run. */
    private static final int MOST_PATHS = 60_000;

    private static final int FEW_HUBS = 40;
    private static final int HUBS_OF_A_NEED = 6;

    private StockSearch() {}

    public static void run(StockProblem problem, SolutionPool<SitingPlan> pool, SearchBudget budget) {
        Region region = problem.region();
        int[] points = region.scenarios().stream()
                .flatMap(scenario -> scenario.needs().stream())
                .mapToInt(Scenario.Need::site)
                .distinct()
                .toArray();
        boolean priced = region.item(0, StockTables.COST_PER_UNIT_KM) > 0
                || region.network().links().stream().anyMatch(link -> link.row().has(StockTables.LINK_COST));
        Openings openings = new Openings(
                region.warehouses(),
                region.warehouses().list().stream()
                        .map(warehouse -> IntStream.of(points)
                                .mapToDouble(site -> Math.min(
                                        1e12,
                                        priced
                                                ? region.routes().cost(0, warehouse.site(), site)
                                                : region.routes().km(warehouse.site(), site)))
                                .toArray())
                        .toArray(double[][]::new));
        if (region.model() == StockModel.RELIABILITY && region.scenarios().size() > 1 && !region.keepsTotals()) {
            Restocking restocking = new Restocking(problem, openings, budget);
            if (region.pairs() > MOST_PATHS) {
                search(region, restocking, pool, budget);
                return;
            }
            if (!budget.exhausted()) {
                restocking.begin(0, first -> pool.offer(first.plan()));
                budget.noteConstruction(pool);
            }
        }
        if (region.model() == StockModel.TWO_ECHELON) {
            search(region, new EchelonWalk(region, nearHubs(region), openings, budget), pool, budget);
            return;
        }
        if (region.model() == StockModel.COVERAGE
                && !region.keepsTotals()
                && region.pairs() > MOST_FLOWS
                && !budget.exhausted()) {
            pool.offerIfValid(new ProportionalStock(region, openings.spread(affordable(region))).plan());
            budget.noteConstruction(pool);
        }
        boolean manyFlows = region.model() == StockModel.RELIABILITY
                && region.scenarios().size() > 1
                && (long) region.scenarios().size()
                                * region.items().size()
                                * region.network().arcs().size()
                        > MOST_FLOWS
                && region.network().arcs().stream()
                        .anyMatch(arc -> !region.network().leaving(arc.to()).isEmpty());
        StockProgram program = manyFlows ? ReliabilityProgram.byPaths(problem) : StockProgram.of(problem);
        search(
                region,
                new ProgramWalk<>(
                        program,
                        new OpeningTactics(
                                program,
                                openings,
                                secondWeight(region),
                                region.model() == StockModel.COVERAGE ? region.mostCoverage() : 0,
                                () -> starts(region, program, openings, budget)),
                        budget),
                pool,
                budget);
    }

    private static void search(
            Region region, Walk<SitingPlan> walk, SolutionPool<SitingPlan> pool, SearchBudget budget) {
        new WalkSearch<>(guide -> new StockConstraints(region, guide), encoding(region), walk, pool, budget).run();
    }

    public static Analysis analysis(Region region, SitingPlan plan) {
        StockConstraints streams = new StockConstraints(region, new Guide<>());
        return Analysis.of(streams, encoding(region), WalkDraft.of(plan), streams::words);
    }

    /** A {@link Holding} for each warehouse, and the {@link Shipments} of each scenario. */
    static SitingEncoding encoding(Region region) {
        Map<Integer, Facilities> facilities = new TreeMap<>(Map.of(Flow.ALWAYS, region.warehouses()));
        if (region.model() == StockModel.TWO_ECHELON) {
            region.scenarios().forEach(scenario -> facilities.put(scenario.index(), scenario.hubs()));
        }
        return new SitingEncoding(
                facilities,
                () -> Stream.<Decision<?>>concat(
                                region.warehouses().list().stream()
                                        .map(warehouse -> new Holding(warehouse.site(), List.of())),
                                region.scenarios().stream().map(scenario -> new Shipments(scenario, List.of())))
                        .toList(),
                flow -> flow.scenario() == Flow.ALWAYS
                        ? region.warehouses().placeOfSite()[flow.from()]
                        : region.warehouses().count() + flow.scenario());
    }

    /** Where there are many, only the few nearest to each need and those that a pin names, by their place. */
    private static BiPredicate<Scenario, Integer> nearHubs(Region region) {
        Map<Scenario, BitSet> near = new HashMap<>();
        return (scenario, place) -> scenario.hubs().count() <= FEW_HUBS
                || !region.pins().at(scenario.hubs().get(place).site()).isEmpty()
                || scenario.hubs().get(place).forced()
                || near.computeIfAbsent(scenario, key -> {
                            BitSet hubs = new BitSet();
                            for (Scenario.Need need : scenario.needs()) {
                                IntStream.of(Sorting.ascending(scenario.hubs().count(), hub -> scenario.routes()
                                                .cost(
                                                        need.item(),
                                                        scenario.hubs().get(hub).site(),
                                                        need.site())))
                                        .filter(hub -> scenario.hubs().get(hub).largest() > 0
                                                && region.pins()
                                                        .allowsAssignment(
                                                                need.site(),
                                                                scenario.hubs()
                                                                        .get(hub)
                                                                        .site(),
                                                                scenario.id()))
                                        .limit(HUBS_OF_A_NEED)
                                        .forEach(hubs::set);
                            }
                            return hubs;
                        })
                        .get(place);
    }

    /** All of the cost counts for a hundred-thousandth of the coverage. */
    private static double secondWeight(Region region) {
        double cost = region.warehouses().list().stream()
                .mapToDouble(warehouse -> warehouse.sizes().get(0).openCost())
                .sum();
        for (int item = 0; item < region.items().size(); item++) {
            cost += (region.item(item, Catalog.UNIT_COST) + 300 * region.item(item, StockTables.COST_PER_UNIT_KM))
                    * region.mostDemand(item);
        }
        return 1e-5
                * Math.max(1, region.mostCoverage())
                / Math.max(1, Math.min(cost, region.setting(Catalog.PREPARATION_BUDGET)));
    }

    private static Stream<int[]> starts(Region region, StockProgram program, Openings openings, SearchBudget budget) {
        Optional<Market> market =
                region.model() == StockModel.RELIABILITY && program.mip().size() > 10_000
                        ? ReliabilityProgram.asMarket(region)
                        : Optional.empty();
        int[] order = openings.shuffled(budget.random());
        if (market.isPresent()) {
            MarketWalk walk = new MarketWalk(market.get(), false, budget);
            return Stream.concat(
                    Stream.of(openings.filled(order, Double.POSITIVE_INFINITY)),
                    DoubleStream.of(0.04, 0.12, 0.12, 0.12).mapToObj(walk::quickSizes));
        }
        if (region.model() == StockModel.RELIABILITY && !region.keepsTotals()) {
            return DoubleStream.of(1, 0.7, 1.4, order.length)
                    .mapToObj(factor -> openings.spread(factor * Math.sqrt(order.length)));
        }

        int[] holding = IntStream.of(order)
                .filter(place -> IntStream.range(0, region.items().size())
                        .anyMatch(item -> region.heldWithLeast(
                                        region.warehouses().get(place).site(), item)
                                > 0))
                .toArray();
        return Stream.of(
                region.keepsTotals()
                        ? openings.filled(holding, Double.POSITIVE_INFINITY)
                        : openings.spread(affordable(region)));
    }

    /** How many warehouses leave most of the budget for the stock. */
    private static double affordable(Region region) {
        double mean = region.warehouses().list().stream()
                .mapToDouble(warehouse -> warehouse.sizes().get(0).openCost())
                .average()
                .orElse(0);
        return mean == 0 ? Double.POSITIVE_INFINITY : 0.3 * region.setting(Catalog.PREPARATION_BUDGET) / mean;
    }
}
