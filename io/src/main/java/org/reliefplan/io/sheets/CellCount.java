package org.reliefplan.io.sheets;

import java.util.HashMap;
import java.util.Map;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.InstanceJson;

/** Counts the cells and the text of all the pages of one input against their limits, as they are read. */
final class CellCount {
    static final int MOST_COLUMNS = 1000;
    static final long MOST_CELLS = 15_000_000;
    static final long MOST_TEXT_MEGABYTES = 100;

    private static final int MOST_ROWS = InstanceJson.MOST_ROWS + 100;
    private static final int MOST_SHARED = 100_000;

    private final String file;
    private final Map<String, String> shared = new HashMap<>();
    private long cells;
    private long characters;

    CellCount(String file) {
        this.file = file;
    }

    void add(String page, int row, int columns, int more) {
        cells += more;
        if (row > MOST_ROWS || columns > MOST_COLUMNS || cells > MOST_CELLS) {
            throw new FaultyInput(
                    file,
                    page + " passes the limit of "
                            + (row > MOST_ROWS
                                    ? Numbers.brief(InstanceJson.MOST_ROWS) + " rows"
                                    : columns > MOST_COLUMNS
                                            ? MOST_COLUMNS + " columns"
                                            : Numbers.brief(MOST_CELLS) + " cells in all tables"));
        }
    }

    /** The same text, which is kept once however often it comes. */
    String text(String text) {
        String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(text, text) : shared.get(text);
        characters += known == null ? text.length() : 0;
        if (characters > MOST_TEXT_MEGABYTES << 20) {
            throw new FaultyInput(file, "passes the limit of " + MOST_TEXT_MEGABYTES + " MB of text");
        }
        return known == null ? text : known;
    }
}
