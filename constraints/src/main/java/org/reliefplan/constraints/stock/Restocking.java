package org.reliefplan.constraints.stock;

import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.constraints.walk.Walk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/** For {@code stock-reliability} where a linear program takes too long: each step builds a plan from a recipe that is changed a little. */
final class Restocking implements Walk<SitingPlan> {
    private static final double RELUCTANT = 3;
    private static final double EAGER = 0.01;

    private final StockProblem problem;
    private final Region region;
    private final Openings openings;

    private final SearchBudget budget;
    private Recipe current;
    private double cost = 1;

    /** The scenarios with the least {@code burden} are met first, up to a probability of {@code wanted}. */
    private record Recipe(double[] openingShare, double[] burden, double wanted) {}

    Restocking(StockProblem problem, Openings openings, SearchBudget budget) {
        this.problem = problem;
        this.openings = openings;

        this.budget = budget;
        region = problem.region();
        current = new Recipe(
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

    private @Nullable WalkDraft<SitingPlan> built(Recipe recipe) {
        SitingPlan plan = new Stocker(region, openings, recipe.openingShare)
                .plan(
                        IntStream.of(Sorting.ascending(recipe.burden.length, each -> recipe.burden[each]))
                                .mapToObj(region.scenarios()::get)
                                .toList(),
                        recipe.wanted);
        Evaluation found = problem.check(plan);
        if (!found.valid()) {
            return null;
        }
        current = recipe;
        cost = found.levels()[0];
        return new WalkDraft<>(plan, found.levels(), cost, recipe);
    }

    @Override
    public void begin(int round, Consumer<WalkDraft<SitingPlan>> found) {
        Optional.ofNullable(built(round == 0 ? current : varied(budget.random())))
                .ifPresent(found);
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> walk(double temperature) {
        return step();
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> step() {
        return built(varied(budget.random()));
    }

    @Override
    public void restore(WalkDraft<SitingPlan> draft) {
        current = (Recipe) draft.state();
    }

    /** A plan does not tell its recipe, so the steps go on from the present one. */
    @Override
    public WalkDraft<SitingPlan> adopt(SitingPlan plan) {
        double[] levels = problem.check(plan).levels();
        return new WalkDraft<>(plan, levels, levels[0], current);
    }

    @Override
    public Steering steering() {
        return Steering.of(1);
    }

    /** There is time for few steps, so hardly any may go uphill. */
    @Override
    public Heat heat() {
        return new Heat(1e-7 * (1 + cost), 1e-8 * (1 + cost));
    }

    @Override
    public double share() {
        return 1;
    }

    @Override
    public Decisions<SitingPlan> decisions() {
        return Decisions.ofSwitches(
                current.openingShare.length,
                place -> current.openingShare[place] == EAGER,
                eager -> Optional.ofNullable(built(new Recipe(
                                IntStream.of(eager)
                                        .mapToDouble(on -> on == 1 ? EAGER : RELUCTANT)
                                        .toArray(),
                                current.burden,
                                current.wanted)))
                        .map(WalkDraft::plan));
    }

    private Recipe varied(Random random) {
        double[] shares = current.openingShare.clone();
        double[] burden = current.burden.clone();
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
                        ? Math.max(
                                region.setting(StockTables.RELIABILITY), current.wanted + 0.1 * random.nextGaussian())
                        : current.wanted);
    }
}
