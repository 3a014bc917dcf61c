package org.reliefplan.constraints.delivery;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.ListedStop;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Shift;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;

/** A stop on a {@link TruckRoute}. Its value says what is loaded and dropped, and until when the vehicle waits. */
final class Visit extends ListedStop {
    /**
     * The times of a stop, with the leg that leads to it.
     *
     * @param arrival with the day and the driving of that day
     * @param kmWithoutFuel on arrival
     */
    record Times(
            int from,
            double left,
            double km,
            double minutes,
            Shift.Reading arrival,
            double start,
            double done,
            double depart,
            double firstDeparture,
            double kmWithoutFuel) {}

    Stopover stop() {
        return value(Stopover.class);
    }

    Truck truck() {
        return route(TruckRoute.class).truck;
    }

    TruckType type() {
        return truck().type();
    }

    Operation operation() {
        return route(TruckRoute.class).operation;
    }

    Times times() {
        return times(Times.class);
    }

    Cargo cargo() {
        return load(Cargo.class);
    }

    @Override
    protected Object timesAfter(@Nullable ListedStop before) {
        Stopover stop = stop();
        Truck truck = truck();
        if (!(before instanceof Visit last)) {
            return timed(
                    stop.site(),
                    0,
                    new Travel.Stretch(0, 0),
                    truck.firstReading(),
                    Double.NaN,
                    truck.outset().km());
        }
        Times then = last.times();
        int from = last.stop().site();
        Shift shift = type().shift();
        Travel.Stretch way = type().travel().between(from, stop.site());
        Shift.Reading clock = new Shift.Reading(then.depart, then.arrival.day(), then.arrival.driven());
        if (!type().sleepsAtBase()) {
            clock = shift.afterDriving(clock, way.minutes(), null);
        } else if (from != stop.site()) {
            int day = from == truck.base() ? shift.dayOfRound(stop.arrive(), way.minutes()) : clock.day();
            clock = new Shift.Reading(
                    Math.max(then.depart, shift.startOf(day)) + way.minutes(),
                    day,
                    (day == clock.day() ? clock.driven() : 0) + way.minutes());
        }
        return timed(
                from,
                then.depart,
                way,
                clock,
                then.firstDeparture,
                (operation().canRefuelAt(truck, from) && !last.isFirst() ? 0 : then.kmWithoutFuel) + way.km());
    }

    private Times timed(
            int from,
            double left,
            Travel.Stretch way,
            Shift.Reading arrival,
            double firstDeparture,
            double kmWithoutFuel) {
        Stopover stop = stop();
        double start = Math.max(arrival.minute(), stop.start());
        double done = start + (stop.isServed() ? operation().hours(stop.site()).service() : 0);
        double depart = Math.max(done, stop.depart());
        return new Times(
                from,
                left,
                way.km(),
                way.minutes(),
                arrival,
                start,
                done,
                depart,
                Double.isNaN(firstDeparture) ? depart : firstDeparture,
                kmWithoutFuel);
    }

    @Override
    protected Object loadAfter(@Nullable ListedStop before) {
        return (before instanceof Visit last ? last.cargo() : Cargo.atOutset(truck()))
                .after(operation(), stop(), times().start);
    }

    @Override
    public String toString() {
        return truck().label();
    }
}
