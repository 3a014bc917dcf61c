package org.reliefplan.constraints.delivery;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Access;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Hours;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Shift;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;
import org.reliefplan.domain.table.Moments;

/** Vehicles that differ only in name, with all that the search has worked out about them. */
final class Squad {
    /** Nights are laid out for at most so many days ahead, until a duty uses them. */
    private static final int MOST_DAYS_AHEAD = 400;

    final int[] trucks;
    final Truck model;
    final TruckType type;
    final Travel travel;
    final Shift shift;
    final int base;
    final Task start;
    final Task end;
    final Task night;
    final boolean sleepsAtBase;

    /** Whether the clock matters at all, and whether the time of day does. */
    final boolean timed;

    final boolean daily;

    /** Whether windows are all that the clock has to keep. */
    final boolean hasPlainClock;

    /** Its first day and its last, and the last on which anything new arises. */
    final int firstDay;

    final int lastDay;
    final int lastNewDay;

    /** The orders that it could serve if it had no other work. */
    final boolean[] serves;

    /** By item. */
    final Stockroom[][] stores;

    /** By item, the places of all its stores. */
    final int[][] allStores;

    /** Whether its stores are those of the supply table, no more and no fewer. */
    final boolean hasEveryStore;

    final int storeSites;

    /** Whether a duty can have any use for a second load. */
    final boolean reloads;

    final double cargoSize;
    final double cargoKg;
    final double idleCost;
    private final double perKm;
    private final double perMinute;

    Squad(Territory territory, List<Truck> trucks, Stockroom[][] stores, Access access) {
        Operation operation = territory.operation;
        this.trucks = trucks.stream().mapToInt(Truck::index).toArray();
        this.stores = stores;
        model = trucks.get(0);
        type = model.type();
        travel = type.travel();
        shift = type.shift();
        base = operation.points().of(model.base());
        start = new Task(
                Task.Kind.TERMINUS,
                operation.points().of(model.outset().site()),
                operation.hours(model.outset().site()));
        end = new Task(Task.Kind.TERMINUS, base, operation.hours(model.base()));
        night = new Task(Task.Kind.NIGHT, base, operation.hours(model.base()));
        sleepsAtBase = type.sleepsAtBase();
        daily = shift.hasNights() || territory.hasOpeningHours;
        timed = daily || territory.minutesMatter || Double.isFinite(Math.min(model.until(), type.maxMinutes()));
        hasPlainClock = !daily
                && type.returns()
                && Double.isInfinite(type.rangeKm())
                && !operation.pins().hasMoves()
                && !operation.ambition(Aspect.TIME).counts()
                && !operation.ambition(Aspect.WAITING).counts();
        firstDay = model.firstReading().day();
        lastDay = Math.max(
                firstDay,
                Double.isInfinite(model.until())
                        ? Integer.MAX_VALUE
                        : (int) Math.ceil((model.until() - shift.starts()) / Moments.DAY) - 1);
        lastNewDay = Math.min(firstDay + MOST_DAYS_AHEAD, shift.dayOf(territory.lastNews) + 1);
        serves = new boolean[operation.orders().size()];
        operation
                .orders()
                .forEach(order -> serves[order.index()] = access.obstacle(order) == Access.Obstacle.NONE
                        && (!sleepsAtBase || !type.barred().get(model.base()) || !type.returns()));
        storeSites = (int) Stream.of(stores)
                .flatMap(Stream::of)
                .map(store -> store.point)
                .distinct()
                .count();
        allStores = Stream.of(stores)
                .map(own -> IntStream.range(0, own.length).toArray())
                .toArray(int[][]::new);
        hasEveryStore = operation.supplyIsLimited()
                && model.outset().cargo().isEmpty()
                && operation.batches().stream().noneMatch(batch -> type.barred().get(batch.site()));
        reloads = model.tripsLeft() > 1 || storeSites > 1;
        cargoSize = cargo(operation, Goods::size);
        cargoKg = cargo(operation, Goods::kg);
        idleCost = model.idleCost();
        perKm = type.perKm();
        perMinute = type.perMinute() + territory.drivingRate;
    }

    private double cargo(Operation operation, ToDoubleFunction<Goods> perUnit) {
        return model.outset().cargo().entrySet().stream()
                .mapToDouble(each -> each.getValue()
                        * perUnit.applyAsDouble(operation.items().get(each.getKey())))
                .sum();
    }

    /** What a leg adds to the guide; infinite or NaN where there is no way. */
    double price(int from, int to) {
        return perMinute == 0 ? perKm * travel.km(from, to) : withTime(from, to);
    }

    private double withTime(int from, int to) {
        return perKm * travel.km(from, to) + perMinute * travel.minutes(from, to);
    }

    double price(double km, double minutes) {
        return perKm * km + perMinute * minutes;
    }

    boolean needsMinutes() {
        return timed || perMinute > 0;
    }

    double nextStart(double minute, Hours hours) {
        return daily ? shift.nextStart(minute, hours) : minute;
    }
}
