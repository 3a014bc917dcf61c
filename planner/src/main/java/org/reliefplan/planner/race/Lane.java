package org.reliefplan.planner.race;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/**
 * How one side fared on one level. The values are as minimised, so those of a maximised level are negative.
 *
 * @param steps each plan's value, in the order in which they came
 */
public record Lane(List<Step> steps, double bound) {
    /** A plan's value, and the seconds after which it came. */
    public record Step(double seconds, double value) {}

    /** Infinite if there was no plan. */
    public double best() {
        return steps.stream().mapToDouble(Step::value).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Until a plan was within 1% of a value. */
    public OptionalDouble secondsTo(double value) {
        double near = value + 0.01 * Math.abs(value) + Tolerances.ROUNDING;
        return steps.stream()
                .filter(step -> step.value <= near)
                .mapToDouble(Step::seconds)
                .findFirst();
    }

    /** Of our own run. A plan counts once its earlier levels are those of the last plan. */
    static Lane of(Outcome outcome, int level) {
        List<Standing> last = outcome.standings();
        double sign = last.get(level).maximised() ? -1 : 1;
        return new Lane(
                Stream.concat(outcome.history().stream(), Stream.of(new History.Moment(outcome.seconds(), last)))
                        .filter(moment -> IntStream.range(0, level)
                                .allMatch(earlier -> Levels.same(
                                        moment.standings().get(earlier).value(),
                                        last.get(earlier).value())))
                        .map(moment -> new Step(
                                moment.seconds(),
                                sign * moment.standings().get(level).value()))
                        .toList(),
                last.get(level).bound().isPresent()
                        ? sign * last.get(level).bound().getAsDouble()
                        : Double.NEGATIVE_INFINITY);
    }
}
