package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.model.Levels;

/** The score's layout: one hard level for the rules, then the model's levels in order, then the guide. */
public record Scores(int modelLevels) {
    private static final double POINTS_PER_UNIT = 1 / Levels.TOLERANCE;

    /** Leaves room to add several such values without overflow. */
    private static final double MOST_POINTS = 1e18;

    public BendableLongScore level(int level) {
        return BendableLongScore.ofSoft(1, modelLevels + 1, level, 1);
    }

    /** A level's value in millionths, so that values which count as equal mostly are. */
    public static long points(double value) {
        return Math.round(Math.min(MOST_POINTS, Math.max(0, value) * POINTS_PER_UNIT));
    }

    public static double value(long penaltyPoints) {
        return -penaltyPoints / POINTS_PER_UNIT;
    }

    /** A hard constraint that matches each subject for which {@code brokenBy} is above 0. */
    public <A> Constraint rule(String name, UniConstraintStream<A> subjects, ToDoubleFunction<A> brokenBy) {
        return subjects.filter(subject -> brokenBy.applyAsDouble(subject) > 0)
                .penalizeLong(
                        BendableLongScore.ofHard(1, modelLevels + 1, 0, 1),
                        subject -> Math.max(1, points(brokenBy.applyAsDouble(subject))))
                .justifyWith((subject, score) -> new Finding(subject, brokenBy.applyAsDouble(subject)))
                .asConstraint(name);
    }

    /** A part of a level: the sum of a measure over the subjects. */
    public <A> Constraint measure(
            String name, int level, UniConstraintStream<A> subjects, ToDoubleFunction<A> measure) {
        return subjects.penalizeLong(level(level), subject -> points(measure.applyAsDouble(subject)))
                .justifyWith((subject, score) -> new Finding(subject, measure.applyAsDouble(subject)))
                .asConstraint(name);
    }

    /** How far a value is above its limit, or 0 if that is mere rounding. Stricter than the checker. */
    public static double excess(double value, double limit) {
        return value > limit + Levels.slack(limit) / 2 ? value - limit : 0;
    }

    public Constraint guide(ConstraintFactory factory) {
        return factory.forEach(DraftSlot.class)
                .penalizeLong(level(modelLevels), DraftSlot::guidePoints)
                .asConstraint("search guide");
    }

    /** The model's levels are as good as infinitely hot, which leaves it to the guide whether a worse move is taken. */
    BendableLongScore startingTemperature(double degrees) {
        long[] soft = new long[modelLevels + 1];
        Arrays.fill(soft, Long.MAX_VALUE);
        soft[modelLevels] = Math.round(degrees * DraftSlot.POINTS_PER_DEGREE);
        return BendableLongScore.of(new long[1], soft);
    }
}
