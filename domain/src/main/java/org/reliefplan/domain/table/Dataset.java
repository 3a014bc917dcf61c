package org.reliefplan.domain.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * An instance as its file holds it: nothing validated, nothing dropped. Edits return a copy.
 *
 * @param file where it came from, for messages
 * @param tables rows by table; the settings are a table of one row
 */
public record Dataset(
        String file,
        String model,
        String name,
        String source,
        Map<String, List<Map<String, Object>>> tables,
        AttachedRules rules) {

    /** The version of the instance and result formats. */
    public static final int FORMAT = 1;

    public Dataset(
            String file, String model, String name, String source, Map<String, List<Map<String, Object>>> tables) {
        this(file, model, name, source, tables, AttachedRules.NONE);
    }

    public Dataset withRules(AttachedRules attached) {
        return new Dataset(file, model, name, source, tables, attached);
    }

    public boolean hasRules() {
        return !rules.levels().isEmpty();
    }

    public List<Map<String, Object>> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    public Dataset withModel(String other) {
        return new Dataset(file, other, name, source, tables, rules);
    }

    public Dataset withTable(String table, List<Map<String, Object>> rows) {
        Map<String, List<Map<String, Object>>> copy = new LinkedHashMap<>(tables);
        copy.put(table, List.copyOf(rows));
        return new Dataset(file, model, name, source, copy, rules);
    }

    /** With each number of one column changed, row by row. A blank cell counts as the column's fallback, and stays blank if it has none. */
    public Dataset withNumbers(String table, Column column, DoubleUnaryOperator change) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map<String, Object> row : rows(table)) {
            OptionalDouble old = Cells.numberOf(row, column);
            rows.add(old.isEmpty() ? row : withCell(row, column.name(), change.applyAsDouble(old.getAsDouble())));
        }
        return rows.isEmpty() ? this : withTable(table, rows);
    }

    public Dataset withSetting(String setting, Object value) {
        List<Map<String, Object>> settings = rows(TableUse.SETTINGS);
        return withTable(
                TableUse.SETTINGS, List.of(withCell(settings.isEmpty() ? Map.of() : settings.get(0), setting, value)));
    }

    public static Map<String, Object> withCell(Map<String, Object> row, String column, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>(row);
        copy.put(column, value);
        return copy;
    }

    /** A row from column names and values in turn. */
    public static Map<String, Object> row(Object... namesAndValues) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            row.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return row;
    }

    /** With one more row at the end of a table. */
    public Dataset withRow(String table, Map<String, Object> row) {
        return withTable(
                table, Stream.concat(rows(table).stream(), Stream.of(row)).toList());
    }
}
