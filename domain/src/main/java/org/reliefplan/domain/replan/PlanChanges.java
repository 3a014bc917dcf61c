package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** The rows in which two plans differ. */
public final class PlanChanges {
    private static final List<String> QUANTITIES = List.of("count", "amount", "load");

    private PlanChanges() {}

    /** Each has its {@code table}, its {@code change}, {@code what} it is, and its quantities {@code before} and {@code after}. */
    public static List<Map<String, Object>> between(
            Map<String, List<Map<String, Object>>> old, Map<String, List<Map<String, Object>>> next) {
        List<Map<String, Object>> changes = new ArrayList<>();
        for (String table : Stream.concat(next.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(name -> !name.equals("itineraries"))
                .toList()) {
            Map<String, Map<String, Double>> before = byKey(old.getOrDefault(table, List.of()));
            Map<String, Map<String, Double>> after = byKey(next.getOrDefault(table, List.of()));
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .forEach(key -> {
                        Map<String, Double> was = before.get(key);
                        Map<String, Double> is = after.get(key);
                        if (was == null
                                || is == null
                                || QUANTITIES.stream()
                                        .anyMatch(name -> !Levels.same(
                                                was.getOrDefault(name, 0.0), is.getOrDefault(name, 0.0)))) {
                            changes.add(Dataset.row(
                                    "table",
                                    table,
                                    "change",
                                    was == null ? "added" : is == null ? "removed" : "changed",
                                    "what",
                                    key,
                                    "before",
                                    shown(was),
                                    "after",
                                    shown(is)));
                        }
                    });
        }
        return changes;
    }

    private static String shown(@Nullable Map<String, Double> quantities) {
        return quantities == null
                ? ""
                : quantities.entrySet().stream()
                        .map(each -> each.getKey() + " " + Numbers.brief(each.getValue()))
                        .collect(Collectors.joining(", "));
    }

    private static Map<String, Map<String, Double>> byKey(List<Map<String, Object>> rows) {
        Map<String, Map<String, Double>> byKey = new LinkedHashMap<>();
        for (Map<String, Object> row : rows) {
            Map<String, Double> sums = byKey.computeIfAbsent(key(row), key -> new LinkedHashMap<>());
            QUANTITIES.forEach(name -> Cells.numberOf(row, Column.number(name, "any", ""))
                    .ifPresent(value -> sums.merge(name, value, Double::sum)));
        }
        return byKey;
    }

    /** Whether the column says what a row is, not how much. */
    static boolean isKey(String column) {
        return !QUANTITIES.contains(column) && !column.equals("arrive") && !column.equals("link");
    }

    static String key(Map<String, Object> row) {
        return row.entrySet().stream()
                .filter(cell -> isKey(cell.getKey()))
                .map(cell -> cell.getKey() + " " + text(cell.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** The same for 2 and 2.0. */
    static String text(Object cell) {
        return cell instanceof Number number ? Numbers.plain(number.doubleValue()) : cell.toString();
    }
}
