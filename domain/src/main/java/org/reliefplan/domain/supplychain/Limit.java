package org.reliefplan.domain.supplychain;

import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Row;

/**
 * A number that a plan must respect, with the cell that gives it, so that a conflict can name it.
 *
 * @param value infinite for a blank upper limit
 */
public record Limit(String table, int row, String column, double value) {
    static Limit of(Row row, Column column) {
        return new Limit(row.table(), row.position(), column.name(), row.limit(column));
    }

    public boolean isSet() {
        return value < Double.POSITIVE_INFINITY;
    }

    public Conflict conflict(double nearest, boolean reached, String why) {
        return new Conflict(table, row, column, value, nearest, reached, why);
    }
}
