package org.reliefplan.constraints.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.SupplyChainProblem;

/** Chooses the sites by racing constructions, then anneals: a large plan once, and a small one again and again. */
public final class ChainSearch {

    private static final int STAGES = 16;

    /** One move of Timefold's is many steps, so it is judged at a higher temperature than they are. */
    private static final double LEVERAGE = 10;

    private static final Recipe FIRST_RECIPE = new Recipe(0.75, 0.5, 3, 0.5);
    private final ChainFacts facts;
    private final SolutionPool<ChainPlan> pool;
    private final SearchBudget budget;
    private final Random random;
    private final SiteChoice sites;
    private final ChainPrices prices;
    private final Annealer<Schedule, ChainPlan, ChainPrices> annealer;
    private @Nullable Schedule best;
    /** The last plan that was taken over from the exact side. */
    private ChainPlan adopted;

    /** The tastes of a construction. */
    private record Recipe(double price, double idleShare, long mixing, double fairness) {
        Recipe unmixed() {
            return new Recipe(price, idleShare, 0, fairness);
        }

        Recipe varied(Random random) {
            return new Recipe(
                    price * Math.exp(0.7 * random.nextGaussian()),
                    random.nextBoolean() ? idleShare : random.nextDouble(),
                    random.nextBoolean() ? mixing : random.nextLong(),
                    random.nextBoolean() ? fairness : random.nextDouble());
        }
    }

    public ChainSearch(
            SupplyChainProblem problem, Closures closures, SolutionPool<ChainPlan> pool, SearchBudget budget) {
        this.facts = new ChainFacts(problem, closures);
        this.pool = pool;
        this.budget = budget;
        random = budget.random();
        sites = new SiteChoice(facts);
        prices = ChainPrices.of(facts);
        adopted = pool.best().plan();
        annealer = new Annealer<>(ChainConstraints::new, new ScheduleEncoding(facts), this::openSites, pool, budget);
    }

    /** For stock moves: the temporary sites that may be used. The moves are constructed afresh for each choice. */
    private Decisions<ChainPlan> openSites() {
        List<Integer> temporary = facts.chain.sitesWhere(Chain.Place::temporary);
        return Decisions.ofSwitches(
                temporary.size(),
                place -> requireNonNull(best).permits().ever(temporary.get(place)),
                open -> Optional.ofNullable(build(
                                Permits.throughout(
                                        facts, site -> facts.temporary[site] && open[temporary.indexOf(site)] == 1),
                                FIRST_RECIPE,
                                0))
                        .map(made -> made.contents().plan()));
    }

    public void run() {

        if (facts.sites == 0 || facts.types == 0 || facts.items == 0) {
            return;
        }
        Recipe recipe = FIRST_RECIPE;
        Permits permits = sites.byFirstArrivals(
                budget.countsSteps() ? budget.deadline() : budget.deadline().share(0.05));
        Schedule start = construct(permits, recipe, 0);
        while (start == null && !budget.exhausted()) {
            start = construct(sites.hasChoice() ? sites.nearby(permits, random) : permits, recipe.varied(random), 1);
        }
        if (start != null && annealer.handsOver()) {
            return;
        }
        if (start != null && (ChainMoves.isSmall(start) || pool.isRanked())) {
            restart(start, recipe);
        } else if (start != null) {
            anneal(
                    race(start, recipe),
                    Long.MAX_VALUE,
                    1 - budget.spent(),
                    Temper.of(start).heat());
        }
        if (best != null && !pool.hasPlan()) {
            pool.miss(best.contents().plan());
        }
    }

    private @Nullable Schedule construct(Permits permits, Recipe recipe, double whim) {
        Schedule made = build(permits, recipe, whim);
        return made == null ? null : noted(made);
    }

    /** Null if some vehicle cannot be where it has to be. */
    private @Nullable Schedule build(Permits permits, Recipe recipe, double whim) {
        ScheduleEditor shop = new ScheduleEditor(facts, permits, random, budget.deadline());
        budget.spend(1);
        if (!shop.gaps.openAll(whim)) {
            return null;
        }
        shop.totals.fairness.aim(recipe.fairness());
        shop.rebuilder.rebuild(
                new Style(
                        prices.periodTimes(recipe.price()),
                        recipe.idleShare(),
                        shop.totals.fairness.applies() ? prices.breach() : 0,
                        whim * facts.last / 4,
                        false),
                recipe.mixing(),
                0,
                true);
        if (!shop.finish(true)) {
            return null;
        }
        budget.spend(shop.network.hops.count() / 100);
        Schedule made = shop.snapshot(prices, null);
        if (shop.totals.trouble(random).isPresent()) {
            ChainMoves repair = new ChainMoves(shop, made, prices, sites, 1);
            made = repair.propose(repair.start(), random);
        }
        return made;
    }

    private Schedule noted(Schedule found) {
        if (best == null || pool.isRanked() || found.beats(best)) {
            best = found;
            if (found.breach() == 0) {
                pool.offer(found.contents().plan());
            }
        }
        return found;
    }

    /** Tries other tastes and other sites in turn, and returns the best construction. */
    private Schedule race(Schedule first, Recipe firstRecipe) {
        Schedule leader = first;
        Recipe recipe = firstRecipe;
        Deque<Permits> waiting = new ArrayDeque<>();
        for (int turn = 0; budget.spent() < Temper.of(first).racing() && turn < 300 && !budget.exhausted(); turn++) {
            boolean otherSites = sites.hasQuotas() && turn >= 3 && turn % 4 != 0;
            if (otherSites && waiting.isEmpty()) {
                waiting.addAll(sites.swapped(leader.permits(), 40, budget.deadline()));
            }
            Permits permits = otherSites && !waiting.isEmpty() ? waiting.remove() : leader.permits();
            Recipe tried = otherSites ? recipe : turn == 0 ? recipe.unmixed() : recipe.varied(random);
            Schedule rival = construct(permits, tried, 0);
            if (rival != null && rival.estimate() < leader.estimate()) {
                leader = rival;
                recipe = tried;
                if (otherSites) {
                    waiting.clear();
                }
            }
        }
        return leader;
    }

    private void restart(Schedule first, Recipe recipe) {
        for (int round = 0; !budget.exhausted(); round++) {
            Schedule start = requireNonNull(best);
            if (pool.isRanked() && pool.hasPlan()) {
                start = PlanReader.read(
                        pool.best().plan(),
                        new ScheduleEditor(facts, start.permits(), random, budget.deadline()),
                        prices);
            }
            if (round % 3 != 0 && ChainMoves.isSmall(first)) {
                Permits permits = start.permits();
                int tries = round % 3 == 2 && sites.hasChoice() ? 8 : 1;
                start = Stream.generate(() -> construct(varied(permits), recipe.varied(random), random.nextDouble()))
                        .limit(tries)
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingDouble(Schedule::estimate))
                        .orElse(start);
            }
            anneal(
                    start,
                    (20L + first.hops().size()) * (2 + round / 4),
                    0.25,
                    Temper.of(start).heat() * Math.exp(random.nextGaussian()));
        }
    }

    private Permits varied(Permits from) {
        Permits permits = from;
        for (int i = random.nextInt(4); i > 0 && sites.hasChoice(); i--) {
            permits = sites.nearby(permits, random);
        }
        return permits;
    }

    /** The heat is in periods of delay to one hop's part of the demand. */
    private void anneal(Schedule from, long steps, double share, double heat) {
        ScheduleEditor shop = new ScheduleEditor(facts, from.permits(), random, budget.deadline());
        int stages = ChainMoves.isSmall(from) ? 2 : STAGES;
        double unit = Tolerances.positive(facts.idleWaiting)
                / facts.last
                / Math.max(4, from.hops().size() / 4.0);
        double leverage = budget.takesSingleSteps() ? 1 : LEVERAGE;
        double hot = heat * unit * leverage;
        Schedule now = from;
        for (int stage = 0; stage < stages && !budget.exhausted(); stage++) {
            Incumbent<ChainPlan> known = pool.best();
            if (known.isPlan()
                    && !pool.isRanked()
                    && Levels.compare(
                                    new double[] {0, known.levels()[0], known.levels()[1]},
                                    requireNonNull(best).ranking())
                            < 0
                    && !adopted.equals(known.plan())) {
                adopted = known.plan();
                now = noted(PlanReader.read(adopted, shop, prices));
            }
            double left = 1 - (double) stage / (stages - 1);
            double money = unit
                    * Math.max(4, now.hops().size() / 4.0)
                    * (ChainMoves.isSmall(from) ? 0.002 + 0.2 * left * random.nextDouble() : 0.002)
                    / Tolerances.positive(now.cost());
            ChainPrices steering = prices.with(Temper.of(from).thrift() * left, money);
            ChainMoves moves = new ChainMoves(shop, now, steering, sites, leverage);
            Annealer.Outcome<Schedule> outcome = annealer.run(
                    new Round<>(
                            moves.start(),
                            moves,
                            Heat.stage(hot, hot / 10, stage, stages),
                            budget,
                            steps / stages,
                            share / stages),
                    steering);
            noted(outcome.best());
            now = outcome.last();
        }
    }
}
