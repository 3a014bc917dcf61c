package org.reliefplan.domain.table;

import java.util.List;
import java.util.Map;

/** The validated tables that one model uses. Rows that lack a required value are left out. */
public record Sheets(Map<String, List<Row>> tables) {

    public List<Row> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    public boolean has(String table) {
        return tables.containsKey(table);
    }

    public Row settings() {
        List<Row> rows = rows(TableUse.SETTINGS);
        return rows.isEmpty() ? new Row(TableUse.SETTINGS, 0, Map.of(), false) : rows.get(0);
    }
}
