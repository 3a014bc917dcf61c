package org.reliefplan.constraints.stock;

import java.util.Random;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/** Builds {@code stock-reliability} plans again and again, each time with the best recipe so far changed a little. */
final class Restocking {
    private static final double RELUCTANT = 3;
    private static final double EAGER = 0.01;

    private final StockProblem problem;
    private final Region region;
    private final Openings openings;
    private final SolutionPool<SitingPlan> pool;
    private final SearchBudget budget;
    private Recipe best;
    private double least = Double.POSITIVE_INFINITY;

    /** The scenarios with the least {@code burden} are met first, up to a probability of {@code wanted}. */
    private record Recipe(double[] openingShare, double[] burden, double wanted) {}

    Restocking(StockProblem problem, Openings openings, SolutionPool<SitingPlan> pool, SearchBudget budget) {
        this.problem = problem;
        this.openings = openings;
        this.pool = pool;
        this.budget = budget;
        region = problem.region();
        best = new Recipe(
                IntStream.of(openings.spread(Math.sqrt(region.warehouses().count())))
                        .mapToDouble(size -> size == Openings.CLOSED ? RELUCTANT : EAGER)
                        .toArray(),
                region.scenarios().stream()
                        .mapToDouble(scenario -> scenario.needs().stream()
                                .mapToDouble(need -> need.amount() * (1 + region.item(need.item(), Catalog.UNIT_COST)))
                                .sum())
                        .toArray(),
                Math.max(0.5, region.setting(StockTables.RELIABILITY)));
    }

    void run(long attempts) {
        for (long attempt = 0; attempt < attempts && !budget.exhausted(); attempt++) {
            Recipe recipe = attempt == 0 ? best : varied(budget.random());
            SitingPlan plan = new Stocker(region, openings, recipe.openingShare)
                    .plan(
                            IntStream.of(Sorting.ascending(recipe.burden.length, each -> recipe.burden[each]))
                                    .mapToObj(region.scenarios()::get)
                                    .toList(),
                            recipe.wanted);
            budget.spend(1);
            budget.noteConstruction(pool);
            Evaluation found = problem.check(plan);
            if (found.valid() && found.levels()[0] <= least) {
                least = found.levels()[0];
                best = recipe;
                pool.offer(plan);
            }
        }
    }

    private Recipe varied(Random random) {
        double[] shares = best.openingShare.clone();
        double[] burden = best.burden.clone();
        int kind = random.nextInt(6);
        int[] eager = IntStream.range(0, shares.length)
                .filter(place -> shares[place] == EAGER)
                .toArray();
        int place =
                eager.length == 0 || kind == 0 ? random.nextInt(shares.length) : eager[random.nextInt(eager.length)];
        if (kind <= 3) {
            shares[place] = RELUCTANT;
            shares[kind == 0 ? place : openings.someNear(place, random)] = kind == 1 ? RELUCTANT : EAGER;
        }
        for (int count = kind == 4 ? 1 + burden.length / 20 : 0; count > 0; count--) {
            burden[random.nextInt(burden.length)] *= Math.exp(random.nextGaussian());
        }
        return new Recipe(
                shares,
                burden,
                kind == 5
                        ? Math.max(region.setting(StockTables.RELIABILITY), best.wanted + 0.1 * random.nextGaussian())
                        : best.wanted);
    }
}
