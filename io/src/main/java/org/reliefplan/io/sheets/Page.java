package org.reliefplan.io.sheets;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;

/**
 * A sheet or a CSV file, cell by cell. A cell is text, a number, a flag, an {@link Unreadable} or null.
 *
 * @param separator of a CSV file; 0 for a sheet
 */
public record Page(String name, char separator, List<@Nullable Object[]> rows, boolean hidden, List<Merge> merges) {
    /** Rows of one column, counted from 0, that share a cell. */
    public record Merge(int column, int first, int last) {}

    Page(String name, char separator, List<@Nullable Object[]> rows) {
        this(name, separator, rows, false, List.of());
    }

    /** A cell that holds no value, such as a formula that failed. */
    public record Unreadable(String shown, String why) {}

    /** Such as B7, from places counted from 0. */
    public static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    String title() {
        return separator == '\0' ? "sheet " + name : name;
    }

    /** Empty for a blank. */
    String text(int row, int column) {
        @Nullable Object[] cells = rows.get(row);
        return column >= cells.length || cells[column] == null
                ? ""
                : cells[column] instanceof Double number
                        ? Json.oneLine(number)
                        : Text.trimmed(String.valueOf(cells[column]));
    }

    /** The row's texts, without the blanks. */
    List<String> filled(int row) {
        return IntStream.range(0, rows.get(row).length)
                .mapToObj(column -> text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Something to say about one cell. */
    Fault fault(Faults faults, int row, int column, String value, String message) {
        return new Fault(
                faults.file(),
                "",
                0,
                "",
                value.isEmpty() ? "" : '"' + value + '"',
                message,
                title() + ", cell " + address(row, column));
    }
}
