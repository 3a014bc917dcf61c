package org.reliefplan.domain.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.io.InstanceJson;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;

/**
 * A sheet or a CSV file, cell by cell. A cell is text, a number, a flag, an {@link Unreadable} or null.
 *
 * @param separator of a CSV file; 0 for a sheet
 */
public record Page(String name, char separator, List<@Nullable Object[]> rows) {
    public static final int MOST_COLUMNS = 1000;
    public static final int MOST_ROWS = InstanceJson.MOST_ROWS + 100;
    public static final long MOST_CELLS = 40_000_000;

    /** A cell that holds no value, such as a formula that failed. */
    public record Unreadable(String shown, String why) {}

    /** Such as B7, from places counted from 0. */
    public static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    static void requireWithinLimits(String file, String name, int rows, int columns, long cells) {
        if (rows > MOST_ROWS || columns > MOST_COLUMNS || cells > MOST_CELLS) {
            throw new FaultyInput(
                    file,
                    name + " passes the limit of "
                            + (rows > MOST_ROWS
                                    ? Numbers.brief(InstanceJson.MOST_ROWS) + " rows"
                                    : columns > MOST_COLUMNS
                                            ? MOST_COLUMNS + " columns"
                                            : Numbers.brief(MOST_CELLS) + " cells"));
        }
    }
}
