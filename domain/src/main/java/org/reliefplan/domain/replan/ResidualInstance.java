package org.reliefplan.domain.replan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.table.Dataset;

/**
 * What is left to plan, as an instance that the solvers take as it is.
 *
 * @param completed turns the tables of its plans into those of the whole instance
 * @param offsets by level name: a plan of the whole is at least this much above its residual instance
 * @param relaxes whether every plan of the whole has its residual instance here, so that the bounds carry over
 */
public record ResidualInstance(
        Dataset data,
        UnaryOperator<Map<String, List<Map<String, Object>>>> completed,
        Map<String, Double> offsets,
        boolean relaxes) {
    /** The rows of both. */
    public static Map<String, List<Map<String, Object>>> joined(
            Map<String, List<Map<String, Object>>> first, Map<String, List<Map<String, Object>>> second) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>(first);
        second.forEach((table, rows) -> tables.merge(
                table, rows, (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
        tables.remove("itineraries");
        return tables;
    }

    /** The levels that {@code decided} has in the whole, less those of doing nothing in the residual instance. */
    public static <P> Map<String, Double> offsets(Problem<P> whole, P decided, Problem<P> residual) {
        double[] all = whole.check(decided).levels();
        double[] idle = residual.check(residual.idlePlan()).levels();
        return IntStream.range(0, all.length)
                .boxed()
                .collect(Collectors.toMap(whole.levelNames()::get, level -> all[level] - idle[level]));
    }

    /** Empty unless the bound carries over. */
    public Optional<Bound> ofWhole(Bound bound, List<String> levels) {
        IntToDoubleFunction offset = level -> offsets.getOrDefault(levels.get(level), 0.0);
        return !relaxes
                ? Optional.empty()
                : Optional.of(new Bound(
                        IntStream.range(0, bound.level())
                                .mapToDouble(level -> bound.caps()[level] + offset.applyAsDouble(level))
                                .toArray(),
                        bound.value() + offset.applyAsDouble(bound.level())));
    }

    /** Whether it still has pins, which its bounds can then be proven under only by a slower method. */
    public boolean hasClosures() {
        return Committed.handlesPins(data);
    }
}
