package org.reliefplan.exact.evacuation;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.linear.BestFirstTree;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.evacuation.FullLoads;

/**
 * A bound on one time goal and the cost that goes with it. For plans whose time lies in an interval, the cost is at
 * least that of the relaxation capped at the interval's top. The interval with the lowest bound is split in two, and
 * once it is narrow, its sites are made whole.
 */
final class TimeBound {
    /** In variables: the most that are branched on, and the most for the simplex method. */
    private static final int MOST_BRANCHED = 8000;

    private static final int MOST_FOR_SIMPLEX = 60_000;

    /** An interval is narrow once its width is worth less than this share of the bound. */
    private static final double NARROW = 0.06;

    private static final double SECONDS_TO_BRANCH = 0.5;
    private static final double MOST_SECONDS_TO_BRANCH = 25;

    /** The {@code effort} is the seconds that branching has been given at its top. */
    private record Interval(double from, double to, double leastCost, double effort) {}

    private final double minuteRate;
    private final double costRate;
    private final DoubleFunction<FullLoads> cappedAt;
    private final BestFirstTree<Interval> intervals;
    private final double typical;
    private boolean branchable = true;
    private double spent;

    /** The plans that are sought take from {@code least} to {@code most}, and the best known takes {@code typical}. */
    TimeBound(
            double minuteRate,
            double costRate,
            double typical,
            double least,
            double most,
            double leastCost,
            DoubleFunction<FullLoads> cappedAt) {
        this.minuteRate = minuteRate;
        this.costRate = costRate;
        this.cappedAt = cappedAt;
        this.typical = typical;
        intervals = new BestFirstTree<>(new Interval(Math.min(least, most), most, leastCost, 0), this::valueOf);
    }

    private double valueOf(Interval interval) {
        return minuteRate * interval.from() + costRate * interval.leastCost();
    }

    double value() {
        return intervals.bound();
    }

    private double width(Interval interval) {
        return minuteRate == 0 ? 0 : minuteRate * (interval.to() - interval.from());
    }

    /** The seconds that it has had; infinite once more would bring next to nothing. */
    double spent() {
        return intervals.lowest().isEmpty() ? Double.POSITIVE_INFINITY : spent;
    }

    /** Works on the interval with the lowest bound. */
    void refine(Backend backend, Deadline deadline) {
        double before = deadline.secondsLeft();
        Interval lowest = intervals.lowest().orElseThrow();
        boolean narrowest = width(lowest) < 2e-3 * value();
        if (narrowest && lowest.effort > MOST_SECONDS_TO_BRANCH) {
            intervals.close(valueOf(lowest));
        } else if (narrowest || (branchable && lowest.effort == 0 && width(lowest) < NARROW * value())) {
            double seconds = Math.max(SECONDS_TO_BRANCH, 3 * lowest.effort);
            Answer answer = solve(backend, lowest.to, seconds, deadline);
            intervals.split(below(
                            lowest,
                            lowest.to,
                            answer,
                            answer.finished() || !branchable ? Double.POSITIVE_INFINITY : seconds)
                    .toList());
        } else {
            double cut = lowest.from < typical && 1.5 * typical < lowest.to
                    ? typical
                    : Math.min((lowest.from + lowest.to) / 2, 2 * Math.max(lowest.from, typical) + 1);
            intervals.split(Stream.concat(
                            below(lowest, cut, solve(backend, cut, 0, deadline), 0),
                            Stream.of(new Interval(cut, lowest.to, lowest.leastCost, lowest.effort)))
                    .toList());
        }
        spent += before - deadline.secondsLeft();
    }

    /** The part of the interval up to the cut; none if no plan lies there. */
    private static Stream<Interval> below(Interval whole, double cut, Answer answer, double effort) {
        double leastCost = Math.max(whole.leastCost, answer.bound() * (1 - Tolerances.EQUALITY));
        return Double.isFinite(leastCost)
                ? Stream.of(new Interval(whole.from, cut, leastCost, effort))
                : Stream.empty();
    }

    private Answer solve(Backend backend, double cap, double secondsToBranch, Deadline deadline) {
        FullLoads program = cappedAt.apply(cap);
        Expression cost = costRate == 0 ? new Expression() : program.cost();
        branchable = program.mip().size() <= MOST_BRANCHED;
        if (program.mip().size() > MOST_FOR_SIMPLEX) {
            return backend.approximate(
                    program.mip(), cost, 5e-3, deadline.atMost(Math.max(1, deadline.secondsLeft() / 6)));
        }
        return secondsToBranch > 0 && branchable
                ? backend.branch(program.mip(), cost, null, Mip.UNLIMITED, deadline.atMost(secondsToBranch))
                : backend.relax(program.mip(), cost, deadline);
    }
}
