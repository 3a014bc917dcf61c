package org.reliefplan.io.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/** A page of names and values: down its first two columns, or across its first two rows. */
public final class Pairs {
    private static final Set<String> HEADINGS = Set.of("setting", "key", "parameter", "field");

    public final Map<String, Object> values = new LinkedHashMap<>();

    private final Map<String, String> places = new HashMap<>();
    private final String title;

    public Pairs(Page page, Set<String> known, Faults faults) {
        title = page.title();
        Map<String, Column> across =
                known.stream().collect(Collectors.toMap(name -> name, name -> Column.text(name, "")));
        if (page.rows().stream()
                .limit(30)
                .anyMatch(row -> Stream.of(row)
                                        .filter(cell -> known.contains(Text.keyword(String.valueOf(cell))))
                                        .count()
                                > 2
                        || (row.length == 2 && isNamePair(row, known)))) {
            PageTable table = new PageTable(page, across, faults);
            table.rows.stream().findFirst().ifPresent(values::putAll);
            table.columns.keySet().forEach(name -> places.put(name, table.place(1, name)));
            if (table.rows.size() > 1) {
                faults.add(
                        new Fault(
                                faults.file(),
                                "",
                                0,
                                "",
                                "",
                                "settings that run across take one row of values",
                                table.place(2, "")),
                        true);
            }
            return;
        }
        for (int row = 0; row < page.rows().size(); row++) {
            read(page, row, faults);
        }
    }

    private static boolean isNamePair(@Nullable Object[] row, Set<String> known) {
        return Text.keyword(String.valueOf(row[0])).equals("model")
                && known.contains(Text.keyword(String.valueOf(row[1])));
    }

    private void read(Page page, int row, Faults faults) {
        @Nullable Object[] cells = page.rows().get(row);
        int first = 0;
        while (first < cells.length && Cells.isBlank(cells[first])) {
            first++;
        }
        Object value = first + 1 < cells.length ? cells[first + 1] : null;
        String name = value == null ? "" : Text.keyword(String.valueOf(cells[first]));
        if (value == null
                || Cells.isBlank(value)
                || name.startsWith("#")
                || HEADINGS.contains(name)
                || Text.keyword(value.toString()).equals("value")) {
            return;
        }
        String place = title + ", cell " + Page.address(row, first + 1);
        boolean split = page.separator() == ','
                && first + 2 < cells.length
                && value.toString().matches("-?\\d+")
                && String.valueOf(cells[first + 2]).matches("[\\d.]+");
        String fault = value instanceof Page.Unreadable bad
                ? bad.why()
                : split
                        ? "a comma splits this number over two cells"
                        : values.put(name, value) != null ? "is given twice" : "";
        places.put(name, place);
        if (!fault.isEmpty()) {
            faults.add(new Fault(faults.file(), "", 0, name, "", fault, place), true);
        }
    }

    public String place(String name) {
        return places.getOrDefault(name, title);
    }

    public static List<Map<String, Object>> rows(Map<String, Object> values) {
        return values.entrySet().stream()
                .map(pair -> Dataset.row("setting", pair.getKey(), "value", pair.getValue()))
                .toList();
    }
}
