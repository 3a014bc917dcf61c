package org.reliefplan.constraints.walk;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;

/** Cools a walk, round after round, with the score deciding on each stretch of it. */
public final class WalkSearch<P> {
    /** One move of Timefold's is many steps, so it is judged at a higher temperature than they are. */
    private static final double LEVERAGE = 100;

    private static final int STAGES = 5;

    private final Walk<P> walk;
    private final SolutionPool<P> pool;
    private final SearchBudget budget;
    private final Annealer<WalkDraft<P>, P, Steering> annealer;
    private @Nullable WalkDraft<P> best;
    private @Nullable WalkDraft<P> latest;
    private P adopted;

    public WalkSearch(
            Function<Guide<Steering>, ConstraintProvider> streams,
            Encoding<WalkDraft<P>, P> encoding,
            Walk<P> walk,
            SolutionPool<P> pool,
            SearchBudget budget) {
        this.walk = walk;
        this.pool = pool;
        this.budget = budget;
        adopted = pool.problem().idlePlan();
        annealer = new Annealer<>(streams, encoding, walk::decisions, pool, budget);
    }

    public void run() {
        for (int round = 0; !budget.exhausted(); round++) {
            latest = null;
            budget.spend(1);
            if (best != null && pool.isRanked() && (walk.share() > 0 || round % 3 != 0)) {
                note(walk.adopt(pool.best().plan()));
            } else if (best != null
                    && (round % 3 == 2 || (walk.share() > 0 && 1 - budget.spent() < walk.share() / 2))) {
                walk.restore(best);
                latest = best;
            }
            if (latest == null) {
                walk.begin(round, this::note);
            }
            adoptIfBetter();
            if (latest != null && annealer.handsOver()) {
                return;
            }
            Heat heat = walk.heat();
            if (walk.share() == 0 || pool.isRanked()) {
                cool(
                        Heat.coolingFrom(heat.start() * Math.exp(budget.random().nextGaussian())),
                        (12L + round) * (budget.takesSingleSteps() ? 10 : 1),
                        0.1);
            } else {
                coolInStages(heat);
            }
        }
    }

    private void coolInStages(Heat heat) {
        double share = Math.min(walk.share(), 1 - budget.spent()) / STAGES;
        for (int stage = 0; stage < STAGES && !budget.exhausted(); stage++) {
            if (stage >= STAGES / 2) {
                adoptIfBetter();
            }
            cool(Heat.stage(heat.start(), heat.end(), stage, STAGES), Long.MAX_VALUE, share);
        }
    }

    private void note(@Nullable WalkDraft<P> found) {
        if (found != null) {
            latest = found;
            if (pool.isRanked() || found.beats(best)) {
                best = found;
                pool.offer(found.plan());
            }
        }
    }

    private void adoptIfBetter() {
        Incumbent<P> known = pool.best();
        if (known.isPlan()
                && !known.plan().equals(adopted)
                && (best == null
                        || Levels.compare(
                                        known.levels(),
                                        DoubleStream.of(best.ranking())
                                                .map(level -> level - 2 * Levels.slack(level) * (level > 1 ? 1 : 0))
                                                .toArray())
                                < 0)) {
            adopted = known.plan();
            note(walk.adopt(adopted));
        }
    }

    private void cool(Heat heat, long steps, double share) {
        WalkDraft<P> start = latest;
        if (start == null) {
            budget.spend(1);
            note(walk.walk(heat.start()));
            return;
        }
        double leverage = budget.takesSingleSteps() ? 1 : LEVERAGE;
        Neighbourhood<WalkDraft<P>> moves = new Neighbourhood<>() {
            private @Nullable WalkDraft<P> shown = start;
            private double temperature;

            @Override
            public WalkDraft<P> propose(WalkDraft<P> current, Random random) {
                goTo(current);
                shown = Objects.requireNonNullElse(walk.walk(temperature / leverage), current);
                latest = shown;
                return shown;
            }

            @Override
            public WalkDraft<P> step(WalkDraft<P> current, Random random) {
                goTo(current);
                shown = walk.step();
                latest = shown;
                return Objects.requireNonNullElse(shown, current);
            }

            @SuppressWarnings("ReferenceEquality") // The walk stands only at the very draft that it made last.
            private void goTo(WalkDraft<P> current) {
                if (current != shown) {
                    walk.restore(current);
                }
            }

            @Override
            public void coolTo(double now) {
                temperature = now;
            }
        };
        Annealer.Outcome<WalkDraft<P>> outcome = annealer.run(
                new Round<>(
                        start, moves, new Heat(leverage * heat.start(), leverage * heat.end()), budget, steps, share),
                walk.steering());
        best = outcome.best().beats(best) ? outcome.best() : best;
        if (budget.takesSingleSteps()) {
            latest = outcome.last();
            walk.restore(latest);
        }
    }
}
