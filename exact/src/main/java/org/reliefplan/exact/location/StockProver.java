package org.reliefplan.exact.location;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.location.Lagrange;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.stock.DirectRelaxation;
import org.reliefplan.programs.stock.DistanceCuts;
import org.reliefplan.programs.stock.EchelonRelaxation;
import org.reliefplan.programs.stock.ReliabilityProgram;
import org.reliefplan.programs.stock.StockProgram;

/** Proves stock plans, and says which scenarios are at fault where there is none. */
public final class StockProver {
    /** A larger program would not fit in memory. */
    private static final double MOST_VARIABLES = 1.5e6;

    private static final int LEAST_FOR_RELAXATION = 12_000;

    /** The relaxation of a larger program would not settle in a usual run. */
    private static final int MOST_FOR_WHOLE_BOUND = 200_000;

    /** Finer rings raise the bound by about 1%, for twice the variables. */
    private static final double RING_GROWTH = 1.6;

    /** With more openings and stocks, cuts from the scenarios settle too slowly. */
    private static final int MOST_SHARED = 120;

    /** A smaller program is proven sooner as a whole. */
    private static final int LEAST_FOR_TREE = 3000;

    /** Every cut has a term for each stock. */
    private static final int MOST_STOCKS_FOR_TREE = 400;

    private final StockProblem problem;
    private final Region region;
    private final Driver<SitingPlan> driver;

    public StockProver(StockProblem problem, Driver<SitingPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        region = problem.region();
    }

    public void run() {
        if (region.model() == StockModel.RELIABILITY) {
            ReliabilityProgram.asMarket(region)
                    .filter(market -> market.beyondReach() == 0)
                    .ifPresent(this::bound);
        }
        Deadline forBound = driver.deadline().share(driver.alone() ? 0.3 : 0.97);
        boolean echelons = region.model() == StockModel.TWO_ECHELON;
        if (variables() > MOST_FOR_WHOLE_BOUND && region.scenarios().size() > 1) {
            driver.approximate(
                    new DirectRelaxation(region, RING_GROWTH), driver.pool().best(), 0, 2e-4, forBound);
        } else if (echelons && variables() > LEAST_FOR_RELAXATION) {
            boundEchelons(forBound);
        }
        if (variables() <= MOST_VARIABLES && !driver.deadline().passed() && !prove()) {
            explain();
        }
    }

    /** Returns false if it is proven that there is no plan. */
    private boolean prove() {
        StockProgram program = StockProgram.of(problem);
        if (program instanceof ReliabilityProgram reliable) {
            if (suitsTree(program)) {
                ReliabilityTree tree = new ReliabilityTree(problem, reliable, driver);
                tree.run(driver.deadline().share(0.4));
                // Only the whole program can show that there is no plan.
                if (driver.pool().hasPlan()) {
                    tree.run(driver.deadline());
                }
            }
            DistanceCuts.onOpenings(reliable, driver.deadline().share(0.05))
                    .forEach(cut -> program.mip().under(Rule.IMPLIED).atLeast(cut, 0));
        }
        return new ProgramProver<>(program, driver).run();
    }

    private void boundEchelons(Deadline until) {
        EchelonRelaxation relaxation = new EchelonRelaxation(region);
        if (relaxation.isDecomposed() && relaxation.scenarioStarts()[0] <= MOST_SHARED) {
            new ScenarioBranching<>(relaxation, driver).bound(until);
        } else {
            driver.approximate(relaxation, driver.pool().best(), 0, 2e-4, until);
        }
    }

    private boolean suitsTree(StockProgram program) {
        return region.scenarios().size() > 1
                && program.mip().size() > LEAST_FOR_TREE
                && region.warehouses().count() * region.items().size() <= MOST_STOCKS_FOR_TREE;
    }

    /** Roughly; the program of {@code stock-coverage} is solved a scenario at a time, and has no such limit. */
    private double variables() {
        int items = region.items().size();
        return region.scenarios().stream()
                .mapToDouble(scenario -> switch (region.model()) {
                    case COVERAGE -> 0;
                    case TWO_ECHELON ->
                        scenario.hubs().count()
                                * (2.0 * scenario.needs().size()
                                        + (1.0 + items) * region.warehouses().count());
                    case RELIABILITY ->
                        (double) items
                                * (region.network().arcs().size()
                                        + region.warehouses().count());
                })
                .sum();
    }

    private void bound(Market market) {
        Lagrange lagrange = new Lagrange(market, false, 0);
        Deadline until = driver.deadline().share(driver.alone() ? 0.5 : 0.9);
        for (int step = 1; !lagrange.isSettled() && !until.passed(); step++) {
            lagrange.step(driver.pool().best().levels()[0]);
            if (step % 50 == 0) {
                driver.prove(driver.pool().best(), 0, lagrange.bound());
            }
        }
        driver.prove(driver.pool().best(), 0, lagrange.bound());
        if (driver.alone() && variables() <= MOST_VARIABLES) {
            round(lagrange.favour);
        }
    }

    /** How often the bound chose each warehouse stands in for a relaxation, which would take far longer to solve. */
    private void round(double[] favour) {
        StockProgram program = StockProgram.of(problem);
        OpeningColumns warehouses = program.openings().get(0);
        double[] relaxed = new double[program.mip().size()];
        for (int place = 0; place < favour.length; place++) {
            List<Integer> sizes = region.warehouses().get(place).allowed();
            for (int size : sizes) {
                relaxed[warehouses.variable(place, size)] = favour[place] / sizes.size();
            }
        }
        new Rounding<>(program, driver).offerPlan(relaxed, driver.deadline().share(0.5));
    }

    private void explain() {
        List<Conflict> given = new ArrayList<>(region.pins().conflicts());
        if (region.keepsTotals()) {
            given.add(new Conflict(
                    TableUse.SETTINGS,
                    0,
                    StockTables.STOCK_RULE.name(),
                    Double.NaN,
                    Double.NaN,
                    false,
                    "the given stock cannot be held within the capacities, max_stock and the budget"));
        }
        if (region.setting(StockTables.RELIABILITY) == 0) {
            driver.pool().refute(new Refutation(given, true));
            return;
        }
        driver.pool().refute(new Refutation(problem.unreliable(Map.of(), Double.NaN, false), false));
        ReliabilityProgram program = new ReliabilityProgram(problem, false);
        Answer most = driver.backend()
                .branch(
                        program.mip(),
                        new Expression().plus(program.reliability(), -1),
                        null,
                        Mip.UNLIMITED,
                        driver.deadline().share(0.5));
        double[] values = most.values();
        if (values == null) {
            driver.pool()
                    .refute(new Refutation(
                            most.finished() ? given : problem.unreliable(Map.of(), Double.NaN, false),
                            most.finished()));
            return;
        }
        Map<Scenario, String> missed = new LinkedHashMap<>();
        for (Scenario scenario : region.scenarios()) {
            int flag = program.flags()[scenario.index()];
            if (values[flag] < 0.5) {
                Mip alone = program.mip().copy();
                alone.restrict(flag, 1, 1);
                boolean hopeless = driver.backend()
                                .relax(alone, new Expression(), driver.deadline())
                                .bound()
                        == Double.POSITIVE_INFINITY;
                missed.put(
                        scenario,
                        hopeless
                                ? "no plan meets it in full, within the capacities, max_stock and max_average_km"
                                : "it cannot be met in full beside the likelier ones");
            }
        }
        driver.pool()
                .refute(new Refutation(
                        problem.unreliable(
                                missed,
                                most.finished() ? program.reliability().value(values) : -most.bound(),
                                most.finished()),
                        true));
    }
}
