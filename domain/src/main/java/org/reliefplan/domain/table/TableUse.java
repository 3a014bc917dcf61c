package org.reliefplan.domain.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one model takes from one table.
 *
 * @param key the column that may not repeat, or empty
 */
public record TableUse(String name, boolean needed, String key, List<Column> required, List<Column> optional) {

    /** The settings are read as a table of one row. */
    public static final String SETTINGS = "settings";

    public static TableUse needs(String name, Column... required) {
        return new TableUse(name, true, "", List.of(required), List.of());
    }

    public static TableUse accepts(String name, Column... required) {
        return new TableUse(name, false, "", List.of(required), List.of());
    }

    public TableUse keyedBy(Column column) {
        return new TableUse(name, needed, column.name(), required, optional);
    }

    public TableUse notNeeded() {
        return new TableUse(name, false, key, required, optional);
    }

    public TableUse with(Column... more) {
        return new TableUse(
                name,
                needed,
                key,
                required,
                Stream.concat(optional.stream(), Stream.of(more)).toList());
    }

    public List<Column> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }
}
