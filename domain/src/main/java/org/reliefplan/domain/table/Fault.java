package org.reliefplan.domain.table;

import java.util.StringJoiner;

/**
 * Something wrong or doubtful in a file. Parts of the place that do not apply are empty, or 0 for the row.
 *
 * @param row counted from 1
 * @param cell the sheet or file and the cell, where the table came from one
 */
public record Fault(String file, String table, int row, String column, String value, String message, String cell) {
    public Fault(String file, String table, int row, String column, String value, String message) {
        this(file, table, row, column, value, message, "");
    }

    /** One line: the place, then what is wrong. */
    public String describe() {
        StringJoiner place = new StringJoiner(", ");
        if (!cell.isEmpty()) {
            place.add(cell);
        } else if (!table.isEmpty()) {
            place.add(table.equals(TableUse.SETTINGS) ? table : "table " + table);
        }
        if (row > 0 && cell.isEmpty()) {
            place.add("row " + row);
        }
        if (!column.isEmpty()) {
            place.add(table.equals(TableUse.SETTINGS) || table.isEmpty() ? column : "column " + column);
        }
        if (!value.isEmpty()) {
            place.add("value " + value);
        }
        return Text.printable(
                (file.isEmpty() ? "" : file + ": ") + (place.length() == 0 ? "" : place + ": ") + message);
    }
}
