package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The pins of {@code delivery}: which vehicles may drop at a site, and which roads and legs may not be driven. */
public final class DeliveryPins {
    private final Map<Integer, List<Pin>> assignments = new HashMap<>();
    private final Map<Integer, List<Pin>> moves = new HashMap<>();

    private final Network network;
    private final Set<String> aircraft;

    DeliveryPins(Sheets sheets, Network network, Points points, Faults faults) {
        this.network = network;
        aircraft = sheets.rows(Catalog.VEHICLES).stream()
                .filter(type -> type.text(DeliveryTables.TRAVELS).equals("air"))
                .map(type -> type.text(Catalog.ID))
                .collect(Collectors.toSet());
        for (Row row : sheets.rows(PinTable.NAME)) {
            Pin pin = Pin.of(row, network);
            boolean assigns = pin.decision() == Pin.Decision.ASSIGNMENT;
            if (!assigns && pin.decision() != Pin.Decision.MOVE) {
                faults.warning(row, PinTable.DECISION, "this model makes no such decision, ignored");
            } else if (!row.faulty() && isSound(pin, faults)) {
                if (!assigns && !shutsRoad(pin) && (points.of(pin.from()) < 0 || points.of(pin.to()) < 0)) {
                    faults.warning(
                            row,
                            PinTable.FROM,
                            "no vehicle stops at both sites, and only a pin with no time and no number closes the link between them; ignored");
                    continue;
                }
                (assigns ? assignments : moves)
                        .computeIfAbsent(assigns ? pin.site() : pin.from(), site -> new ArrayList<>())
                        .add(pin);
            }
        }
    }

    private static boolean isSound(Pin pin, Faults faults) {
        Row row = pin.row();
        if (row.has(PinTable.NUMBER) && !Pins.require(pin, faults, PinTable.VEHICLE)) {
            return false;
        }
        if (pin.decision() == Pin.Decision.ASSIGNMENT) {
            return Pins.require(pin, faults, PinTable.SITE, row.has(PinTable.VEHICLE) ? PinTable.VEHICLE : PinTable.TO);
        }
        if (pin.forces()) {
            faults.error(row, PinTable.PIN, "in delivery a move can only be forbidden; force an assignment instead");
            return false;
        }
        return Pins.require(pin, faults, PinTable.FROM, PinTable.TO);
    }

    private static boolean names(Pin pin, Truck truck) {
        return pin.covers(PinTable.VEHICLE, truck.type().id()) && pin.covers(PinTable.NUMBER, truck.number());
    }

    private boolean shutsRoad(Pin pin) {
        return !network.between(pin.from(), pin.to()).isEmpty()
                && !pin.isTimedAfter(0)
                && !pin.row().has(PinTable.NUMBER);
    }

    /** Whether a pin keeps a type off a link at all times. */
    boolean shuts(Arc arc, String type) {
        return moves.getOrDefault(arc.from(), List.of()).stream()
                .anyMatch(pin ->
                        shutsRoad(pin) && pin.forbidsMove(arc.to(), arc.row().position(), type));
    }

    /** The pin that keeps a vehicle from dropping at a site. */
    public Optional<Pin> againstDrop(Truck truck, int site) {
        return assignments.getOrDefault(site, List.of()).stream()
                .filter(pin -> pin.forces() != (names(pin, truck) && (pin.to() < 0 || pin.to() == truck.base())))
                .findFirst();
    }

    public boolean hasMoves() {
        return !moves.isEmpty();
    }

    /** The pins against going straight from one stop to the next, each at the times of which it speaks. */
    public List<Pin> againstLeg(Truck truck, int from, int to) {
        return moves.getOrDefault(from, List.of()).stream()
                .filter(pin -> pin.to() == to
                        && names(pin, truck)
                        && (!shutsRoad(pin) || aircraft.contains(truck.type().id())))
                .toList();
    }

    public Optional<Pin> againstLeg(Truck truck, int from, int to, double depart) {
        return againstLeg(truck, from, to).stream()
                .filter(pin -> pin.holdsAt(depart))
                .findFirst();
    }
}
