package org.reliefplan.constraints.distribution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/** Constructs a plan, then anneals it in rounds, each with an {@link Aim} near that of the best plan so far. */
public final class DistributionSearch {

    /** Below this size, many fresh starts beat a few long rounds. */
    private static final int SMALL = 45;

    private static final int RESTARTS = 20;
    private static final double LEAST_MISSING_PRICE = 6;
    private static final double OVERWHELMING_PRICE = 1e4;

    private final DistributionProblem problem;
    private final DistributionFacts facts;
    private final SolutionPool<TransportPlan> pool;
    private final SearchBudget budget;
    private final Random random;
    private final Aims aims;
    private final Map<Aim, Dispatch> nearMisses = new HashMap<>();
    private final Annealer<Dispatch, TransportPlan, Prices> annealer;
    private final DispatchEncoding encoding;

    /** In units of the average cost of delivery. */
    private double missingPrice = LEAST_MISSING_PRICE;

    public DistributionSearch(
            DistributionProblem problem, Closures closures, SolutionPool<TransportPlan> pool, SearchBudget budget) {
        this.problem = problem;
        this.facts = new DistributionFacts(problem, closures, null);
        this.pool = pool;
        this.budget = budget;
        this.random = budget.random();
        this.aims = new Aims(facts);
        this.encoding = new DispatchEncoding(facts);
        this.annealer = new Annealer<>(
                DistributionConstraints::new,
                encoding,
                () -> Turns.of(facts, pool.best().plan()),
                pool,
                budget);
    }

    public void run() {
        if (facts.needy.length == 0) {

            return;
        }
        construct();
        if (facts.typeOf.length == 0 || problem.periods() == 0 || annealer.handsOver()) {
            return;
        }
        long size = 20L + facts.needy.length + facts.typeOf.length;
        for (int cycle = 0; !budget.exhausted(); cycle++) {
            long steps = size * (1 + Math.min(cycle, size / SMALL * 3)) * (size < SMALL ? 2 : 8);
            if (shortfall() > 0) {
                deliverMore(steps);
            }
            raiseFloors(
                    steps,
                    cycle == 0 || random.nextInt(4) == 0
                            ? problem.periods()
                            : bestAim().deadline() + random.nextInt(3));
            squeeze(steps);
            // A nearer deadline often wins first with a lower share, which a longer round can then restore.
            for (int later = 0; later < 2 && bestAim().share() < mostShare() - Tolerances.ROUNDING; later++) {
                anneal(
                        aims.withDeadline(new Aim(0, mostShare()), bestAim().deadline() + later),
                        false,
                        2 * steps,
                        0.08);
            }
            Aim aim = bestAim();
            anneal(aims.withDeadline(aim, aim.deadline() + 1), false, steps, 0.03);
            if (aims.bestShare() > 0) {
                anneal(aims.withOtherShare(bestAim(), random), false, steps, 0.03);
            }
            anneal(bestAim(), false, 4 * steps, 0.25);
            aim = bestAim();
            if (aim.deadline() > aims.firstDeadline()) {
                anneal(aims.withDeadline(aim, aim.deadline() - 1), false, 4 * steps, 0.25);
            }
            anneal(bestAim(), true, steps, 0.03);
            if (size < SMALL || budget.spent() < (cycle + 2) / 5.0) {
                // Cycles are short on this instance, so there is time to start over.
                restart(20 * size, size < SMALL);
            }
        }
    }

    /** Anneals new constructions, hotter and with aid priced lower, so that they may settle just short of their floors. */
    private void restart(long steps, boolean small) {
        double usual = missingPrice;
        for (int i = 0; i < (small ? RESTARTS : RESTARTS / 2) && !budget.exhausted(); i++) {
            Aim aim = bestAim();
            if (random.nextBoolean()) {
                // Floors that take up all the aid leave no freedom, and reloading wins most of a small concession back.
                aim = new Aim(aim.deadline(), aim.share() * (1 - 0.06 * random.nextDouble()));
            }
            while (random.nextInt(4) == 0) {
                aim = aims.near(aim, random);
            }
            missingPrice = usual * 0.13 * Math.pow(5, random.nextDouble());
            anneal(moves(false).construct(aim, random), random.nextInt(3) == 0, 4, steps, 0.05);
        }
        missingPrice = usual;
    }

    private double shortfall() {
        return pool.best().levels()[Transport.SHORTFALL];
    }

    private double mostShare() {
        return Math.min(aims.bestShare(), (facts.data().quantity() - shortfall()) / facts.totalDemand);
    }

    private Aim bestAim() {
        return aims.of(pool.best().plan());
    }

    /** Tries deadlines from the horizon down, while that helps. */
    private void construct() {
        DispatchMoves moves = moves(false);
        Aim aim = new Aim(problem.periods(), aims.bestShare());
        pool.offer(moves.construct(aim, random).plan(problem));
        if (shortfall() > 0 && aim.share() > 0) {
            pool.offer(moves.construct(new Aim(aim.deadline(), 0), random).plan(problem));
        }
        for (int step = aim.deadline() / 2; step > 0 && !budget.exhausted(); step /= 2) {
            Aim nearer = aims.withDeadline(aim, bestAim().deadline() - step);
            if (nearer.deadline() < bestAim().deadline()) {
                pool.offer(moves.construct(nearer, random).plan(problem));
            }
        }
    }

    private void deliverMore(long steps) {
        Aim fairest = new Aim(problem.periods(), aims.bestShare());
        if (nearMisses.isEmpty() && fairest.share() > 0) {
            anneal(fairest, false, 2 * steps, 0.1);
        }
        if (shortfall() > 0) {
            double usual = missingPrice;
            missingPrice = OVERWHELMING_PRICE;
            anneal(
                    new Aim(
                            problem.periods(),
                            random.nextBoolean() ? 0 : bestAim().share()),
                    false,
                    2 * steps,
                    0.1);
            missingPrice = usual;
        }
    }

    /** Asks for the best share at once, then for less of a rise with each failure. */
    private void raiseFloors(long steps, int deadline) {
        double most = mostShare();
        double part = 1;
        for (int tries = 0; tries < 4 && bestAim().share() < most - Tolerances.ROUNDING; tries++) {
            double share = bestAim().share();
            Aim aim = aims.withDeadline(new Aim(0, part == 1 ? most : share + part * (most - share)), deadline);
            anneal(aim, false, steps, 0.04);
            part *= bestAim().share() < aim.share() - Tolerances.ROUNDING ? 0.5 : 1;
        }
    }

    /** Moves the deadline forward in steps that halve with each failure. */
    private void squeeze(long steps) {
        int step = Math.max(1, (bestAim().deadline() - aims.firstDeadline()) / (budget.spent() < 0.2 ? 4 : 16));
        while (step > 0 && bestAim().deadline() > aims.firstDeadline() && !budget.exhausted()) {
            Aim aim = bestAim();
            anneal(aims.withDeadline(aim, aim.deadline() - step), false, steps / 2, 0.015);
            step = bestAim().deadline() < aim.deadline() ? step : step / 2;
        }
    }

    private void anneal(Aim aim, boolean freeAim, long steps, double share) {
        if (budget.exhausted()) {
            return;
        }
        DispatchMoves moves = moves(freeAim);
        Dispatch start = DispatchReader.read(facts, pool.best().plan(), bestAim(), prices())
                .map(best -> moves.retargeted(best, aim, random))
                .orElseGet(() -> moves.construct(aim, random));
        Dispatch earlier = nearMisses.get(aim);
        if (earlier != null && !freeAim) {
            Dispatch repriced = new DispatchEditor(facts, earlier).finish(prices());
            start = repriced.estimate() < start.estimate() ? repriced : start;
        }
        Dispatch guided = anneal(start, freeAim, 1, steps, share);
        if (start.missing() <= shortfall() + Tolerances.EQUALITY
                && guided.missing() > start.missing() + Tolerances.EQUALITY
                && !freeAim) {
            // The guide gave up aid that can be delivered, so it prices that too low.
            missingPrice = Math.min(OVERWHELMING_PRICE, 2 * missingPrice);
        }
    }

    private Dispatch anneal(Dispatch start, boolean freeAim, double heat, long steps, double share) {
        if (budget.exhausted()) {
            return start;
        }
        Aim aim = start.aim();
        DispatchMoves moves = moves(freeAim);
        double temperature =
                heat * typicalTrip() * 0.1 * Math.max(1, missingPrice / 50) * Math.exp(0.5 * random.nextGaussian());
        int lastPeriod = aim.deadline() + (freeAim ? 4 : 0);
        Neighbourhood<Dispatch> within = (current, chance) -> {
            Dispatch next = moves.propose(current, chance);
            return next.lastArrival() > lastPeriod || !encoding.holds(next) ? current : next;
        };
        Round<Dispatch> round = new Round<>(start, within, Heat.coolingFrom(temperature), budget, steps, share);
        Dispatch guided = annealer.run(round, moves.prices).guided();
        nearMisses.put(guided.aim(), guided);
        pool.offer(moves.reloadedPlan(guided, true));
        return guided;
    }

    private DispatchMoves moves(boolean freeAim) {
        return new DispatchMoves(facts, prices(), aims, freeAim, budget.deadline());
    }

    /** The cost of delivering one unit, on average; 1 where that is free or not yet known. */
    private double unitCost() {
        double cost = pool.best().levels()[Transport.COST];
        return cost > 0 ? cost / Tolerances.positive(facts.data().quantity() - shortfall()) : 1;
    }

    private double typicalLoad() {
        double capacity = Arrays.stream(facts.typeOf)
                .mapToDouble(type -> facts.data().type(type).capacity())
                .average()
                .orElse(1);
        return Math.min(capacity, facts.totalDemand / facts.needy.length);
    }

    private double typicalTrip() {
        return unitCost() * typicalLoad();
    }

    private Prices prices() {
        Target costTarget = facts.data().target(Goal.COST);
        double cost = pool.best().levels()[Transport.COST];
        double deviation = costTarget.deviation(cost) > 0
                ? 1 / costTarget.rate()
                : 30 * unitCost() * facts.data().quantity();
        return new Prices(
                unitCost() * missingPrice,
                deviation,
                unitCost() / Math.max(1, bestAim().deadline()) * 0.01);
    }
}
