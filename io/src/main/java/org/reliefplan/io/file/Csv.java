package org.reliefplan.io.file;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes tables as CSV that a spreadsheet opens safely. */
public final class Csv {
    /** A spreadsheet would run such a text as a formula. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");

    private Csv() {}

    /** The columns are those of the fullest row, then any others. */
    public static String write(List<Map<String, Object>> rows) {
        List<String> columns = columnsOf(rows);
        StringBuilder csv = new StringBuilder(line(columns));
        rows.forEach(row -> csv.append(line(columns.stream().map(row::get).toList())));
        return csv.toString();
    }

    /** One row, with its line end. */
    public static String line(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    public static List<String> columnsOf(List<Map<String, Object>> rows) {
        Set<String> columns = new LinkedHashSet<>();
        rows.stream().max(Comparator.comparingInt(Map::size)).ifPresent(row -> columns.addAll(row.keySet()));
        rows.forEach(row -> columns.addAll(row.keySet()));
        return List.copyOf(columns);
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text = text(value);
        return StringEscapeUtils.escapeCsv(
                !(value instanceof Number) && FORMULA.matcher(text).lookingAt() ? "'" + text : text);
    }

    /** Undoes the apostrophe that {@link #write} puts before a text like a formula. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    /** A list is apart by commas, unless an item holds one itself. */
    public static String text(Object value) {
        if (value instanceof List<?> items
                && items.stream().allMatch(item -> item instanceof String text && text.matches("[^,;\\[]+"))) {
            return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
        }
        return value instanceof String text ? text : Json.oneLine(value);
    }
}
