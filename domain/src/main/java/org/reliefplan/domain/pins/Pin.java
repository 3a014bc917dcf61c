package org.reliefplan.domain.pins;

import java.util.stream.Collectors;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Numbers;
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

    public String describe() {
        return (forces ? "force " : "forbid ")
                + Text.dashed(decision)
                + PinTable.DETAILS.stream()
                        .filter(row::has)
                        .map(column -> ", " + column.name() + " "
                                + (row.cell(column) instanceof Double number
                                        ? Numbers.plain(number)
                                        : row.text(column)))
                        .collect(Collectors.joining());
    }

    public Conflict conflict(String why) {
        return new Conflict(PinTable.NAME, row.position(), describe(), Double.NaN, Double.NaN, false, why);
    }
}
