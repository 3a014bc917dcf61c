package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lowest level of the score, on which the annealing runs. A strict order of levels would freeze the later ones, and a
 * largest value is flat almost everywhere. So the guide adds up the levels at the round's rates, with smooth stand-ins for
 * the flat ones. It is counted in units of the round's temperature, so that one solver configuration serves every round.
 *
 * @param <S> the model's steering, which changes only between rounds
 */
public final class Guide<S extends Steering> {
    static final long POINTS_PER_DEGREE = 100_000;

    /** Leaves room to add thousands of matches without overflow. */
    private static final double MOST_POINTS = 1e15;

    private final Map<ConstraintFactory, List<Constraint>> streams = new HashMap<>();

    private @Nullable S steering;
    private double temperature = 1;

    /** Until this is called, every stream of the guide adds nothing. */
    public void steer(S next, double heat) {
        steering = next;
        temperature = heat;
    }

    /** A part of a level, which the guide follows at that level's rate. */
    public <A> Constraint measure(
            String name, int level, UniConstraintStream<A> subjects, ToDoubleFunction<A> measure) {
        add(name, subjects, (round, subject) -> round.rate(level) * measure.applyAsDouble(subject));
        return Scores.measure(name, level, subjects, measure);
    }

    /** A stream of the guide alone. */
    public <A> Constraint add(String name, UniConstraintStream<A> subjects, ToDoubleBiFunction<S, A> amount) {
        Constraint stream = subjects.penalizeLong(Scores.level(Scores.GUIDE), subject -> {
                    S round = steering;
                    return round == null
                            ? 0
                            : Math.round(Math.min(
                                    MOST_POINTS,
                                    Math.max(0, amount.applyAsDouble(round, subject))
                                            / temperature
                                            * POINTS_PER_DEGREE));
                })
                .asConstraint("guide by " + name);
        streams.computeIfAbsent(subjects.getConstraintFactory(), factory -> new ArrayList<>())
                .add(stream);
        return stream;
    }

    /** These constraints, and the streams of the guide that were made with them. */
    public Constraint[] with(ConstraintFactory factory, Constraint... own) {
        return Stream.concat(
                        Stream.of(own),
                        Objects.requireNonNullElse(streams.remove(factory), List.<Constraint>of()).stream())
                .toArray(Constraint[]::new);
    }
}
