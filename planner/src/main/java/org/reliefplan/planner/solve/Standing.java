package org.reliefplan.planner.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Levels;

/** A level's value and bound. */
public record Standing(String name, double value, OptionalDouble bound) {
    public static final String SENSE = "min";

    static <P> List<Standing> of(Board<P> board, double[] levels) {
        List<String> names = board.problem().levelNames();
        return IntStream.range(0, levels.length)
                .mapToObj(level -> new Standing(names.get(level), levels[level], board.bound(levels, level)))
                .toList();
    }

    public OptionalDouble gap() {
        return bound.isPresent() ? OptionalDouble.of(Levels.gap(value, bound.getAsDouble())) : OptionalDouble.empty();
    }

    public boolean proven() {
        return gap().orElse(1) == 0;
    }
}
