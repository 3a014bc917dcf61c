package org.reliefplan.domain.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the errors and warnings of one file, so that all are reported at once. */
public final class Faults {
    private static final int LONGEST_VALUE = 60;

    private final String file;
    private final List<Fault> errors = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();

    public Faults(String file) {
        this.file = file;
    }

    public void error(String table, int row, String column, @Nullable Object value, String message) {
        errors.add(new Fault(file, table, row, column, shown(value), message));
    }

    public void error(Row row, Column column, String message) {
        error(row.table(), row.position(), column.name(), row.cell(column), message);
    }

    public void error(String message) {
        error("", 0, "", null, message);
    }

    public void warning(String table, int row, String column, @Nullable Object value, String message) {
        warnings.add(new Fault(file, table, row, column, shown(value), message));
    }

    public void warning(Row row, Column column, String message) {
        warning(row.table(), row.position(), column.name(), row.cell(column), message);
    }

    public int errorCount() {
        return errors.size();
    }

    public List<Fault> warnings() {
        return List.copyOf(warnings);
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new FaultyInput(errors);
        }
    }

    private static String shown(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text =
                value instanceof Double number && Math.abs(number) < 1e15 ? Numbers.plain(number) : value.toString();
        String cut = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
        return value instanceof String ? '"' + cut + '"' : cut;
    }
}
