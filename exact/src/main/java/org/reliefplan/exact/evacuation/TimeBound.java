package org.reliefplan.exact.evacuation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.linear.BestFirstTree;
import org.reliefplan.linear.Expression;
import org.reliefplan.programs.evacuation.FullLoads;

/**
 * A bound on one time goal and the cost that goes with it. For plans whose time lies in an interval, the cost is at
 * least that of the relaxation capped at the interval's top. The interval with the lowest bound is split in two.
 */
final class TimeBound {
    private record Interval(double from, double to, double leastCost) {}

    private final double minuteRate;
    private final double costRate;
    private final DoubleFunction<FullLoads> cappedAt;
    private final BestFirstTree<Interval> intervals;
    private final double typical;
    private boolean started;

    /** No plan that is sought takes longer than {@code most}; the best known takes {@code typical}. */
    TimeBound(double minuteRate, double costRate, double typical, double most, DoubleFunction<FullLoads> cappedAt) {
        this.minuteRate = minuteRate;
        this.costRate = costRate;
        this.cappedAt = cappedAt;
        this.typical = typical;
        intervals = new BestFirstTree<>(new Interval(0, most, 0), this::valueOf);
    }

    private double valueOf(Interval interval) {
        return minuteRate * interval.from() + costRate * interval.leastCost();
    }

    double value() {
        return intervals.bound();
    }

    /** The most that splitting the lowest interval can gain. */
    double promise() {
        Interval lowest = intervals.lowest().orElseThrow();
        return !started ? Double.MAX_VALUE : minuteRate == 0 ? 0 : minuteRate * (lowest.to() - lowest.from());
    }

    /** Returns false if the time ran out. */
    boolean refine(Backend backend, Deadline deadline) {
        Interval lowest = intervals.lowest().orElseThrow();
        double cut = !started
                ? lowest.to()
                : lowest.from() < typical && 2 * typical < lowest.to()
                        ? typical
                        : Math.min((lowest.from() + lowest.to()) / 2, 2 * Math.max(lowest.from(), typical) + 1);
        FullLoads program = cappedAt.apply(cut);
        Answer answer = backend.relax(program.mip(), costRate == 0 ? new Expression() : program.cost(), deadline);
        if (!answer.finished()) {
            return false;
        }
        double leastCost = answer.bound() * (1 - Tolerances.FEASIBILITY);
        Interval later =
                new Interval(cut, lowest.to(), started || !Double.isFinite(leastCost) ? lowest.leastCost() : leastCost);
        intervals.split(
                Double.isFinite(leastCost)
                        ? List.of(new Interval(lowest.from(), cut, Math.max(lowest.leastCost(), leastCost)), later)
                        : List.of(later));
        started = true;
        return true;
    }
}
