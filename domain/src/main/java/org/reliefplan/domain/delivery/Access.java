package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;

/**
 * What one vehicle could do for each order if it had no other work. Every test here is one that each valid plan passes, so
 * an obstacle is a true cause, and a bound may rest on it.
 */
public final class Access {
    /** What keeps a vehicle from an order, in the order in which it is tested. */
    public enum Obstacle {
        CLOSED("the site is closed to every vehicle"),
        PINNED("the pins leave no vehicle that may drop there"),
        NO_WAY("no open road leads there and on to where the vehicle must end"),
        TOO_LARGE("too large for every vehicle that can get there"),
        TOO_HEAVY("too heavy for every vehicle that can get there"),
        NO_SUPPLY("no vehicle that could bring it can reach any supply of it"),
        NO_TRIPS("no vehicle that could bring it has a trip left"),
        RANGE("beyond the range of every vehicle that could bring it"),
        HOURS("the site is never open for long enough within a working day"),
        DAY("too far for a day: no vehicle that could bring it gets there and back to its base before night"),
        MAX_MINUTES("too far for the max_minutes of every vehicle that could bring it"),
        WINDOW("its window closes before any vehicle can be there with the goods"),
        HORIZON("no vehicle can bring it and end its work in time"),
        NONE("");

        private final String words;

        Obstacle(String words) {
            this.words = words;
        }

        /** For where no vehicle gets past this one. */
        public String words() {
            return words;
        }
    }

    /** Keeps the least prices of ways, which many vehicles share. */
    public static final class Atlas {
        private final Map<List<Object>, double[]> known = new HashMap<>();

        public double[] least(Travel travel, List<Integer> ends, boolean backwards, double perKm, double perMinute) {
            boolean reversed = backwards && !travel.isSymmetric();
            return known.computeIfAbsent(
                    List.of(travel, ends, reversed, perKm, perMinute),
                    key -> travel.least(ends.stream().mapToInt(end -> end).toArray(), reversed, perKm, perMinute));
        }
    }

    private final Operation operation;
    private final Points points;
    private final Truck truck;
    private final TruckType type;
    private final Atlas atlas;
    private final double[] fromStart;
    private final double[] toEnd;

    /** By item, the first batch at each site where the vehicle can load it. */
    private final Map<Integer, List<Batch>> firstBatches = new HashMap<>();

    public Access(Operation operation, Truck truck, Atlas atlas) {
        this.operation = operation;
        this.truck = truck;
        this.atlas = atlas;
        points = operation.points();
        type = truck.type();
        fromStart = minutes(truck.outset().site(), false);
        toEnd = type.returns() ? minutes(truck.base(), true) : new double[points.count()];
        Set<List<Integer>> seen = new HashSet<>();
        (operation.supplyIsLimited()
                        ? operation.batches().stream()
                        : IntStream.range(0, operation.items().size())
                                .mapToObj(item -> new Batch(truck.base(), item, Double.POSITIVE_INFINITY, 0)))
                .filter(batch -> seen.add(List.of(batch.site(), batch.item()))
                        && !type.barred().get(batch.site()))
                .forEach(batch -> firstBatches
                        .computeIfAbsent(batch.item(), item -> new ArrayList<>())
                        .add(batch));
    }

    private double[] minutes(int site, boolean backwards) {
        return atlas.least(type.travel(), List.of(points.of(site)), backwards, 0, 1);
    }

    /** The sites at which it can load an item. */
    public List<Integer> stores(int item) {
        return firstBatches.getOrDefault(item, List.of()).stream()
                .map(Batch::site)
                .toList();
    }

    public Obstacle obstacle(Order order) {
        int point = points.of(order.site());
        Goods goods = operation.goodsOf(order);
        Hours hours = operation.hours(order.site());
        double least = !operation.splits() ? order.amount() : goods.whole() ? 1 : 0;
        if (type.barred().get(order.site())) {
            return Obstacle.CLOSED;
        }
        if (operation.pins().againstDrop(truck, order.site()).isPresent()) {
            return Obstacle.PINNED;
        }
        if (Double.isInfinite(fromStart[point] + toEnd[point])) {
            return Obstacle.NO_WAY;
        }
        if (!hasOnBoard(order) && (type.capacity() == 0 || Levels.exceeds(least * goods.size(), type.capacity()))) {
            return Obstacle.TOO_LARGE;
        }
        if (!hasOnBoard(order)
                && ((type.maxKg() == 0 && goods.kg() > 0) || Levels.exceeds(least * goods.kg(), type.maxKg()))) {
            return Obstacle.TOO_HEAVY;
        }
        if (!hasOnBoard(order)
                && firstBatches.getOrDefault(order.item(), List.of()).stream()
                        .allMatch(batch -> Double.isInfinite(
                                fromStart[points.of(batch.site())] + minutes(batch.site(), false)[point]))) {
            return Obstacle.NO_SUPPLY;
        }
        if (truck.tripsLeft() < 1 && truck.outset().cargo().isEmpty()) {
            return Obstacle.NO_TRIPS;
        }
        if (Double.isFinite(type.rangeKm()) && Levels.exceeds(kmWithoutFuel(point), type.rangeKm())) {
            return Obstacle.RANGE;
        }
        if (Double.isInfinite(type.shift().nextStart(0, hours))) {
            return Obstacle.HOURS;
        }
        return lateness(order, point, hours);
    }

    private Obstacle lateness(Order order, int point, Hours hours) {
        Shift shift = type.shift();
        if (type.sleepsAtBase()) {
            double driving = Math.min(fromStart[point], minutes(truck.base(), false)[point]) + toEnd[point];
            if (Levels.exceeds(driving, shift.maxDriving())
                    || Levels.exceeds(driving + hours.service(), shift.ends() - shift.starts())) {
                return Obstacle.DAY;
            }
        }
        if (Levels.exceeds(
                fromStart[point] + toEnd[point] + (fromStart[point] > 0 && toEnd[point] > 0 ? hours.service() : 0),
                type.maxMinutes())) {
            return Obstacle.MAX_MINUTES;
        }
        double start = earliestDrop(order);
        if (Levels.exceeds(start, order.until())) {
            return Obstacle.WINDOW;
        }
        return Double.isInfinite(start) || Levels.exceeds(after(start + hours.service(), toEnd[point]), truck.until())
                ? Obstacle.HORIZON
                : Obstacle.NONE;
    }

    private boolean hasOnBoard(Order order) {
        return truck.outset().cargo().containsKey(order.item());
    }

    private double kmWithoutFuel(int point) {
        List<Integer> fuel = IntStream.range(0, points.hubs())
                .filter(hub -> operation.canRefuelAt(truck, points.site(hub))
                        && !type.barred().get(points.site(hub)))
                .boxed()
                .toList();
        double there = Math.min(
                atlas.least(type.travel(), fuel, false, 1, 0)[point],
                truck.outset().km()
                        + atlas.least(
                                        type.travel(),
                                        List.of(points.of(truck.outset().site())),
                                        false,
                                        1,
                                        0)[point]);
        return there + (type.returns() ? atlas.least(type.travel(), fuel, true, 1, 0)[point] : 0);
    }

    /** As if each leg were the day's first, and the vehicle could halt anywhere. */
    private double after(double minute, double driving) {
        return type.shift()
                .afterDriving(new Shift.Reading(minute, -1, 0), driving, null)
                .minute();
    }

    /** No drop of this vehicle for the order starts sooner. */
    public double earliestDrop(Order order) {
        int point = points.of(order.site());
        double begin = truck.outset().minute();
        double there = hasOnBoard(order) ? after(begin, fromStart[point]) : Double.POSITIVE_INFINITY;
        for (Batch batch : firstBatches.getOrDefault(order.item(), List.of())) {
            Hours store = operation.hours(batch.site());
            double loading = type.shift()
                    .nextStart(
                            Math.max(
                                    after(begin, fromStart[points.of(batch.site())]),
                                    Math.max(batch.minute(), order.ready())),
                            store);
            there = Math.min(there, after(loading + store.service(), minutes(batch.site(), false)[point]));
        }
        return type.shift().nextStart(Math.max(there, order.minute()), operation.hours(order.site()));
    }
}
