package org.reliefplan.constraints.ledger;

import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;

/** Cools a walk, round after round, with Timefold judging each stretch of it. */
public final class LedgerSearch<P> {
    static final Annealer.Setup<LedgerSolution> SETUP = new Annealer.Setup<>(
            LedgerSolution.class, LedgerSolution.ENTITIES, LedgerConstraints.class, LedgerConstraints.SCORES);

    /** One move of Timefold's is many steps, so it is judged at a higher temperature than they are. */
    private static final double LEVERAGE = 100;

    private static final int STAGES = 5;

    private final Walk<P> walk;
    private final SolutionPool<P> pool;
    private final SearchBudget budget;
    private final Annealer<Allocation, Object, LedgerSolution> annealer;
    private @Nullable Allocation best;
    private @Nullable Allocation latest;
    private P adopted;

    @SuppressWarnings("unchecked") // The solution gets its plans from the walk's books.
    public LedgerSearch(Walk<P> walk, SolutionPool<P> pool, SearchBudget budget) {
        this.walk = walk;
        this.pool = pool;
        this.budget = budget;
        adopted = pool.problem().idlePlan();
        Facts facts = new Facts(walk.books());
        annealer = new Annealer<>(
                SETUP,
                round -> new LedgerSolution(facts, round),
                () -> (Decisions<Object>) walk.decisions(),
                (SolutionPool<Object>) pool,
                budget);
    }

    public void run() {

        for (int round = 0; !budget.exhausted(); round++) {
            latest = null;
            budget.spend(1);
            if (best != null && (round % 3 == 2 || (walk.share() > 0 && 1 - budget.spent() < walk.share() / 2))) {
                walk.restore(best);
                latest = best;
            } else {
                walk.begin(round, this::note);
            }
            adoptIfBetter();
            if (latest != null && annealer.handsOver()) {
                return;
            }
            Heat heat = walk.heat();
            if (walk.share() == 0) {
                cool(Heat.coolingFrom(heat.start() * Math.exp(budget.random().nextGaussian())), 12 + round, 0.1);
            }
            double share = Math.min(walk.share(), 1 - budget.spent()) / STAGES;
            for (int stage = 0; stage < STAGES && walk.share() > 0 && !budget.exhausted(); stage++) {
                if (stage >= STAGES / 2) {
                    adoptIfBetter();
                }
                cool(Heat.stage(heat.start(), heat.end(), stage, STAGES), Long.MAX_VALUE, share);
            }
        }
    }

    private void note(@Nullable Allocation found) {
        if (found != null) {
            latest = found;
            if (found.beats(best)) {
                best = found;
                pool.offer(walk.books().plan(found.postings()));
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
        Allocation start = latest;
        if (start == null) {
            budget.spend(1);
            note(walk.walk(heat.start()));
            return;
        }
        Neighbourhood<Allocation> moves = new Neighbourhood<>() {
            private Allocation shown = start;
            private double temperature;

            @Override
            public Allocation propose(Allocation current, Random random) {
                if (!current.equals(shown)) {
                    walk.restore(current);
                }
                shown = Objects.requireNonNullElse(walk.walk(temperature / LEVERAGE), current);
                latest = shown;
                return shown;
            }

            @Override
            public void coolTo(double now) {
                temperature = now;
            }
        };
        Allocation found = annealer.run(new Round<>(
                        start, moves, new Heat(LEVERAGE * heat.start(), LEVERAGE * heat.end()), budget, steps, share))
                .best();
        best = found.beats(best) ? found : best;
    }
}
