package org.reliefplan.planner.frontier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;

/** The plans that serve the most people, and of those the ones that no other dominates. */
final class Archive {
    private final List<Point> points = new ArrayList<>();

    List<Point> points() {
        return List.copyOf(points);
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
