package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;

/**
 * Runs rounds of Timefold's local search, and posts the lexicographically best plans in the pool.
 *
 * @param <D> the model's drafts
 * @param <P> its plans
 * @param <S> its steering
 */
public final class Annealer<D extends Draft, P, S extends Steering> {
    /** Checking a plan costs as much as many moves, so a run of better plans is posted only this often. */
    private static final long NANOS_BETWEEN_POSTS = 200_000_000;

    private static final int LISTINGS = 64;

    private final Guide<S> guide = new Guide<>();
    private final ConstraintProvider streams;
    private final Encoding<D, P> encoding;
    private final Supplier<Decisions<P>> decisions;
    private final SolutionPool<P> pool;
    private final SearchBudget budget;
    private final long seed;
    private @Nullable SolverFactory<WorkingPlan> factory;
    private @Nullable WorkingPlan unposted;
    private long lastPostNanos = System.nanoTime();

    /** What a round found: the best draft by the levels and by the guide, and the one that it ended on. */
    public record Outcome<D>(D best, D guided, D last) {}

    /** The {@code decisions} are asked for only where the tuning wants stock moves. */
    public Annealer(
            Function<Guide<S>, ConstraintProvider> streams,
            Encoding<D, P> encoding,
            Supplier<Decisions<P>> decisions,
            SolutionPool<P> pool,
            SearchBudget budget) {
        this.streams = streams.apply(guide);
        this.encoding = encoding;
        this.decisions = decisions;
        this.pool = pool;
        this.budget = budget;
        seed = budget.random().nextLong();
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

    public Outcome<D> run(Round<D> round, S steering) {
        if (budget.deadline().passed() || handsOver()) {
            return new Outcome<>(round.start, round.start, round.start);
        }
        guide.steer(steering, round.temperature);
        try {
            return new Run(round).solve();
        } catch (RuntimeException e) {
            throw budget.rules().map(rules -> rules.explained(e)).orElse(e);
        }
    }

    /** Built on first use, so that the constructed plan does not wait for Timefold to load. */
    private SolverFactory<WorkingPlan> factory(WorkingPlan start) {
        if (factory == null) {
            factory = start.factory(
                    new SolverConfig()
                            .withEnvironmentMode(budget.mode())
                            .withRandomSeed(seed)
                            .withPhases(budget.tuning().localSearch(Scores::startingTemperature)),
                    each -> guide.with(
                            each,
                            Stream.concat(
                                            Stream.of(streams.defineConstraints(each)),
                                            budget.rules().stream()
                                                    .flatMap(rules -> rules.constraints(each, guide).stream()))
                                    .toArray(Constraint[]::new)));
        }
        return factory;
    }

    /** One round. Its entities are the model's, then the listings of any added rules, and last the draft's slot. */
    private final class Run implements WorkingPlan.MoveSource {
        private final Round<D> round;
        private final WorkingPlan start;
        private final Solver<WorkingPlan> solver;
        private D last;
        private D guided;
        private @Nullable BendableLongScore guidedScore;

        Run(Round<D> round) {
            this.round = round;
            last = round.start;
            guided = round.start;
            start = startOf(round.start);
            solver = factory(start)
                    .buildSolver(new SolverConfigOverride<WorkingPlan>().withTerminationConfig(round.termination()));
            solver.addEventListener(event -> unposted = event.getNewBestSolution());
        }

        private WorkingPlan startOf(D draft) {
            List<Decision<?>> entities = new ArrayList<>(encoding.entities(draft));
            List<Object> facts = new ArrayList<>(encoding.facts());
            budget.rules().ifPresent(rules -> {
                facts.addAll(rules.facts());
                IntStream.range(0, LISTINGS).forEach(each -> entities.add(new AddedRules.Listing(null)));
            });
            entities.add(new DraftSlot(draft));
            assign(null, draft, entities.size(), (entity, value) -> entities.get(entity)
                    .set(value));
            return encoding.workingPlan(draft, entities, facts);
        }

        Outcome<D> solve() {
            start.moves = this;
            WorkingPlan best = SearchEffort.counted(solver, start);
            post(best);
            return new Outcome<>(
                    draftOf(best),
                    guidedScore != null && Scores.isBetterGuided(guidedScore, best.score()) ? guided : draftOf(best),
                    last);
        }

        @Override
        public void stepStarted(WorkingPlan plan) {
            last = draftOf(plan);
            if (guidedScore == null || Scores.isBetterGuided(plan.score(), guidedScore)) {
                guided = last;
                guidedScore = plan.score();
            }
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // Only the very same draft is sure to change nothing.
        public Reassignment next(WorkingPlan plan) {
            // Posting by the clock could change which of two equal plans wins, so a repeatable run does without.
            if (unposted != null && !budget.countsSteps() && System.nanoTime() - lastPostNanos > NANOS_BETWEEN_POSTS) {
                post(unposted);
            }
            D next = round.nextCandidate(last);
            if (round.isOver()) {
                solver.terminateEarly();
            }
            Reassignment move = new Reassignment(plan);
            move.change(plan.decisions.size() - 1, next);
            if (next != last) {
                assign(last, next, plan.decisions.size(), move);
                if (encoding instanceof ListEncoding<D, P> lists) {
                    lists.assignStops(last, next, move.relisting((ListedPlan) plan)::set);
                }
            }
            return move;
        }
    }

    private void assign(@Nullable D from, D to, int entities, Encoding.Values values) {
        encoding.assign(from, to, values);
        budget.rules().ifPresent(rules -> {
            Map<Integer, List<Object>> listed =
                    rules.decisionsOf(pool.problem().decisionTables(encoding.plan(to))).stream()
                            .collect(Collectors.groupingBy(decision -> Math.floorMod(decision.hashCode(), LISTINGS)));
            IntStream.range(0, LISTINGS)
                    .forEach(listing -> values.set(entities - 1 - LISTINGS + listing, listed.get(listing)));
        });
    }

    @SuppressWarnings("unchecked") // The slot only ever gets this search's drafts.
    private D draftOf(WorkingPlan plan) {
        return (D) plan.decisions.get(plan.decisions.size() - 1).value();
    }

    private void post(WorkingPlan found) {
        unposted = null;
        double[] known = pool.best().levels();
        BendableLongScore score = found.score();
        double[] levels = IntStream.range(0, known.length)
                .mapToDouble(level -> Scores.value(score.softScore(level)))
                .toArray();
        if (budget.mode().isFullyAsserted()) {
            requireAgreement(encoding.plan(draftOf(found)), score, levels);
        }
        if (score.hardScore(0) == 0 && (pool.isRanked() || Levels.compare(levels, known) < 0)) {
            pool.offer(encoding.plan(draftOf(found)));
        }
        lastPostNanos = System.nanoTime();
    }

    private void requireAgreement(P plan, BendableLongScore score, double[] levels) {
        Evaluation checked = pool.problem().check(plan);
        double[] rank = pool.rank(plan, checked.levels());
        boolean agree = IntStream.range(0, levels.length)
                .allMatch(level -> Math.abs(levels[level] - rank[1 + level]) <= 10 * Levels.slack(levels[level]));
        if (!agree || checked.valid() != (score.hardScore(0) == 0) || (rank[0] == 0) != (score.hardScore(1) == 0)) {
            throw new IllegalStateException("The score " + score + " disagrees with the checker: "
                    + Arrays.toString(rank) + " " + checked.violations());
        }
    }
}
