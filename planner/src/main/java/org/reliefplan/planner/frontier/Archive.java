package org.reliefplan.planner.frontier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;

/** The plans that serve the most people, and of those the ones that no other dominates. */
final class Archive {
    private final List<Point> points = new ArrayList<>();

    List<Point> points() {
        return List.copyOf(points);
    }

    /** The solves at the corners can bring more than were asked for. A plan that is best on no axis goes first, the nearest to another before the rest. */
    List<Point> atMost(int wanted, int axes) {
        List<Point> kept = new ArrayList<>(points);
        double[] best = best(axes);
        double[] spans = spans(axes);
        while (kept.size() > wanted) {
            Predicate<Point> isNeeded = point -> IntStream.range(0, axes).anyMatch(axis -> kept.stream()
                    .filter(each -> Levels.same(each.badness()[axis], best[axis]))
                    .toList()
                    .equals(List.of(point)));
            kept.remove(Collections.min(
                    kept,
                    Comparator.<Point, Boolean>comparing(isNeeded::test).thenComparingDouble(point -> kept.stream()
                            .filter(other -> !other.equals(point))
                            .mapToDouble(other -> IntStream.range(0, axes)
                                    .mapToDouble(axis ->
                                            Math.abs(other.badness()[axis] - point.badness()[axis]) / spans[axis])
                                    .sum())
                            .min()
                            .orElse(0))));
        }
        return kept;
    }

    /** Of two plans with the same measures, the one with the smaller gap stays. */
    void add(Point point) {
        points.removeIf(old -> Levels.exceeds(old.firstLevel(), point.firstLevel()));
        if (points.stream()
                .noneMatch(old -> Levels.exceeds(point.firstLevel(), old.firstLevel())
                        || (old.covers(point.badness())
                                && !(point.covers(old.badness())
                                        && point.gap().orElse(1) < old.gap().orElse(1))))) {
            points.removeIf(old -> point.covers(old.badness()));
            points.add(point);
        }
    }

    double[] best(int axes) {
        return IntStream.range(0, axes)
                .mapToDouble(axis -> points.stream()
                        .mapToDouble(point -> point.badness()[axis])
                        .min()
                        .orElse(0))
                .toArray();
    }

    /** The range of each axis; where all agree, the value itself. */
    double[] spans(int axes) {
        double[] best = best(axes);
        return IntStream.range(0, axes)
                .mapToDouble(axis -> {
                    double worst = points.stream()
                            .mapToDouble(point -> point.badness()[axis])
                            .max()
                            .orElse(0);
                    return Levels.exceeds(worst, best[axis])
                            ? Math.max(worst - best[axis], 0.01 * worst)
                            : worst > 1e-3 ? worst : 1;
                })
                .toArray();
    }
}
