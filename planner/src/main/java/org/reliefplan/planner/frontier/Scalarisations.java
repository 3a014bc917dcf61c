package org.reliefplan.planner.frontier;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Numbers;

/** Chooses a frontier's solves: each goal alone, then weighted sums, then caps that cut the widest holes. */
final class Scalarisations {
    /** What the other goals count beside the one that is minimised, so that ties go to an efficient plan. */
    private static final double TIE_BREAK = 1e-3;

    private final List<Axis> axes;
    private final Archive archive;
    private final Map<List<Point>, Integer> triesOfHole = new HashMap<>();

    Scalarisations(List<Axis> axes, Archive archive) {
        this.axes = axes;
        this.archive = archive;
    }

    private double[] noCaps() {
        return IntStream.range(0, axes.size())
                .mapToDouble(axis -> Double.POSITIVE_INFINITY)
                .toArray();
    }

    private Scalarisation aim(String words, IntToDoubleFunction weight, double[] origins, double[] caps) {
        double[] spans = archive.spans(axes.size());
        return new Scalarisation(
                words,
                IntStream.range(0, spans.length)
                        .mapToDouble(axis -> Math.max(TIE_BREAK, weight.applyAsDouble(axis)) / spans[axis])
                        .toArray(),
                origins,
                spans,
                caps);
    }

    Scalarisation alone(int goal) {
        return aim("best " + axes.get(goal).name(), axis -> axis == goal ? 1 : 0, new double[axes.size()], noCaps());
    }

    /** Even weights, then each goal in the lead, then each left out. Empty once those are used up. */
    Optional<Scalarisation> weighted(int turn) {
        int count = axes.size();
        int special = (turn - 1) % count;
        IntToDoubleFunction weight =
                axis -> turn == 0 ? 1 : turn <= count ? axis == special ? 4 : 1 : axis == special ? 0 : 1;
        return turn > (count == 2 ? count : 2 * count)
                ? Optional.empty()
                : Optional.of(aim(
                        "weights "
                                + IntStream.range(0, count)
                                        .mapToObj(axis -> Numbers.plain(weight.applyAsDouble(axis)))
                                        .collect(Collectors.joining(":")),
                        weight,
                        archive.best(count),
                        noCaps()));
    }

    /** A hole is cut in the middle first. If nothing lies there, a second cut is made just inside its far edge. */
    List<Scalarisation> widestHoles(int most) {
        double[] spans = archive.spans(axes.size());
        List<Point> points = archive.points();
        ToDoubleBiFunction<Point, Point> distance = (a, b) -> IntStream.range(0, spans.length)
                .mapToDouble(axis -> Math.pow((a.badness()[axis] - b.badness()[axis]) / spans[axis], 2))
                .sum();
        return IntStream.range(0, points.size())
                .boxed()
                .flatMap(i -> points.subList(0, i).stream().map(other -> List.of(other, points.get(i))))
                .filter(pair -> triesOfHole.getOrDefault(pair, 0) < 2)
                .filter(pair -> points.stream()
                        .noneMatch(between -> !pair.contains(between)
                                && distance.applyAsDouble(between, pair.get(0))
                                                + distance.applyAsDouble(between, pair.get(1))
                                        < distance.applyAsDouble(pair.get(0), pair.get(1))))
                .sorted(Comparator.comparingDouble(pair -> -distance.applyAsDouble(pair.get(0), pair.get(1))
                        / (1 + 15 * triesOfHole.getOrDefault(pair, 0))))
                .limit(Math.min(most, 1 + points.size() / 2))
                .toList()
                .stream()
                .map(pair -> cut(
                        pair.get(0).badness(),
                        pair.get(1).badness(),
                        spans,
                        triesOfHole.merge(pair, 1, Integer::sum) == 1 ? 0.5 : 0.98))
                .toList();
    }

    /** The plan that is the better on the capped axis keeps all caps, so the solve has a start. */
    private Scalarisation cut(double[] a, double[] b, double[] spans, double share) {
        int capped = largest(axis -> Math.abs(a[axis] - b[axis]) / spans[axis]);
        double[] low = a[capped] < b[capped] ? a : b;
        double[] high = a[capped] < b[capped] ? b : a;
        int minimised = largest(axis -> (low[axis] - high[axis]) / spans[axis]);
        double[] caps = IntStream.range(0, spans.length)
                .mapToDouble(axis -> axis == minimised
                        ? Double.POSITIVE_INFINITY
                        : axis == capped
                                ? low[axis] + share * (high[axis] - low[axis])
                                : Math.max(low[axis], high[axis]))
                .toArray();
        return aim(
                "best " + axes.get(minimised).name() + " with "
                        + axes.get(capped).name() + " capped at "
                        + Numbers.brief(axes.get(capped).typed().applyAsDouble(caps[capped])),
                axis -> axis == minimised ? 1 : 0,
                archive.best(spans.length),
                caps);
    }

    private int largest(IntToDoubleFunction value) {
        return IntStream.range(0, axes.size())
                .boxed()
                .max(Comparator.comparingDouble(value::applyAsDouble))
                .orElseThrow();
    }
}
