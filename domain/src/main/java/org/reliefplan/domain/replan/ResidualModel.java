package org.reliefplan.domain.replan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** A model whose solvers know no pins. They are given what the pins leave, as a {@link ResidualInstance}. */
public interface ResidualModel extends Model {
    /** Also reports their faults. */
    Pins pins(Sheets sheets, Faults faults);

    /** The pins on these decisions, with the faults that they can have in any model with links. */
    static Pins pinsOn(Sheets sheets, Faults faults, Pin.Decision... decisions) {
        Sheets own = sheets.has(PinTable.NAME) ? sheets : new Sheets(Map.of());
        Network network = new Network(own, new Faults(""));
        Pins pins = new Pins(own, network, faults, decisions);
        for (Pin pin : pins.all()) {
            if (pin.decision() == Pin.Decision.OPENING) {
                continue;
            }
            if (pin.row().has(PinTable.LINK) && !namesItsLink(pin, own)) {
                faults.error(pin.row(), PinTable.LINK, "that row of links does not join these two sites");
            } else if (pin.decision() != Pin.Decision.OTHER_MOVES
                    && Pins.require(pin, faults, PinTable.FROM, PinTable.TO)
                    && pin.forces()) {
                if (own.has(Catalog.LINKS)
                        && network.between(pin.from(), pin.to()).isEmpty()
                        && (pin.decision() == Pin.Decision.MOVE
                                || network.between(pin.to(), pin.from()).isEmpty())) {
                    faults.error(pin.row(), PinTable.TO, "no open link runs there, so this cannot be forced");
                } else if (pin.decision() == Pin.Decision.MOVE && !own.has(Catalog.VEHICLES)) {
                    faults.error(pin.row(), PinTable.PIN, "aid has no least amount, so a flow can only be forbidden");
                } else if (pin.decision() == Pin.Decision.MOVE) {
                    Pins.require(pin, faults, PinTable.VEHICLE);
                }
            }
        }
        return pins;
    }

    private static boolean namesItsLink(Pin pin, Sheets sheets) {
        return sheets.rows(Catalog.LINKS).stream()
                .anyMatch(link ->
                        pin.covers(PinTable.LINK, link.position()) && ends(link).equals(ends(pin.row())));
    }

    private static Set<String> ends(Row row) {
        return Set.copyOf(List.of(row.text(Catalog.FROM), row.text(Catalog.TO)));
    }

    /** Whether the data holds decisions that the model's own solvers know nothing of. */
    default boolean hasCommitments(Dataset data) {
        return !data.rows(PinTable.NAME).isEmpty();
    }
}
