package org.reliefplan.planner.robust;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Snapshot;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.stress.Exposure;

/**
 * Solves the instance, then solves hedged copies of it and varies the best plan, keeping what does better over a sample
 * of draws. The report is on other draws, which played no part in the choice.
 */
public final class RobustSolve<P> {
    private static final double SHARE_FOR_THE_PLAIN_PLAN = 0.25;
    private static final double SHARE_FOR_EACH_HEDGE = 0.06;
    private static final double LEAST_SECONDS_FOR_A_HEDGE = 1;
    private static final int MOST_DRAWS = 2000;
    private static final int LEAST_DRAWS = 100;

    /** Under a step limit, counts take the place of time. */
    private static final int HEDGES_IN_STEPS = 6;

    private static final int DRAWS_IN_STEPS = 500;
    private static final int VARIATIONS_AFTER_A_HEDGE = 40;

    /** A small instance has few plans to try. */
    private static final int MOST_FRUITLESS_HEDGES = 40;

    private final Outcome plain;
    private final Exposure exposure;
    private final Playable<P> problem;
    private final Problem<P> ruled;
    private final Hedges<P> hedges;
    private final double mostCost;
    private final Set<Integer> tried = new HashSet<>();
    private P best;

    @SuppressWarnings("unchecked") // A model's problem, its wrappers and its hedges all have the same plans.
    private RobustSolve(Outcome plain, double premium) {
        this.plain = plain;
        Dataset data = plain.prepared().data();
        exposure = new Exposure(data);
        problem = (Playable<P>) exposure.problem();
        ruled = (Problem<P>) Ruled.of(data, Past.NONE);
        hedges = ((Hedges.Source<P>) ModelDefinition.of(data)).hedges(exposure);
        best = read(plain);
        mostCost = Double.isFinite(premium)
                ? (1 + premium) * plain.standings().get(costLevel()).value()
                : premium;
    }

    /** Throws for a model with no hedges, and for an instance with nothing uncertain. */
    public static void requirePossible(Dataset data) {
        if (!(ModelDefinition.of(data) instanceof Hedges.Source<?>)) {
            throw new FaultyInput(
                    data.file(),
                    "--robust takes delivery, distribution, convoy, recovery and the centre models, not " + data.model()
                            + "; stress tests the plans of every model");
        }
        new Exposure(data).requireUncertain();
    }

    /** The plan may cost this share more than the plain one when nothing goes wrong. */
    public static Outcome run(
            Dataset data,
            double premium,
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            double spent,
            Consumer<Snapshot> listener) {
        long start = System.nanoTime();
        DoubleSupplier clock = () -> spent + (System.nanoTime() - start) / 1e9;
        Deadline end = cancellation.atMost(Math.max(0, seconds - spent - 0.3));
        Outcome plain = new Solve(
                        data,
                        solvers,
                        cancellation,
                        solvers.settings().repeatable()
                                ? seconds
                                : spent + Math.max(1, SHARE_FOR_THE_PLAIN_PLAN * seconds),
                        spent)
                .run(listener);
        if (plain.standings().isEmpty()) {
            return plain;
        }
        listener.accept(new Snapshot(clock.getAsDouble(), "trying sturdier plans", List.of(), () -> plain));
        return new RobustSolve<>(plain, premium)
                .improve(solvers, end, seconds)
                .concluding(clock.getAsDouble(), solvers.warnings());
    }

    private int costLevel() {
        List<String> names = problem.levelNames();
        return names.contains("centres") ? names.indexOf("centres") : names.size() - 1;
    }

    private P read(Outcome outcome) {
        return problem.readPlan(outcome.plan(), new Faults(""), new ArrayList<>());
    }

    private Outcome improve(Solvers solvers, Deadline end, double seconds) {
        boolean counts = solvers.settings().repeatable();
        long seed = solvers.settings().seed();
        Playout first = problem.playout(best);
        long start = System.nanoTime();
        new PairedDraws(exposure, first, ~seed, LEAST_DRAWS);
        double eachDraw = (System.nanoTime() - start) / 1e9 / LEAST_DRAWS;
        int draws =
                counts ? DRAWS_IN_STEPS : (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, 0.03 * seconds / eachDraw));
        PairedDraws sample = new PairedDraws(exposure, first, ~seed, draws);
        Deadline until = end.atMost(Math.max(0, end.secondsLeft() - 4 * draws * eachDraw));
        Random random = new Random(seed);
        tried.add(problem.decisionTables(best).hashCode());
        boolean improved = offer(hedges.polished(best), sample, until);
        Optional<Caution> winner = Optional.empty();
        for (int turn = 0, fruitless = 0;
                counts
                        ? turn < HEDGES_IN_STEPS && !until.passed()
                        : fruitless < MOST_FRUITLESS_HEDGES && until.secondsLeft() > 0.6;
                turn++, fruitless++) {
            Caution caution = Caution.next(turn, winner, random);
            double share = counts ? seconds : Math.max(LEAST_SECONDS_FOR_A_HEDGE, SHARE_FOR_EACH_HEDGE * seconds);
            Outcome found = new Solve(
                            hedges.hedged(new Struck(exposure.data(), caution.luck(exposure.uncertainty())), caution),
                            solvers,
                            Deadline.never().orWhen(until::calledOff),
                            Math.min(share, until.secondsLeft()),
                            0)
                    .run(snapshot -> {});
            boolean gained = !found.standings().isEmpty() && offer(hedges.polished(read(found)), sample, until);
            winner = gained ? Optional.of(caution) : winner;
            Deadline varying = until.atMost(share);
            for (int step = 0; step < VARIATIONS_AFTER_A_HEDGE && !varying.passed(); step++) {
                gained |= hedges.varied(best, random)
                        .filter(plan -> offer(plan, sample, until))
                        .isPresent();
            }
            improved |= gained;
            fruitless = gained ? 0 : fruitless;
        }
        // The best of many on one sample may only be the luckiest, so it has to win on a second one too.
        improved = improved
                && new PairedDraws(exposure, first, ~seed - 1, draws)
                        .giveWayTo(problem.playout(best), Deadline.never());
        best = improved ? best : read(plain);
        Outcome robust = improved
                ? plain.withPlan(problem.writePlan(best)).underRulesOf(plain).orElseThrow()
                : plain;
        return new RobustReport(
                        exposure,
                        plain,
                        robust,
                        improved,
                        new PairedDraws(exposure, first, seed, draws),
                        new PairedDraws(exposure, problem.playout(best), seed, draws),
                        seed)
                .outcome();
    }

    /** What is judged is the plan as it reads back from its tables. */
    private boolean offer(P proposed, PairedDraws sample, Deadline until) {
        if (!ruled.check(proposed).valid()
                || !tried.add(problem.decisionTables(proposed).hashCode())) {
            return false;
        }
        List<Violation> misread = new ArrayList<>();
        P plan = problem.readPlan(problem.writePlan(proposed), new Faults(""), misread);
        Evaluation found = ruled.check(plan);
        boolean better = misread.isEmpty()
                && found.valid()
                && !Levels.exceeds(found.levels()[costLevel()], mostCost)
                && sample.giveWayTo(problem.playout(plan), until);
        best = better ? plan : best;
        return better;
    }
}
