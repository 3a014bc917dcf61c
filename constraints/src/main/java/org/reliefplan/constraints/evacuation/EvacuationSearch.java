package org.reliefplan.constraints.evacuation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * A large plan first settles with shelters charged by their fill, which lets people drift between them, and then
 * anneals at true costs while the time goals grow sharper. A small one is built and annealed again and again.
 */
public final class EvacuationSearch {

    /** One move of Timefold's is many steps, so it is judged at a higher temperature than they are. */
    private static final double LEVERAGE = 60;

    private static final int SMALL_LEGS = 400;
    private static final int STAGES = 12;
    private static final double SETTLING_SHARE = 0.5;
    private static final double CAPPING_SHARE = 0.07;
    private static final int MOST_CAPS = 10;
    private static final double FIRST_CAP = 0.6;
    private static final double CAP_STEP = 0.75;

    /** The share of all people that a sketch may leave behind by bad luck, where not all can be placed. */
    private static final double SPARE_PEOPLE = 0.04;

    private static final double SECONDS_TO_SETTLE_A_LEG = 1e-4;

    /** Temperatures, in one trip's share of the weighted goals. */
    private static final double HOT = 0.35;

    private static final double COLD = 0.004;

    /** The last discount for a full shelter. Well above 1, it leaves few that are half empty. */
    private static final double BEND = 6;

    private final Grid grid;
    private final SolutionPool<EvacuationPlan> pool;
    private final SearchBudget budget;
    private final Random random;
    private final LoadEditor shop;
    private final Loads loads;
    private final Annealer<LoadDraft, EvacuationPlan, LoadSteering> annealer;
    private @Nullable LoadDraft best;
    private EvacuationPlan adopted;
    private double supplyCap = Double.POSITIVE_INFINITY;

    public EvacuationSearch(EvacuationProblem problem, SolutionPool<EvacuationPlan> pool, SearchBudget budget) {
        this.pool = pool;
        this.budget = budget;
        grid = new Grid(problem);
        random = budget.random();
        shop = new LoadEditor(grid, random, budget.deadline());
        loads = shop.loads;
        adopted = problem.idlePlan();
        annealer = new Annealer<>(EvacuationConstraints::new, new LoadEncoding(grid), this::openSites, pool, budget);
    }

    /** For stock moves: the sites to try first. People and trips are placed afresh for each choice. */
    private Decisions<EvacuationPlan> openSites() {
        List<Integer> sites = Stream.of(grid.nodes)
                .skip(1)
                .flatMapToInt(IntStream::of)
                .boxed()
                .toList();
        List<Integer> opened = pool.best().plan().openings();
        return Decisions.ofSwitches(sites.size(), place -> opened.contains(sites.get(place)), open -> {
            shop.tune(2, 0, Double.NaN);
            return shop.constructShunning(0, site -> sites.contains(site) && open[sites.indexOf(site)] == 0)
                    ? Optional.of(LoadDraft.of(loads, 0).plan(grid))
                    : Optional.empty();
        });
    }

    public void run() {

        if (grid.types == 0 || grid.everyone == 0) {
            return;
        }
        if (budget.takesSingleSteps()) {
            followTheScore();
        } else if (grid.tail.length <= SMALL_LEGS) {
            restart();
        } else {
            improveLarge();
        }
    }

    private void improveLarge() {
        if (shop.construct(0, 0)) {
            note();
        }
        LoadDraft constructed = best;
        adoptIfBetter();
        boolean isGiven = !Objects.equals(best, constructed);
        if (annealer.handsOver()) {
            return;
        }
        LoadDraft first = best;
        if (first != null && isGiven && isHurried()) {
            first.restore(loads);
        } else {
            settle();
        }
        shop.tune(5, 3, Double.NaN);

        if (shop.complete()) {
            note();
        } else if (first != null) {
            capSupply(Double.POSITIVE_INFINITY);
            first.restore(loads);
        } else {
            capSupply(Double.POSITIVE_INFINITY);
            restart();
        }
        double share = (1 - budget.spent()) / STAGES;
        for (int stage = 0; stage < STAGES && best != null && !budget.exhausted(); stage++) {
            adoptIfBetter();
            // The cap gives way, little by little, to anyone whom it may be keeping out.
            capSupply(
                    stage >= STAGES - 2
                            ? Double.POSITIVE_INFINITY
                            : supplyCap * (loads.sites.left() > 0 && pool.openLevel() == 0 ? 1.05 : 1));
            if (best.ranking()[0] < loads.sites.left() || stage >= STAGES - 2) {
                best.restore(loads);
            }
            capSupply(Math.max(supplyCap, loads.measure(Objective.SUPPLY_TIME)));
            shop.tune(stage >= STAGES - 2 ? SoftMax.SHARP : stage < 3 ? 5 : 6, stage < STAGES / 3 ? 3 : 0, Double.NaN);
            anneal(
                    Heat.stage(Math.sqrt(HOT * COLD) * unit(), COLD * unit(), stage, STAGES),
                    Long.MAX_VALUE,
                    stage == STAGES - 1 ? 1 : share);
        }
    }

    /** Short rounds from the best plan, with no annealing that the score does not see. A small plan is also built afresh. */
    private void followTheScore() {
        for (int round = 0; !budget.exhausted(); round++) {
            budget.spend(1);
            shop.tune(2, 0, Double.NaN);
            boolean afresh = round == 0 || (grid.tail.length <= SMALL_LEGS && round % 3 == 2);
            if (afresh
                    ? shop.construct(
                            round == 0 ? 0 : 2 * random.nextDouble(), round == 0 ? 0 : 0.6 * random.nextDouble())
                    : shop.adopt(pool.best().plan())) {
                note();
                if (round > 0) {
                    shop.tune(random.nextBoolean() ? SoftMax.SHARP : 5, 0, Double.NaN);
                    anneal(
                            Heat.coolingFrom(0.02 * Math.exp(3 * random.nextDouble()) * unit()),
                            2L * stepsOfAMove(),
                            0.15);
                }
            }
        }
    }

    /** Whether settling afresh would leave too little time to overtake a plan that is given. */
    private boolean isHurried() {
        return !budget.countsSteps() && budget.deadline().secondsLeft() < grid.tail.length * SECONDS_TO_SETTLE_A_LEG;
    }

    /**
     * Annealing never gives up the last shelters that are far from the depots, since each alone changes little. So this
     * looks for the cap on the supply time under which a sketch is the cheapest, while it still places as many.
     */
    private double bestSupplyCap() {
        double cap = Double.POSITIVE_INFINITY;
        double least = pricePerPerson();
        int mostLeft = loads.sites.left() + (int) (SPARE_PEOPLE * (loads.sites.left() == 0 ? 0 : grid.everyone));
        Deadline until =
                budget.countsSteps() ? budget.deadline() : budget.deadline().share(CAPPING_SHARE);
        for (int turn = 0;
                turn < MOST_CAPS && grid.goals.rate(Objective.SUPPLY_TIME) * loads.measure(Objective.SUPPLY_TIME) > 0;
                turn++) {
            double tried = (turn == 0 ? FIRST_CAP : CAP_STEP) * loads.measure(Objective.SUPPLY_TIME);
            capSupply(tried);
            shop.tune(2, 3, 0);
            shop.sketch(until);

            if (loads.sites.left() > mostLeft || pricePerPerson() >= least) {
                break;
            }
            cap = tried;
            least = pricePerPerson();
        }
        return cap;
    }

    private void capSupply(double cap) {
        supplyCap = cap;
        loads.times.capSupply(cap);
    }

    /** Without the evacuation time, which in a sketch is a matter of luck. */
    private double pricePerPerson() {
        return grid.goals.rate(Objective.SUPPLY_TIME) * loads.measure(Objective.SUPPLY_TIME) / grid.everyone
                + grid.goals.rate(Objective.COST)
                        * loads.measure(Objective.COST)
                        / Math.max(1, grid.everyone - loads.sites.left());
    }

    private void settle() {
        capSupply(bestSupplyCap());
        shop.tune(2, 3, 0);
        shop.construct(0, 0);
        for (double progress = 0; progress < 1 && !budget.exhausted(); progress = budget.spent() / SETTLING_SHARE) {
            shop.tune(3 + (int) (3 * progress), 3, BEND * progress * progress);
            shop.anneal(stepsOfAMove(), HOT * Math.pow(COLD / HOT, progress / 2) * unit());
            shop.adjustRents();
            budget.spend(1);
        }
    }

    private void restart() {
        for (int round = 0; !budget.exhausted(); round++) {
            adoptIfBetter();
            budget.spend(1);
            double pressure = random.nextBoolean() ? 0 : Math.exp(7 * random.nextDouble());
            shop.tune(2, pressure, Double.NaN);
            if (best != null && round % 3 == 2) {
                best.restore(loads);
            } else if (!shop.construct(
                    round == 0 ? 0 : 2 * random.nextDouble(), round == 0 ? 0 : 0.6 * random.nextDouble())) {
                continue;
            }
            double heat = 0.02 * Math.exp(3 * random.nextDouble());
            shop.tune(3 + random.nextInt(3), pressure, Double.NaN);
            note();
            shop.anneal(10 * stepsOfAMove(), heat * unit());
            shop.tune(SoftMax.SHARP, 0, Double.NaN);
            anneal(Heat.coolingFrom(heat / 2 * unit()), 20 + 2L * round, 0.1);
        }
    }

    /** The guide's share of one trip. */
    private double unit() {
        return Math.max(
                        Tolerances.NEGLIGIBLE,
                        Math.max(
                                loads.weighted(),
                                Rates.plain(grid, 0, loads.measure(Objective.COST))
                                                .response()
                                        * loads.measure(Objective.COST)))
                / Math.max(4, IntStream.of(loads.fleetUsed).sum());
    }

    private int stepsOfAMove() {
        return 100 + 12 * (loads.used.size(0) + loads.used.size(1));
    }

    private void anneal(Heat heat, long steps, double share) {
        double personPrice = 1000 * LEVERAGE * unit();
        double leverage = budget.takesSingleSteps() ? 1 : LEVERAGE;
        LoadDraft start = LoadDraft.of(loads, personPrice);
        Neighbourhood<LoadDraft> moves = new Neighbourhood<>() {
            private LoadDraft shown = start;
            private double temperature;

            @Override
            public LoadDraft propose(LoadDraft current, Random chance) {
                return after(current, () -> shop.anneal(stepsOfAMove(), temperature / leverage));
            }

            @Override
            public LoadDraft step(LoadDraft current, Random chance) {
                return after(current, shop::changeOnce);
            }

            private LoadDraft after(LoadDraft current, Runnable change) {
                if (!current.equals(shown)) {
                    current.restore(loads);
                }
                change.run();
                shown = LoadDraft.of(loads, personPrice);
                return shown;
            }

            @Override
            public void coolTo(double now) {
                temperature = now;
            }
        };
        Annealer.Outcome<LoadDraft> outcome = annealer.run(
                new Round<>(
                        start, moves, new Heat(leverage * heat.start(), leverage * heat.end()), budget, steps, share),
                new LoadSteering(loads.rates, loads.times.evacuation.power(), personPrice));
        note(outcome.best());
    }

    private void note() {
        note(LoadDraft.of(loads, 0));
    }

    private void note(LoadDraft found) {
        if (best == null || pool.isRanked() || Levels.compare(found.ranking(), best.ranking()) < 0) {
            best = found;
            EvacuationPlan plan = found.plan(grid);
            Evaluation checked = pool.problem().check(plan);
            // Pinned trips may break a rule that no step looks at again.
            if (checked.valid() || grid.town.pins().isEmpty()) {
                pool.offer(plan);
            } else {
                pool.miss(plan);
            }
        }
    }

    /** Goes on from a plan that came from elsewhere, if it is better than any found here. */
    private void adoptIfBetter() {
        Incumbent<EvacuationPlan> known = pool.best();
        if (known.isPlan()
                && !known.plan().equals(adopted)
                && (best == null || Levels.compare(known.levels(), best.ranking()) < 0)) {
            adopted = known.plan();
            capSupply(Double.POSITIVE_INFINITY);
            if (shop.adopt(adopted)) {
                note();
            }
            if (best != null) {
                best.restore(loads);
            }
        }
    }
}
