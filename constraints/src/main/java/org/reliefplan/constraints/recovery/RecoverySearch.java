package org.reliefplan.constraints.recovery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;

/** Constructs a forest, then anneals it in rounds that each focus on one level. */
public final class RecoverySearch {

    private static final int CONSTRUCTIONS = 4;

    private final RecoveryFacts facts;
    private final SolutionPool<RecoveryPlan> pool;
    private final SearchBudget budget;
    private final Random random;
    private final Annealer<ForestDraft, RecoveryPlan, ForestGuide> annealer;

    public RecoverySearch(RecoveryProblem problem, SolutionPool<RecoveryPlan> pool, SearchBudget budget) {
        this.facts = new RecoveryFacts(problem);
        this.pool = pool;
        this.budget = budget;
        this.random = budget.random();
        this.annealer =
                new Annealer<>(RecoveryConstraints::new, new ForestEncoding(facts), this::usableLinks, pool, budget);
    }

    /** For stock moves: the links that aid may use, and so the repairs. It takes the quickest ways over them. */
    private Decisions<RecoveryPlan> usableLinks() {
        Set<Integer> used = pool.best().plan().used().stream().map(Arc::link).collect(Collectors.toSet());
        return Decisions.ofSwitches(
                facts.minutes.length,
                used::contains,
                usable -> Optional.of(Forest.grow(
                                facts.roads,
                                facts.roads.proportional(),
                                link -> usable[link] == 1 ? facts.minutes[link] : Double.POSITIVE_INFINITY)
                        .plan(facts.roads)));
    }

    public void run() {

        if (facts.needy.length == 0) {
            return;
        }
        for (int i = 0; i < CONSTRUCTIONS; i++) {
            ForestDraft layout = new ForestMoves(new ForestGuide(facts, pool.best(), focus(), 10, 0), budget.deadline())
                    .construct(random);
            if (Double.isFinite(layout.estimate())) {
                pool.offer(layout.forest().plan(facts.roads));
            }
        }
        long size = 30L + facts.needy.length + facts.sites / 4;
        for (int round = 0;
                !budget.exhausted()
                        && facts.repairCost.length > 0
                        && !(isFinished() && facts.problem.levelNames().size() == 1);
                round++) {
            int focus = focus();
            ForestGuide judge = new ForestGuide(
                    facts,
                    pool.best(),
                    focus,
                    Math.pow(30, random.nextDouble()),
                    focus > 0 && random.nextBoolean() ? 0.3 * random.nextDouble() : 0);
            BitSet used = new BitSet();
            pool.best().plan().flows().forEach(flow -> used.set(flow.arc().link()));
            ForestDraft start = judge.judge(Forest.grow(
                    facts.roads, facts.roads.proportional(), link -> used.get(link) ? 0 : Double.POSITIVE_INFINITY));
            ForestMoves moves = new ForestMoves(judge, budget.deadline());
            if (Double.isInfinite(start.estimate())) {
                start = judge.judge(Forest.grow(facts.roads, false, link -> Double.POSITIVE_INFINITY));
            }
            double heat = 0.3 * Math.exp(0.7 * random.nextGaussian());
            annealer.run(
                    new Round<>(
                            start,
                            moves,
                            Heat.coolingFrom(heat),
                            budget,
                            size * 3 * (1 + Math.min(round, size / 15)),
                            0.15),
                    judge);
        }
    }

    /** Whether every site that repairs could reach is served. */
    private boolean isFinished() {
        return Arrays.stream(facts.needy)
                .noneMatch(site ->
                        Levels.exceeds(facts.demand[site], pool.best().plan().delivered()[site]));
    }

    /** Mostly the first level that may still improve, and at times a later one. */
    private int focus() {
        double[] levels = pool.best().levels();
        int focus = Math.min(levels.length - 1, Math.max(pool.openLevel(), isFinished() ? 1 : 0));
        while (focus + 1 < levels.length
                && (levels[focus] == 0 || random.nextDouble() < (focus == 0 ? budget.spent() : 0.4))) {
            focus++;
        }
        return focus;
    }
}
