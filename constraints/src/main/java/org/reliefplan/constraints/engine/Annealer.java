package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;

/** Runs rounds of Timefold's simulated annealing, and posts the lexicographically best plans in the pool. */
public final class Annealer<D extends Draft, P, S extends DraftedSolution<D, P>> {
    /** Checking a plan costs as much as many moves, so a run of better plans is posted only this often. */
    private static final long NANOS_BETWEEN_POSTS = 200_000_000;

    private final SolverConfig config;
    private final Function<Round<D>, S> solutionOf;
    private final Supplier<Decisions<P>> decisions;
    private final SolutionPool<P> pool;
    private final SearchBudget budget;
    private @Nullable SolverFactory<S> factory;
    private @Nullable S unposted;
    private long lastPostNanos = System.nanoTime();

    /** The classes that make up a model for Timefold. */
    public record Setup<S>(
            Class<S> solution,
            List<Class<?>> entities,
            Class<? extends ConstraintProvider> constraints,
            Scores scores) {}

    /** What a round found: the best draft by the levels and by the guide, and the one that it ended on. */
    public record Outcome<D>(D best, D guided, D last) {}

    /** The {@code decisions} are asked for only where the tuning wants stock moves. */
    public Annealer(
            Setup<S> setup,
            Function<Round<D>, S> solutionOf,
            Supplier<Decisions<P>> decisions,
            SolutionPool<P> pool,
            SearchBudget budget) {
        this.decisions = decisions;
        this.solutionOf = solutionOf;
        this.pool = pool;
        this.budget = budget;

        this.config = new SolverConfig()
                .withSolutionClass(setup.solution())
                .withEntityClassList(setup.entities())
                .withConstraintProviderClass(setup.constraints())
                .withEnvironmentMode(budget.mode())
                .withRandomSeed(budget.random().nextLong())
                .withPhases(budget.tuning().localSearch(setup.scores()::startingTemperature));
    }

    /** Under a tuning without the model's own moves, runs what that asks for and ends the search. Returns whether it did. */
    public boolean handsOver() {
        // Every search comes here straight after its construction.
        budget.noteConstruction(pool);
        if (budget.tuning().usesOwnMoves()) {
            return false;
        }
        if (budget.tuning().usesStockMoves() && !budget.exhausted()) {
            new StockMoves<>(decisions.get(), pool, budget).run();
        }
        budget.end();
        return true;
    }

    @SuppressWarnings("unchecked") // The slot only ever gets drafts from this round.
    public Outcome<D> run(Round<D> round) {
        if (budget.deadline().passed() || handsOver()) {
            return new Outcome<>(round.start(), round.start(), round.start());
        }
        TerminationConfig end = new TerminationConfig().withMoveCountLimit(round.plannedSteps());
        if (!budget.countsSteps()) {
            end.setMillisecondsSpentLimit(Math.max(1, (long) (round.plannedSeconds() * 1000)));
        }
        if (factory == null) {
            // Built on first use, so that the constructed plan does not wait for Timefold to load.
            factory = SolverFactory.create(config);
        }
        Solver<S> solver = factory.buildSolver(new SolverConfigOverride<S>().withTerminationConfig(end));
        solver.addEventListener(event -> unposted = event.getNewBestSolution());
        round.onStep(() -> {
            if (round.isOver()) {
                solver.terminateEarly();
            }
            // Posting by the clock could change which of two equal plans wins, so a repeatable run does without.
            if (unposted != null && !budget.countsSteps() && System.nanoTime() - lastPostNanos > NANOS_BETWEEN_POSTS) {
                post(unposted);
            }
        });
        S best = solver.solve(solutionOf.apply(round));
        post(best);
        D bestDraft = (D) best.slot().getDraft();
        return new Outcome<>(
                bestDraft,
                bestDraft.guide() <= round.bestGuided().guide() ? bestDraft : round.bestGuided(),
                round.last());
    }

    private void post(S solution) {
        unposted = null;
        double[] known = pool.best().levels();
        double[] levels = IntStream.range(0, known.length)
                .mapToDouble(level -> Scores.value(solution.score().softScore(level)))
                .toArray();
        if (budget.mode().isFullyAsserted()) {
            requireAgreement(solution, levels);
        }
        if (solution.score().isFeasible() && Levels.compare(levels, known) < 0) {
            pool.offer(solution.plan());
        }
        lastPostNanos = System.nanoTime();
    }

    private void requireAgreement(S solution, double[] levels) {
        Evaluation checked = pool.problem().check(solution.plan());
        boolean agree = IntStream.range(0, levels.length)
                .allMatch(
                        level -> Math.abs(levels[level] - checked.levels()[level]) <= 10 * Levels.slack(levels[level]));
        if (!agree || checked.valid() != solution.score().isFeasible()) {
            throw new IllegalStateException("The score " + solution.score() + " disagrees with the checker: "
                    + Arrays.toString(checked.levels()) + " " + checked.violations());
        }
    }
}
