package org.reliefplan.domain.distribution;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.transport.Transport;

/** Finds the forced moves that no vehicle can make. */
final class ImpossibleMoves {
    private ImpossibleMoves() {}

    static List<Conflict> conflicts(DistributionProblem problem, Pins pins) {
        Reach reach = new Reach(problem);
        Transport data = problem.data();
        return pins.forced(Pin.Decision.MOVE).stream()
                .flatMap(pin -> {
                    int type = data.indexOfType(pin.row().text(PinTable.VEHICLE));
                    int earliest = reach.vehicle(type)[pin.from()];
                    double depart = pin.row().number(PinTable.MINUTE, earliest * problem.periodMinutes())
                            / problem.periodMinutes();
                    int travel = data.network().between(pin.from(), pin.to()).stream()
                            .mapToInt(arc -> problem.travel(type, arc))
                            .min()
                            .orElse(DistributionProblem.NEVER);
                    return Stream.of(
                                    !Levels.same(depart, Math.rint(depart))
                                            ? "the minute is no time point"
                                            : depart < earliest - Tolerances.EQUALITY
                                                    ? "no such vehicle can be there by then"
                                                    : depart + travel > problem.periods() + Tolerances.EQUALITY
                                                            ? "it cannot arrive within the horizon"
                                                            : pin.row().has(PinTable.MINUTE)
                                                                            && pin.count() > data.fleetSize(type)
                                                                    ? "the fleet is smaller"
                                                                    : "")
                            .filter(why -> !why.isEmpty())
                            .map(pin::conflict);
                })
                .toList();
    }
}
