package org.reliefplan.planner.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Numbers;

/** A level's value and bound. */
public record Standing(String name, double value, OptionalDouble bound, boolean maximised) {
    static <P> List<Standing> of(SolutionPool<P> pool, double[] levels) {
        return IntStream.range(0, levels.length)
                .mapToObj(level -> of(pool.problem(), level, levels[level], pool.bound(levels, level)))
                .toList();
    }

    /** From the solvers' terms, in which every level is minimised, to the user's. */
    public static Standing of(Problem<?> problem, int level, double value, OptionalDouble bound) {
        OptionalDouble ceiling = problem.ceiling(level);
        DoubleUnaryOperator shown = inner -> ceiling.isEmpty()
                ? inner
                : Levels.same(ceiling.getAsDouble(), inner) ? 0 : Numbers.tidy(ceiling.getAsDouble() - inner);
        return new Standing(
                problem.levelNames().get(level),
                shown.applyAsDouble(value),
                bound.stream().map(shown).findFirst(),
                ceiling.isPresent());
    }

    public String sense() {
        return maximised ? "max" : "min";
    }

    public OptionalDouble gap() {
        return bound.isPresent() ? OptionalDouble.of(Levels.gap(value, bound.getAsDouble())) : OptionalDouble.empty();
    }

    public boolean proven() {
        return gap().orElse(1) == 0;
    }
}
