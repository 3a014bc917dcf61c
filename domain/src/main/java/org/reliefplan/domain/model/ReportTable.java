package org.reliefplan.domain.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Numbers;

/** Rows of findings, which go into the result as they are and into the text with their numbers rounded. */
public record ReportTable(String name, String title, List<Map<String, Object>> rows) {
    /** Columns with these endings hold shares, which read best as percentages. */
    private static final Pattern SHARE = Pattern.compile("(.*_)?(fill|use|share|probability|chance)");

    public Report.Section section() {
        return section(Integer.MAX_VALUE);
    }

    /** With at most so many rows. */
    public Report.Section section(int most) {
        if (rows.isEmpty()) {
            return Report.Section.of(List.of());
        }
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        List<List<String>> table = new ArrayList<>();
        table.add(columns.stream()
                .map(column -> Character.toUpperCase(column.charAt(0))
                        + column.substring(1).replace('_', ' '))
                .toList());
        rows.stream()
                .limit(most)
                .forEach(row -> table.add(columns.stream()
                        .map(column -> shown(column, row.get(column)))
                        .toList()));
        return Report.Section.table(
                title + (rows.size() > most ? " (" + most + " of " + rows.size() + ")" : ""), table);
    }

    private static String shown(String column, @Nullable Object value) {
        if (value instanceof Number number) {
            return SHARE.matcher(column).matches()
                    ? Numbers.percent(number.doubleValue())
                    : Numbers.brief(number.doubleValue());
        }
        return value == null ? "" : value instanceof Boolean yes ? yes ? "yes" : "no" : value.toString();
    }

    public static Map<String, List<Map<String, Object>>> byName(List<ReportTable> tables) {
        Map<String, List<Map<String, Object>>> byName = new LinkedHashMap<>();
        tables.forEach(table -> byName.put(table.name, table.rows));
        return byName;
    }
}
