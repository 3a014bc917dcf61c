package org.reliefplan.constraints.stock;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.ledger.LedgerSearch;
import org.reliefplan.constraints.ledger.ProgramWalk;
import org.reliefplan.constraints.ledger.Walk;
import org.reliefplan.constraints.location.MarketWalk;
import org.reliefplan.constraints.location.OpeningTactics;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.stock.ReliabilityProgram;
import org.reliefplan.linear.stock.StockProgram;

/** Chooses the walk for a stock model. */
public final class StockSearch {
    /** Up to so many flows on links, the program over links is quick enough. */
    private static final int MOST_FLOWS = 2500;

    private StockSearch() {}

    public static void run(StockProblem problem, Board<SitingPlan> board, SearchBudget budget) {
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
        boolean manyFlows = region.model() == StockModel.RELIABILITY
                && region.scenarios().size() > 1
                && (long) region.scenarios().size()
                                * region.items().size()
                                * region.network().arcs().size()
                        > MOST_FLOWS
                && region.network().arcs().stream()
                        .anyMatch(arc -> !region.network().leaving(arc.to()).isEmpty());
        StockProgram program = manyFlows ? ReliabilityProgram.byPaths(problem) : StockProgram.of(problem);
        Walk<SitingPlan> walk = region.model() == StockModel.TWO_ECHELON
                ? new EchelonWalk(region, program, openings, budget)
                : new ProgramWalk<>(
                        program,
                        new OpeningTactics(
                                program,
                                openings,
                                secondWeight(region),
                                region.model() == StockModel.COVERAGE ? region.mostCoverage() : 0,
                                () -> starts(region, program, openings, budget)),
                        budget);
        new LedgerSearch<>(walk, board, budget).run();
    }

    /** All of the cost counts for a hundred-thousandth of the coverage. */
    private static double secondWeight(Region region) {
        double cost = region.warehouses().list().stream()
                .mapToDouble(warehouse -> warehouse.sizes().get(0).openCost())
                .sum();
        for (int each = 0; each < region.items().size(); each++) {
            int item = each;
            cost += (region.item(item, Catalog.UNIT_COST) + 300 * region.item(item, StockTables.COST_PER_UNIT_KM))
                    * region.scenarios().stream()
                            .mapToDouble(scenario -> scenario.demand(item))
                            .max()
                            .orElse(0);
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
        double mean = region.warehouses().list().stream()
                .mapToDouble(warehouse -> warehouse.sizes().get(0).openCost())
                .average()
                .orElse(0);
        double affordable =
                mean == 0 ? Double.POSITIVE_INFINITY : 0.3 * region.setting(Catalog.PREPARATION_BUDGET) / mean;
        int[] holding = IntStream.of(order)
                .filter(place -> IntStream.range(0, region.items().size())
                        .anyMatch(item ->
                                region.held(region.warehouses().get(place).site(), item) > 0))
                .toArray();
        return Stream.of(
                region.keepsTotals()
                        ? openings.filled(holding, Double.POSITIVE_INFINITY)
                        : openings.spread(affordable));
    }
}
