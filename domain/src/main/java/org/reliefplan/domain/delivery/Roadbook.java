package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Traverse;
import org.reliefplan.domain.table.Moments;

/**
 * One vehicle's journey under some luck: which of its stops it reaches, and when. It is never earlier than planned. A late
 * one waits for a site to open, and passes a stop that no longer fits its day or its time.
 */
final class Roadbook {
    /**
     * By stop.
     *
     * @param starts infinite for a stop that is not served
     * @param robbed whether it is robbed on the way there
     */
    record Driven(double[] starts, boolean[] robbed, double cost) {}

    final Truck truck;
    final Asset vehicle;
    final List<Stopover> stops;
    private final Operation operation;
    private final Shift shift;
    /** By the stop at which they end; the first leads nowhere. */
    private final List<Traverse> ways = new ArrayList<>();

    private final List<Travel.Stretch> stretches = new ArrayList<>();

    Roadbook(Operation operation, Journey journey) {
        this.operation = operation;
        truck = operation.trucks().get(journey.truck());
        vehicle = Asset.vehicle(truck.type().id(), truck.number());
        shift = truck.type().shift();
        stops = journey.stops();
        Travel travel = truck.type().travel();
        for (int at = 0; at < stops.size(); at++) {
            int from = stops.get(Math.max(0, at - 1)).site();
            int to = stops.get(at).site();
            ways.add(new Traverse(from, to, travel.way(from, to), travel::minutesOn));
            stretches.add(travel.between(from, to));
        }
    }

    Driven drive(Luck luck) {
        double[] starts = new double[stops.size()];
        boolean[] robbed = new boolean[stops.size()];
        Arrays.fill(starts, Double.POSITIVE_INFINITY);
        if (luck.isLost(vehicle) || luck.isLost(stops.get(0).site())) {
            return new Driven(starts, robbed, 0);
        }
        double cost = truck.fixedCost();
        Shift.Reading reading = truck.firstReading();
        double leaves = stops.get(0).arrive();
        boolean onTime = true;
        for (int at = 0; at < stops.size(); at++) {
            Stopover stop = stops.get(at);
            Traverse way = ways.get(at);
            double factor = way.timeFactor(luck);
            double minutes = factor * stretches.get(at).minutes();
            // Where there are no roads, a lost site is in nobody's way.
            if (!way.isStraight() && !way.isOpen(luck)) {
                return new Driven(
                        starts,
                        robbed,
                        cost
                                + way.shareOpen(luck)
                                        * truck.type().costOf(stretches.get(at).km(), minutes));
            }
            cost += truck.type().costOf(stretches.get(at).km(), minutes);
            robbed[at] = way.isRobbed(luck);
            reading = at == 0 ? reading : afterDrive(at, reading, leaves, minutes);
            onTime = (onTime && factor == 1) || (reading.minute() <= stop.start() && isWithinDriving(reading));
            if (!luck.isLost(stop.site())) {
                starts[at] = onTime ? stop.start() : lateStart(stop, reading);
            }
            double done = stop.isServed() && Double.isFinite(starts[at])
                    ? starts[at] + operation.hours(stop.site()).service()
                    : reading.minute();
            leaves = onTime ? stop.depart() : Math.max(stop.depart(), done);
        }
        return new Driven(starts, robbed, cost);
    }

    private boolean isWithinDriving(Shift.Reading reading) {
        return !truck.type().sleepsAtBase() || !Levels.exceeds(reading.driven(), shift.maxDriving());
    }

    /** A vehicle that sleeps at its base drives home after hours, and starts the next day's round as planned. */
    private Shift.Reading afterDrive(int at, Shift.Reading before, double leaves, double minutes) {
        if (!truck.type().sleepsAtBase()) {
            return shift.afterDriving(
                    new Shift.Reading(leaves, before.day(), before.driven()),
                    minutes - (shift.hasNights() ? Math.min(minutes, Tolerances.SOLVER_SLACK) : 0),
                    null);
        }
        int day = stops.get(at - 1).site() == truck.base()
                ? shift.dayOfRound(stops.get(at).arrive(), stretches.get(at).minutes())
                : before.day();
        return new Shift.Reading(
                Math.max(leaves, minutes == 0 ? 0 : shift.startOf(day)) + minutes,
                day,
                (day == before.day() ? before.driven() : 0) + minutes);
    }

    private double lateStart(Stopover stop, Shift.Reading arrival) {
        Hours hours = operation.hours(stop.site());
        double start = shift.nextStart(Math.max(arrival.minute(), stop.start()), hours);
        boolean needed = !stop.loads().isEmpty()
                || stop.drops().stream()
                        .anyMatch(drop -> !Levels.exceeds(
                                start, operation.orders().get(drop.order()).until()));
        boolean fitsDay = !truck.type().sleepsAtBase()
                || (Moments.dayOf(start) == Moments.dayOf(stop.start())
                        && (stop.site() == truck.base() || isWithinDriving(arrival)));
        return needed
                        && fitsDay
                        && !Levels.exceeds(start + hours.service(), truck.until())
                        && !Levels.exceeds(
                                start - stops.get(0).depart(), truck.type().maxMinutes())
                ? start
                : Double.POSITIVE_INFINITY;
    }

    void declare(Stakes stakes) {
        double ahead = 0;
        for (int at = stops.size() - 1; at >= 0; at--) {
            ahead += stops.get(at).drops().stream()
                    .mapToDouble(drop ->
                            drop.amount() * operation.orders().get(drop.order()).urgency())
                    .sum();
            ways.get(at).declare(stakes, ahead);
        }
        stakes.add(vehicle, ahead);
        stakes.name(vehicle, truck.label());
        ways.forEach(way -> way.trace(stakes, vehicle));
    }
}
