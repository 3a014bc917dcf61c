package org.reliefplan.domain.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row whose cells have their declared types.
 *
 * @param position counted from 1; 0 for the settings
 * @param faulty whether a cell was refused and left blank, in which case further complaints would mislead
 */
public record Row(String table, int position, Map<String, Object> cells, boolean faulty) {

    public boolean has(Column column) {
        return cells.containsKey(column.name());
    }

    public @Nullable Object cell(Column column) {
        return cells.getOrDefault(column.name(), column.fallback());
    }

    public String text(Column column) {
        return cell(column) instanceof String text ? text : "";
    }

    /** The value of a column that is required or has a fallback. */
    public double number(Column column) {
        return ((Number) requireNonNull(cell(column), column.name())).doubleValue();
    }

    public double number(Column column, double ifBlank) {
        return cell(column) instanceof Number number ? number.doubleValue() : ifBlank;
    }

    /** A blank limit is no limit. */
    public double limit(Column column) {
        return number(column, Double.POSITIVE_INFINITY);
    }

    public boolean flag(Column column) {
        return Objects.equals(cell(column), true);
    }

    public List<String> list(Column column) {
        return cell(column) instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }
}
