package org.reliefplan.domain.io;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes tables as CSV that a spreadsheet opens safely. */
public final class Csv {
    private Csv() {}

    /** The columns are those of the fullest row, then any others. */
    public static String write(List<Map<String, Object>> rows) {
        List<String> columns = columnsOf(rows);
        StringBuilder csv =
                new StringBuilder(columns.stream().map(Csv::cell).collect(Collectors.joining(","))).append("\r\n");
        rows.forEach(row -> csv.append(
                        columns.stream().map(column -> cell(row.get(column))).collect(Collectors.joining(",")))
                .append("\r\n"));
        return csv.toString();
    }

    public static List<String> columnsOf(List<Map<String, Object>> rows) {
        Set<String> columns = new LinkedHashSet<>();
        rows.stream().max(Comparator.comparingInt(Map::size)).ifPresent(row -> columns.addAll(row.keySet()));
        rows.forEach(row -> columns.addAll(row.keySet()));
        return List.copyOf(columns);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            // A spreadsheet would run such a text as a formula.
            return StringEscapeUtils.escapeCsv(text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text);
        }
        return value == null ? "" : Json.oneLine(value);
    }
}
