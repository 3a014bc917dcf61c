package org.reliefplan.domain.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the errors and warnings of one file, so that all are reported at once. */
public final class Faults {
    private static final int LONGEST_VALUE = 60;
    private static final Pattern OTHER_ROW = Pattern.compile("(?<=(repeats|contradicts) row )\\d+");

    private final String file;
    private final List<Fault> errors = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();

    private Map<String, ? extends Places> pages = Map.of();
    private UnaryOperator<String> placeOfSetting = name -> "";

    /** Where a table's rows stand on their sheet. */
    public interface Places {
        /** The row on the sheet, from 1, of a row of the table. */
        int pageRow(int position);

        /** Such as "sheet sites, cell B7". */
        String place(int position, String column);
    }

    public Faults(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    /** From here on, faults name sheets and cells. */
    public void locate(Map<String, ? extends Places> tables, UnaryOperator<String> settings) {
        pages = tables;
        placeOfSetting = settings;
    }

    private Fault located(String table, int row, String column, @Nullable Object value, String message) {
        Places page = pages.get(table);
        return page == null
                ? new Fault(
                        file,
                        table,
                        row,
                        column,
                        shown(value),
                        message,
                        table.equals(TableUse.SETTINGS) || column.equals("model") ? placeOfSetting.apply(column) : "")
                : new Fault(
                        file,
                        table,
                        row,
                        column,
                        shown(value),
                        OTHER_ROW
                                .matcher(message)
                                .replaceAll(other -> String.valueOf(page.pageRow(Integer.parseInt(other.group())))),
                        page.place(row, column));
    }

    public void add(Fault fault, boolean fatal) {
        (fatal ? errors : warnings).add(fault);
    }

    public void error(String table, int row, String column, @Nullable Object value, String message) {
        errors.add(located(table, row, column, value, message));
    }

    public void error(Row row, Column column, String message) {
        error(row.table(), row.position(), column.name(), row.cell(column), message);
    }

    public void error(String message) {
        error("", 0, "", null, message);
    }

    public void warning(String table, int row, String column, @Nullable Object value, String message) {
        warnings.add(located(table, row, column, value, message));
    }

    public void warning(Row row, Column column, String message) {
        warning(row.table(), row.position(), column.name(), row.cell(column), message);
    }

    /** Takes over what another reading of the same file found wrong in one table. */
    public void addErrorsOf(Faults other, String table) {
        other.errors.stream().filter(fault -> fault.table().equals(table)).forEach(fault -> {
            Fault placed = located(table, fault.row(), fault.column(), null, fault.message());
            errors.add(new Fault(
                    file, table, fault.row(), fault.column(), fault.value(), placed.message(), placed.cell()));
        });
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
