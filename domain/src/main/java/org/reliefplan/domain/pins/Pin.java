package org.reliefplan.domain.pins;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Text;

/** One row of {@code pins}. Sites that it does not name are -1. */
public record Pin(Decision decision, boolean forces, int site, int from, int to, Row row) {
    public enum Decision {
        OPENING,
        REPAIR,
        ASSIGNMENT,
        MOVE,
        /** All but the forced moves. */
        OTHER_MOVES
    }

    public static Pin of(Row row, Network network) {
        return new Pin(
                Decision.valueOf(row.text(PinTable.DECISION).toUpperCase(Locale.ROOT)),
                row.text(PinTable.PIN).equals("force"),
                network.indexOf(row.text(PinTable.SITE)),
                network.indexOf(row.text(PinTable.FROM)),
                network.indexOf(row.text(PinTable.TO)),
                row);
    }

    /** How many vehicles a forced move takes at least. */
    public int count() {
        return (int) row.number(PinTable.COUNT);
    }

    /** Whether the pin names this value in a column, or leaves the column blank. */
    public boolean covers(Column column, String value) {
        return !row.has(column) || row.text(column).equals(value);
    }

    public boolean covers(Column column, double value) {
        return !row.has(column) || Levels.same(row.number(column), value);
    }

    /** Whether the pin speaks of this minute. */
    public boolean holdsAt(double minute) {
        return covers(PinTable.MINUTE, minute) && !Levels.exceeds(row.number(PinTable.FROM_MINUTE), minute);
    }

    /** Whether there is a minute from this one on of which the pin does not speak. */
    public boolean isTimedAfter(double minute) {
        return row.has(PinTable.MINUTE) || !holdsAt(minute);
    }

    /** At some time, and from its own {@code from}. A link of 0 is the only one between its sites. */
    public boolean forbidsMove(int end, int link, String vehicle) {
        return decision == Decision.MOVE
                && !forces
                && to == end
                && (link == 0 || covers(PinTable.LINK, link))
                && covers(PinTable.VEHICLE, vehicle);
    }

    /** The pin as a row of another instance's table. */
    public Map<String, Object> cells() {
        Map<String, Object> cells = Dataset.row(
                PinTable.PIN.name(), row.text(PinTable.PIN), PinTable.DECISION.name(), row.text(PinTable.DECISION));
        PinTable.DETAILS.stream()
                .filter(row::has)
                .forEach(column -> cells.put(column.name(), requireNonNull(row.cell(column))));
        return cells;
    }

    public String describe() {
        return PinTable.describe(cells());
    }

    public Conflict conflict(String why) {
        return new Conflict(PinTable.NAME, row.position(), describe(), Double.NaN, Double.NaN, false, why);
    }

    /** Such as "the pins in rows 1 (…) and 2 (…)". */
    public static String listed(List<Pin> pins) {
        return (pins.size() == 1 ? "the pin in row " : "the pins in rows ")
                + Text.some(
                        pins.stream()
                                .map(pin -> pin.row.position() + " (" + pin.describe() + ")")
                                .toList(),
                        4);
    }
}
