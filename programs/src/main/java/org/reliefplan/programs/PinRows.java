package org.reliefplan.programs;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** Pins as rows of a program. A pinned minute that the program does not know is left out, which relaxes it. */
public final class PinRows {
    private PinRows() {}

    public static <P> Choices<P> added(Choices<P> program, Pins pins) {
        Mip mip = program.mip().under(Rule.PIN);
        List<Choices.Trip> trips = program.trips();
        Map<Integer, List<Choices.Trip>> leaving = trips.stream().collect(Collectors.groupingBy(Choices.Trip::from));
        Set<Choices.Trip> forced = new HashSet<>();
        for (Pin pin : pins.of(Pin.Decision.MOVE)) {
            List<Choices.Trip> named = leaving.getOrDefault(pin.from(), List.of()).stream()
                    .filter(trip -> covers(pin, trip))
                    .toList();
            if (pin.forces()) {
                forced.addAll(named);
                mip.atLeast(count(named.stream()), pin.count());
            }
            if (!pin.forces() || pins.fixesAllMoves()) {
                mip.atMost(count(named.stream()), pin.forces() ? pin.count() : 0);
            }
        }
        if (pins.fixesAllMoves()) {
            mip.atMost(count(trips.stream().filter(trip -> !forced.contains(trip))), 0);
        }
        pins.of(Pin.Decision.OPENING).forEach(pin -> {
            Expression open = new Expression();
            program.sites().stream()
                    .filter(opening -> opening.site() == pin.site() && pin.holdsAt(opening.minute()))
                    .forEach(opening -> open.plus(opening.open(), 1));
            mip.atLeast(new Expression().plus(open, pin.forces() ? 1 : -1), pin.forces() ? 1 : 0);
        });
        for (Pin pin : pins.of(Pin.Decision.REPAIR)) {
            Expression repaired = new Expression();
            program.repairs().stream()
                    .filter(repair -> Set.copyOf(
                                    List.of(repair.link().from(), repair.link().to()))
                            .equals(Set.copyOf(List.of(pin.from(), pin.to()))))
                    .forEach(repair -> repaired.plus(repair.variable(), pin.forces() ? 1 : -1));
            mip.atLeast(repaired, pin.forces() ? 1 : 0);
        }
        return program;
    }

    /** Whether a program needs this move at all. */
    public static boolean isPossible(Pins pins, int from, int to, double minute) {
        return !pins.fixesAllMoves()
                || pins.at(from).stream()
                        .anyMatch(
                                pin -> pin.forces() && pin.to() == to && (Double.isNaN(minute) || pin.holdsAt(minute)));
    }

    private static boolean covers(Pin pin, Choices.Trip trip) {
        return pin.to() == trip.to()
                && pin.covers(PinTable.VEHICLE, trip.vehicle())
                && (trip.link() == 0 || pin.covers(PinTable.LINK, trip.link()))
                && (Double.isNaN(trip.minute())
                        ? pin.forces() || trip.vehicle().isEmpty() || !pin.isTimedAfter(0)
                        : pin.holdsAt(trip.minute()));
    }

    private static Expression count(Stream<Choices.Trip> trips) {
        Expression count = new Expression();
        trips.forEach(trip -> count.plus(trip.count(), 1));
        return count;
    }
}
