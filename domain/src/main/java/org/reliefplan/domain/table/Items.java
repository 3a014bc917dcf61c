package org.reliefplan.domain.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The kinds of goods: the rows of {@code items}, or without that table the names that supply and demand use. */
public final class Items {
    /** The name of the one item of an instance that names none. */
    private static final String UNNAMED = "aid";

    private final Map<String, Integer> indexOfId = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    public Items(Sheets sheets, Faults faults) {
        sheets.rows(Catalog.ITEMS).forEach(row -> add(row.text(Catalog.ID), row));
        List<Row> uses = Stream.concat(sheets.rows(Catalog.SUPPLY).stream(), sheets.rows(Catalog.DEMAND).stream())
                .toList();
        Row plain = new Row(Catalog.ITEMS, 0, Map.of(), false);
        if (!sheets.has(Catalog.ITEMS)) {
            uses.stream()
                    .filter(row -> row.has(Catalog.ITEM))
                    .map(row -> row.text(Catalog.ITEM))
                    .distinct()
                    .forEach(id -> add(id, plain));
        }
        if (rows.isEmpty()) {
            add(UNNAMED, plain);
        }
        if (rows.size() > 1) {
            uses.stream()
                    .filter(row -> !row.has(Catalog.ITEM) && !row.faulty())
                    .forEach(row ->
                            faults.error(row, Catalog.ITEM, "a value is needed here, as there are several items"));
        }
    }

    private void add(String id, Row row) {
        indexOfId.put(id, rows.size());
        rows.add(row);
    }

    public List<String> ids() {
        return List.copyOf(indexOfId.keySet());
    }

    public Row row(int item) {
        return rows.get(item);
    }

    /** The item that a row names, or the only one. */
    public int indexOf(Row use) {
        return indexOfId.getOrDefault(use.text(Catalog.ITEM), 0);
    }
}
