package org.reliefplan.io.rasters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.io.geo.Degrees;

/** Gathers the people of a grid into a few places. The group whose people lie farthest apart is halved, until there are enough. */
public final class Gathering {
    /** Where some whole people live: at the cell that is nearest to their middle. */
    public record Settlement(Coordinate place, long people) {}

    /** The cells from {@code first} up to {@code end}; {@code spread} is the sum of people times squared distance to the middle. */
    private record Group(int first, int end, double people, double x, double y, double spread, boolean wide) {}

    private final double[] xs;
    private final double[] ys;
    private final float[] people;
    private final double shrink;
    private int count;

    /** Of the cells whose middle is {@code inside}. */
    public Gathering(List<Raster> grids, Predicate<Coordinate> inside) {
        int most = grids.stream()
                .mapToInt(grid -> (int) IntStream.range(0, grid.cells().length)
                        .filter(cell -> grid.cells()[cell] > 0)
                        .count())
                .sum();
        xs = new double[most];
        ys = new double[most];
        people = new float[most];
        Coordinate middle = grids.get(0).extent().centre();
        shrink = Math.cos(Math.toRadians(middle.y));
        for (Raster grid : grids) {
            for (int cell = 0; cell < grid.cells().length; cell++) {
                Coordinate place = grid.cells()[cell] > 0 ? grid.middleOf(cell) : null;
                if (place != null && place.isValid() && inside.test(place)) {
                    xs[count] = Degrees.near(place.x, middle.x) * shrink;
                    ys[count] = place.y;
                    people[count++] = grid.cells()[cell];
                }
            }
        }
    }

    /** From north to south. What is rounded off one is carried to the next, so they add up to the grid's total. */
    public List<Settlement> into(int most) {
        java.util.PriorityQueue<Group> groups = new java.util.PriorityQueue<>(
                Comparator.comparingDouble((Group group) -> -group.spread).thenComparingInt(Group::first));
        List<Group> done = new ArrayList<>();
        if (count > 0) {
            groups.add(group(0, count));
        }
        while (!groups.isEmpty() && groups.size() + done.size() < most) {
            Group group = groups.remove();
            int split = halve(group);
            if (split == group.first || split == group.end) {
                done.add(group);
            } else {
                Collections.addAll(groups, group(group.first, split), group(split, group.end));
            }
        }
        done.addAll(groups);
        done.sort(Comparator.comparingDouble((Group group) -> -group.y).thenComparingDouble(Group::x));
        List<Settlement> settlements = new ArrayList<>();
        double sum = 0;
        for (Group group : done) {
            long whole = Math.round(sum + group.people) - Math.round(sum);
            sum += group.people;
            if (whole > 0) {
                int cell = IntStream.range(group.first, group.end)
                        .boxed()
                        .min(Comparator.comparingDouble(at -> Math.hypot(xs[at] - group.x, ys[at] - group.y)))
                        .orElseThrow();
                settlements.add(new Settlement(new Coordinate(xs[cell] / shrink, ys[cell]), whole));
            }
        }
        return settlements;
    }

    private Group group(int first, int end) {
        double all = 0;
        double x = 0;
        double y = 0;
        for (int at = first; at < end; at++) {
            all += people[at];
            x += people[at] * xs[at];
            y += people[at] * ys[at];
        }
        x /= all;
        y /= all;
        double across = 0;
        double up = 0;
        for (int at = first; at < end; at++) {
            across += people[at] * (xs[at] - x) * (xs[at] - x);
            up += people[at] * (ys[at] - y) * (ys[at] - y);
        }
        return new Group(first, end, all, x, y, across + up, across > up);
    }

    /** Moves the cells on one side of the middle to the front, and returns where the others start. */
    private int halve(Group group) {
        int split = group.first;
        for (int at = group.first; at < group.end; at++) {
            if (group.wide ? xs[at] < group.x : ys[at] < group.y) {
                double x = xs[at];
                double y = ys[at];
                float own = people[at];
                xs[at] = xs[split];
                ys[at] = ys[split];
                people[at] = people[split];
                xs[split] = x;
                ys[split] = y;
                people[split++] = own;
            }
        }
        return split;
    }
}
