package org.reliefplan.domain.pins;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Dataset;

/** The forced moves as a plan of their own, with nothing on board. */
public final class ForcedMoves {
    private ForcedMoves() {}

    /** A move that is pinned to no minute leaves at once, unless the model times its moves itself. */
    public static Map<String, List<Map<String, Object>>> tables(Pins pins) {
        return Map.of(
                "moves",
                        pins.forced(Pin.Decision.MOVE).stream()
                                .map(ForcedMoves::row)
                                .toList(),
                "deliveries", List.of());
    }

    private static Map<String, Object> row(Pin pin) {
        Map<String, Object> row =
                Dataset.row("count", pin.count(), "depart", pin.row().number(PinTable.MINUTE, 0));
        Stream.of(PinTable.VEHICLE, PinTable.FROM, PinTable.TO, PinTable.LINK)
                .filter(pin.row()::has)
                .forEach(column ->
                        row.put(column.name(), requireNonNull(pin.row().cell(column))));
        return row;
    }
}
