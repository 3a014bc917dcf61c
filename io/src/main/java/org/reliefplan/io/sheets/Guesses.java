package org.reliefplan.io.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/** The guesses made in one column. Each kind is reported in one line, at its first cell. */
final class Guesses {
    private record First(int position, String typed) {}

    private final String table;
    private final String column;
    private final Map<String, First> first = new LinkedHashMap<>();
    private final Map<String, Integer> count = new HashMap<>();

    Guesses(String table, String column) {
        this.table = table;
        this.column = column;
    }

    void add(int position, String typed, String words) {
        first.putIfAbsent(words, new First(position, typed));
        count.merge(words, 1, Integer::sum);
    }

    void report(Faults faults) {
        first.forEach((words, cell) -> {
            int others = count.getOrDefault(words, 1) - 1;
            faults.warning(
                    table,
                    cell.position,
                    column,
                    cell.typed,
                    words + (others > 0 ? ", like " + Numbers.counted(others, "more cell") + " of this column" : ""));
        });
    }
}
