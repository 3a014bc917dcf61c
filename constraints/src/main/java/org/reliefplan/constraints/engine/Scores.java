package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/** The score's layout: the model's rules, the added rules, the model's levels in order, and last the guide. */
public final class Scores {
    static final int HARD_LEVELS = 2;

    /** The place of the guide among the soft levels, after the longest ranking of any model. */
    static final int GUIDE = 6;

    public static final BendableLongScore MODEL_RULE = BendableLongScore.ofHard(HARD_LEVELS, GUIDE + 1, 0, 1);
    public static final BendableLongScore ADDED_RULE = BendableLongScore.ofHard(HARD_LEVELS, GUIDE + 1, 1, 1);

    private static final double POINTS_PER_UNIT = 1 / Tolerances.EQUALITY;

    /** Leaves room to add several such values without overflow. */
    private static final double MOST_POINTS = 1e18;

    private Scores() {}

    public static BendableLongScore level(int level) {
        return BendableLongScore.ofSoft(HARD_LEVELS, GUIDE + 1, level, 1);
    }

    /** A level's value in millionths, so that values which count as equal mostly are. */
    public static long points(double value) {
        return Math.round(Math.min(MOST_POINTS, Math.max(0, value) * POINTS_PER_UNIT));
    }

    public static double value(long penaltyPoints) {
        return -penaltyPoints / POINTS_PER_UNIT;
    }

    /** A hard constraint that matches each subject for which {@code brokenBy} is above 0. */
    public static <A> Constraint rule(String name, UniConstraintStream<A> subjects, ToDoubleFunction<A> brokenBy) {
        return rule(name, MODEL_RULE, subjects, brokenBy);
    }

    public static <A> Constraint rule(
            String name, BendableLongScore weight, UniConstraintStream<A> subjects, ToDoubleFunction<A> brokenBy) {
        return subjects.filter(subject -> brokenBy.applyAsDouble(subject) > 0)
                .penalizeLong(weight, subject -> Math.max(1, points(brokenBy.applyAsDouble(subject))))
                .justifyWith((subject, score) -> new Finding(subject, brokenBy.applyAsDouble(subject)))
                .asConstraint(name);
    }

    /** A part of a level: the sum of a measure over the subjects. */
    public static <A> Constraint measure(
            String name, int level, UniConstraintStream<A> subjects, ToDoubleFunction<A> measure) {
        return subjects.penalizeLong(level(level), subject -> points(measure.applyAsDouble(subject)))
                .justifyWith((subject, score) -> new Finding(subject, measure.applyAsDouble(subject)))
                .asConstraint(name);
    }

    /** How far a value is above its limit, or 0 if that is mere rounding. Stricter than the checker. */
    public static double excess(double value, double limit) {
        return value > limit + Levels.slack(limit) / 2 ? value - limit : 0;
    }

    /** No step may break more rules. The levels are heated through the guide, in which their streams take part. */
    static BendableLongScore startingTemperature(double degrees) {
        long[] soft = new long[GUIDE + 1];
        Arrays.fill(soft, Long.MAX_VALUE);
        soft[GUIDE] = Math.round(degrees * Guide.POINTS_PER_DEGREE);
        return BendableLongScore.of(new long[HARD_LEVELS], soft);
    }

    /** Whether the one breaks fewer rules, or as few and has the lower guide. */
    static boolean isBetterGuided(BendableLongScore one, BendableLongScore other) {
        int byRules = Arrays.compare(one.hardScores(), other.hardScores());
        return byRules != 0 ? byRules > 0 : one.softScore(GUIDE) > other.softScore(GUIDE);
    }
}
