package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;

/** Runs a local search of Timefold's own moves on a model's decisions, and posts every valid plan that it scores. */
final class StockMoves<P> {
    private static final long NO_PLAN = -Scores.points(1_000_000);
    /** A temperature of 1 is this share of each level's value at the start. */
    private static final double HEAT = 0.002;

    private final Decisions<P> decisions;
    private final SolutionPool<P> pool;
    private final SearchBudget budget;

    StockMoves(Decisions<P> decisions, SolutionPool<P> pool, SearchBudget budget) {
        this.decisions = decisions;
        this.pool = pool;
        this.budget = budget;
    }

    private static Solver<ChoiceSolution> solver(Tuning tuning, double[] levels, long seed, TerminationConfig end) {
        return SolverFactory.<ChoiceSolution>create(new SolverConfig()
                        .withSolutionClass(ChoiceSolution.class)
                        .withEntityClasses(Choice.class)
                        .withEasyScoreCalculatorClass(ChoiceSolution.Calculator.class)
                        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                        .withRandomSeed(seed)
                        .withTerminationConfig(end)
                        .withPhases(tuning.localSearch(heat -> score(0, levels, HEAT * heat))))
                .buildSolver();
    }

    /** Finds most faults of a configuration before any instance is solved. */
    static void requireBuildable(Tuning tuning) {
        solver(tuning, new double[0], 0, new TerminationConfig().withSecondsSpentLimit(1L));
    }

    void run() {
        if (decisions.choices().length == 0) {
            return;
        }
        TerminationConfig end = budget.countsSteps()
                ? new TerminationConfig().withMoveCountLimit(budget.stepsFor(Long.MAX_VALUE, 1))
                : new TerminationConfig()
                        .withMillisecondsSpentLimit(
                                1 + (long) (1000 * budget.deadline().secondsLeft()));
        Solver<ChoiceSolution> solver =
                solver(budget.tuning(), pool.best().levels(), budget.random().nextLong(), end);
        SearchEffort.counted(
                solver,
                new ChoiceSolution(
                        IntStream.range(0, decisions.choices().length)
                                .mapToObj(place -> new Choice(
                                        place,
                                        decisions.choices()[place],
                                        decisions.start()[place]))
                                .toList(),
                        values -> {
                            if (budget.deadline().passed()) {
                                solver.terminateEarly();
                            }
                            return decisions
                                    .plan()
                                    .apply(values)
                                    .map(this::judge)
                                    .orElse(score(NO_PLAN, new double[0], 0));
                        }));
    }

    private BendableLongScore judge(P plan) {
        Evaluation found = pool.problem().check(plan);
        double[] rank = pool.rank(plan, found.levels());
        if (found.valid()
                && (pool.isRanked()
                        || Levels.compare(found.levels(), pool.best().levels()) < 0)) {
            pool.offer(plan);
        }
        return score(
                -Scores.points(found.violations().size()) - Scores.points(Math.min(1000, rank[0])),
                Arrays.copyOfRange(rank, 1, rank.length),
                -1);
    }

    private static BendableLongScore score(long hard, double[] levels, double factor) {
        long[] soft = new long[ChoiceSolution.LEVELS];
        Arrays.setAll(
                soft, level -> level < levels.length ? (long) (factor * (double) Scores.points(levels[level])) : 0);
        return BendableLongScore.of(new long[] {hard}, soft);
    }
}
