package org.reliefplan.constraints.convoy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.transport.Reloading;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/** Constructs a plan, then anneals it in rounds, with the floors of the best plan so far or with others. */
public final class ConvoySearch {

    private static final int CONSTRUCTIONS = 4;
    private static final int STAGES = 12;

    private final ConvoyFacts facts;
    private final SolutionPool<TransportPlan> pool;
    private final SearchBudget budget;
    private final Random random;
    private final Floors best;
    private final Annealer<Convoys, TransportPlan, ConvoyJudge> annealer;

    public ConvoySearch(ConvoyProblem problem, SolutionPool<TransportPlan> pool, SearchBudget budget) {
        this.facts = new ConvoyFacts(problem);
        this.pool = pool;
        this.budget = budget;
        this.random = budget.random();
        this.best = Floors.best(facts);
        this.annealer = new Annealer<>(ConvoyConstraints::new, new ConvoyEncoding(facts), this::sizes, pool, budget);
    }

    /** For stock moves: how many vehicles of each type take each arc. */
    private Decisions<TransportPlan> sizes() {
        TransportPlan start = pool.best().plan();
        int[] counts = new int[facts.arcs.length * facts.types];
        start.moves().forEach(move -> counts[move.arc().index() * facts.types + move.type()] += move.count());
        int[] choices = IntStream.range(0, counts.length)
                .map(slot -> 1 + Math.min(facts.maxConvoy, facts.data().fleetSize(slot % facts.types)))
                .toArray();
        return new Decisions<>(choices, counts, values -> {
            List<Move> moves = IntStream.range(0, values.length)
                    .filter(slot -> values[slot] > 0)
                    .mapToObj(slot -> new Move(slot % facts.types, facts.arcs[slot / facts.types], 0, values[slot], 0))
                    .toList();
            return Optional.of(Reloading.of(facts.problem, new TransportPlan(moves, start.delivered()))
                    .get(0));
        });
    }

    public void run() {
        TransportPlan idle = facts.problem.idlePlan();

        if (facts.needy.length == 0) {
            return;
        }
        for (int i = 0; i < CONSTRUCTIONS; i++) {
            ConvoyJudge judge = judge(30, 0, 0);
            ConvoyMoves moves = new ConvoyMoves(judge, false, budget.deadline());
            Floors floors = i % 2 == 0 ? best.affordable(facts) : new Floors(0, best.priority());
            pool.offer(moves.levelled(moves.completed(judge.read(idle, floors), floors, random), true));
        }
        if (facts.arcs.length == 0 || facts.data().fleetSize() == 0 || annealer.handsOver()) {
            return;
        }

        long size = 10L + facts.arcs.length;
        for (int cycle = 0; !budget.exhausted(); cycle++) {
            long steps = size * 8 * (1 + Math.min(cycle, 3));
            if (pool.best().levels()[Transport.SHORTFALL] > 0) {
                deliverMore(steps / 2);
            }
            if (cycle == 0 || cycle == 2) {
                explore(best, 1, 24 * size, 0.22);
            } else if (cycle == 1) {
                // Giving up equity saves many roads, and is often the better bargain.
                explore(new Floors(0, best.priority()), 2, steps, 0.07);
            } else if (cycle % 2 == 1 && budget.spent() < 0.5) {
                explore(achieved().varied(best, random), cycle, steps, 0.1);
            } else {
                anneal(
                        achieved().affordable(facts),
                        random.nextInt(4) > 0 ? achievedReliability() : 0,
                        0.7,
                        steps,
                        0.18);
            }
            polish(steps / 4);
        }
    }

    /** The reliabilities, rising from 0, to which the roads can be limited with the floors and the quantity still in reach. */
    private double[] thresholds(Floors floors) {
        Transport data = facts.data();
        Target target = data.target(Goal.WORST_RELIABILITY);
        double inReach = Arrays.stream(facts.needy)
                .mapToDouble(site -> facts.demand[site])
                .sum();
        DoubleStream candidates = Stream.of(facts.arcs)
                .mapToDouble(arc -> Math.min(target.value(), facts.problem.reliability(arc)))
                .distinct()
                .sorted()
                .skip(1);
        return DoubleStream.concat(DoubleStream.of(0), candidates.takeWhile(least -> {
                    BitSet reached = data.network()
                            .reachable(site -> facts.supply[site] > 0, arc -> facts.problem.reliability(arc) >= least);
                    return target.weight() > 0
                            && Arrays.stream(facts.needy)
                                    .allMatch(site -> reached.get(site) || floors.of(facts, site) == 0)
                            && reached.stream()
                                            .mapToDouble(site -> facts.demand[site])
                                            .sum()
                                    >= Math.min(inReach, data.quantity());
                }))
                .toArray();
    }

    /** Anneals from full heat, on roads limited to one of the highest few {@code choices} of reliability. */
    private void explore(Floors wanted, int choices, long steps, double share) {
        Floors floors = wanted.affordable(facts);
        double[] thresholds = thresholds(floors);
        anneal(floors, thresholds[Math.max(0, thresholds.length - 1 - random.nextInt(choices))], 1, steps, share);
    }

    private double achievedReliability() {
        Target target = facts.data().target(Goal.WORST_RELIABILITY);
        boolean matters = target.weight() > 0 && pool.best().levels()[Transport.SHORTFALL] == 0;
        return matters
                ? Math.min(
                        target.value(),
                        facts.problem
                                .check(pool.best().plan())
                                .measure(target.goal().word()))
                : 0;
    }

    private Floors achieved() {
        return best.achievedBy(facts, pool.best().plan().delivered());
    }

    /**
     * Cools in stages. The floors start low and rise, which lets a tight fleet settle on good roads before it must reach
     * everyone in full. The price of missing aid follows the drafts, so that they stay near the edge of meeting the floors.
     */
    private void anneal(Floors floors, double leastReliability, double heat, long steps, double share) {

        double hot = heat * 0.45 * linkScale();
        double smoothing = 0.1 * (heat == 1 ? 1 : random.nextDouble());
        double stageShare = Math.min(share, Math.max(0.02, 0.97 - budget.spent())) / STAGES;
        double ease = heat == 1 ? 0.5 : 0.35 * random.nextDouble();
        double price = 3;
        Convoys draft = judge(price, 0, 0).read(pool.best().plan(), floors);
        for (int stage = 0; stage < STAGES && !budget.exhausted(); stage++) {
            ConvoyJudge judge = judge(price, smoothing * Math.max(0, 1 - 1.5 * stage / STAGES), leastReliability);
            ConvoyMoves moves = new ConvoyMoves(judge, false, budget.deadline());
            Floors eased = floors.times(1 - ease * Math.max(0, 1 - stage / (0.85 * STAGES)));
            Convoys start = stage == 0 || !eased.equals(draft.floors())
                    ? moves.completed(draft, eased, random)
                    : judge.repriced(draft);
            Round<Convoys> round = new Round<>(
                    start, moves, Heat.stage(hot, hot / 7, stage, STAGES), budget, steps / STAGES, stageShare);
            Annealer.Outcome<Convoys> outcome = annealer.run(round, judge);
            draft = outcome.last();
            price *= draft.missing() > 1e-3 * facts.data().quantity() ? 1.3 : 0.85;
            pool.offer(moves.levelled(outcome.guided(), true));
        }
    }

    /** A round in which the goals count for next to nothing beside the aid. */
    private void deliverMore(long steps) {
        ConvoyJudge judge = judge(1e4, 0, 0);
        ConvoyMoves moves = new ConvoyMoves(judge, false, budget.deadline());
        Heat heat = Heat.coolingFrom(0.1
                * judge.missingPrice()
                * facts.data().quantity()
                / facts.data().fleetSize()
                * random.nextDouble());
        annealer.run(
                new Round<>(judge.read(pool.best().plan(), new Floors(0, 0)), moves, heat, budget, steps, 0.06), judge);
    }

    /** Works on the best plan with the floors free. */
    private void polish(long steps) {
        if (!budget.exhausted()) {
            ConvoyJudge judge = judge(30, 0, 0);
            ConvoyMoves moves = new ConvoyMoves(judge, true, budget.deadline());
            Round<Convoys> round = new Round<>(
                    judge.read(pool.best().plan(), achieved()),
                    moves,
                    Heat.coolingFrom(0.15 * linkScale()),
                    budget,
                    steps,
                    0.025);
            Convoys guided = annealer.run(round, judge).guided();
            pool.offer(moves.levelled(guided, true));
            pool.offer(moves.levelled(guided, false));
        }
    }

    /** What one used link adds to the guide, on average. */
    private double linkScale() {
        return scale()
                / Math.max(
                        4,
                        pool.best().plan().moves().stream()
                                .map(move -> move.arc().index())
                                .distinct()
                                .count());
    }

    /** The size of the guide's differences that matter. */
    private double scale() {
        double[] levels = pool.best().levels();
        return Math.max(levels[Transport.DEVIATION], 0.05);
    }

    private ConvoyJudge judge(double price, double smoothing, double leastReliability) {
        double[] levels = pool.best().levels();
        double costShare = levels[Transport.DEVIATION] > 0 ? 0.01 : 1;
        double cost = levels[Transport.COST] > 0
                ? levels[Transport.COST]
                : facts.data().network().links().stream()
                                .mapToDouble(facts.data()::km)
                                .sum()
                        + 1;
        double missingPrice = price
                * (levels[Transport.SHORTFALL] > 0 ? 4 : 1)
                * (scale() + 1)
                / Tolerances.positive(facts.data().quantity());
        return new ConvoyJudge(facts, missingPrice, costShare * scale() / cost, smoothing, leastReliability);
    }
}
