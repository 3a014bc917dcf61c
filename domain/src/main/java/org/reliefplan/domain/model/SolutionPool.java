package org.reliefplan.domain.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Numbers;

/**
 * Where solvers post plans and bounds, and read each other's. Only plans that pass the checker get on it. Safe for use from several threads.
 */
public final class SolutionPool<P> {
    private final Problem<P> problem;
    private final List<Bound> bounds = new ArrayList<>();
    private final List<Consumer<Incumbent<P>>> planListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Bound>> boundListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<P>> seenListeners = new CopyOnWriteArrayList<>();
    private final List<String> refusals = new CopyOnWriteArrayList<>();
    private final List<String> disproofs = new CopyOnWriteArrayList<>();
    private final @Nullable Ranking<P> ranking;
    private double[] bestRank;
    private volatile Incumbent<P> best;
    private volatile boolean proven;
    private volatile boolean improved;
    private volatile boolean constructed;

    private final List<Consumer<Refutation>> refutationListeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable Refutation refutation;
    private volatile List<Violation> nearestMiss = List.of();

    public SolutionPool(Problem<P> problem) {
        this(problem, null);
    }

    /** With a {@code ranking}, the best plan is the first by that, and is never proven. */
    public SolutionPool(Problem<P> problem, @Nullable Ranking<P> ranking) {
        this.problem = problem;
        this.ranking = ranking;
        P idle = problem.idlePlan();
        Evaluation found = problem.check(idle);

        this.best = new Incumbent<>(
                idle,
                Arrays.stream(found.levels())
                        .map(level -> found.valid() ? level : Bound.NO_CAP)
                        .toArray());
        this.bestRank = found.valid()
                ? rank(idle, found.levels())
                : DoubleStream.generate(() -> Bound.NO_CAP)
                        .limit(1 + found.levels().length)
                        .toArray();
        this.proven = openLevel() == best.levels().length;
    }

    /** An order of plans under rules that their problem does not know. */
    public interface Ranking<P> {
        /** By how much the plan breaks those rules, and then its levels with their penalties. */
        double[] of(P plan, double[] levels);
    }

    public boolean isRanked() {
        return ranking != null;
    }

    /** As {@link Ranking#of} gives it, with or without a ranking. */
    public double[] rank(P plan, double[] levels) {
        return ranking != null
                ? ranking.of(plan, levels)
                : DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(levels))
                        .toArray();
    }

    public Problem<P> problem() {
        return problem;
    }

    /** Whether {@link #best} keeps the rules. Until then it is the idle plan, with levels that any plan beats. */
    public boolean hasPlan() {
        return best.isPlan();
    }

    public Incumbent<P> best() {
        return best;
    }

    /** Returns whether the plan is valid and better than the best so far. */
    public boolean offer(P plan) {
        Evaluation found = problem.check(plan);
        if (!found.valid()) {
            refusals.add(found.violations().get(0).describe());
            return false;
        }
        Incumbent<P> candidate = new Incumbent<>(plan, found.levels());
        double[] rank = rank(plan, found.levels());
        synchronized (this) {
            if (refutation != null) {
                refutation = null;
                noteDisproof("that no plan keeps the rules");
            }
            List.copyOf(bounds).stream()
                    .filter(bound -> bound.isDisprovedBy(found.levels()))
                    .forEach(bound -> {
                        bounds.remove(bound);
                        proven = openLevel() == best.levels().length;
                        noteDisproof(bound, found.levels());
                    });
            if (Levels.compare(rank, bestRank) >= 0) {
                return false;
            }
            bestRank = rank;
            best = candidate;
            improved = true;
            proven = openLevel() == candidate.levels().length;
        }
        planListeners.forEach(listener -> listener.accept(candidate));
        return true;
    }

    /** For a plan that was made under other rules, so that its refusal is nobody's fault. */
    public boolean offerIfValid(P plan) {
        return problem.check(plan).valid() && offer(plan);
    }

    /** A bound that is no finite number says nothing, and is passed over. */
    public void prove(Bound bound) {
        if (!Double.isFinite(bound.value())) {
            return;
        }
        synchronized (this) {
            if (hasPlan() && bound.isDisprovedBy(best.levels())) {
                noteDisproof(bound, best.levels());
                return;
            }
            if (bounds.stream()
                    .anyMatch(old ->
                            old.level() == bound.level() && old.value() >= bound.value() && old.covers(bound.caps()))) {
                return;
            }
            bounds.add(bound);
            proven = openLevel() == best.levels().length;
        }
        boundListeners.forEach(listener -> listener.accept(bound));
    }

    private void noteDisproof(Bound bound, double[] levels) {
        noteDisproof("that " + problem.levelNames().get(bound.level()) + " is at least " + Numbers.plain(bound.value())
                + ", where a plan has " + Numbers.plain(levels[bound.level()]));
    }

    private void noteDisproof(String claim) {
        disproofs.add(claim);
        // Tests run with assertions on, so that a false bound fails whichever test meets it.
        assert false : "A solver claimed " + claim;
    }

    /** What solvers claimed and a checked plan disproved. Any entry is a fault in a solver. */
    public List<String> disproofs() {
        return List.copyOf(disproofs);
    }

    /** The best bound on one level of a plan. One whose caps the plan keeps only within the tolerance may lie above it, and is passed over. */
    public synchronized OptionalDouble bound(double[] levels, int level) {
        double value = levels[level];
        if (Levels.same(value, 0)) {
            return OptionalDouble.of(value);
        }
        return bounds.stream()
                .filter(bound -> bound.level() == level && bound.covers(levels))
                .mapToDouble(Bound::value)
                .filter(bound -> !Bound.isAbove(bound, value))
                .map(bound -> Levels.exceeds(value, bound) ? Math.max(0, bound) : value)
                .max();
    }

    /** The first level on which the best plan is not proven, or the number of levels if there is none. */
    public synchronized int openLevel() {
        double[] levels = best.levels();
        int level = 0;
        while (level < levels.length && bound(levels, level).orElse(Double.NEGATIVE_INFINITY) >= levels[level]) {
            level++;
        }
        return level;
    }

    /** Notes that a construction ran to its end, so that the best plan is a real attempt even if it does nothing. */
    public void noteConstructed() {
        constructed = true;
    }

    public boolean isConstructed() {
        return constructed;
    }

    /** Whether the best plan may be given out. Doing nothing may be only after a construction, or where nothing is better on the first level. */
    public boolean hasAnswer() {
        return hasPlan() && (improved || constructed || openLevel() > 0);
    }

    /** Whether there is no more to find out: the best plan is proven, or it is known why there is none. */
    public boolean proven() {
        return (proven && ranking == null)
                || refutation().filter(Refutation::complete).isPresent();
    }

    public void refute(Refutation proof) {
        synchronized (this) {
            if (hasPlan()) {
                noteDisproof("that no plan keeps the rules");
                return;
            }
            refutation = proof;
        }
        refutationListeners.forEach(listener -> listener.accept(proof));
    }

    /** The proof that there is no plan. */
    public Optional<Refutation> refutation() {
        return Optional.ofNullable(refutation);
    }

    /** Notes the plan that came closest to keeping the rules. */
    public void miss(P plan) {
        nearestMiss = problem.check(plan).violations();
    }

    public List<Violation> nearestMiss() {
        return nearestMiss;
    }

    public synchronized List<Bound> bounds() {
        return List.copyOf(bounds);
    }

    /** Why plans were refused. Any entry is a fault in a solver. */
    public List<String> refusals() {
        return List.copyOf(refusals);
    }

    public void onPlan(Consumer<Incumbent<P>> listener) {
        planListeners.add(listener);
    }

    /** Tells of a plan that need not be the best, but whose parts may be of use. */
    public void show(P plan) {
        seenListeners.forEach(listener -> listener.accept(plan));
    }

    public void onShown(Consumer<P> listener) {
        seenListeners.add(listener);
    }

    public void onRefutation(Consumer<Refutation> listener) {
        refutationListeners.add(listener);
    }

    public void onBound(Consumer<Bound> listener) {
        boundListeners.add(listener);
    }
}
