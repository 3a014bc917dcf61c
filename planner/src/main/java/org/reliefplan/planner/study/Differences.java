package org.reliefplan.planner.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.replan.PlanChanges;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.edit.Weights;
import org.reliefplan.planner.result.Breakdown;
import org.reliefplan.planner.solve.StoredPlan;

/** Two results side by side. They are read as they stand, with no instance. */
public record Differences(List<ReportTable> tables, String verdict) {
    private static final int MOST_DECISIONS_SHOWN = 40;

    public static Differences of(Map<String, Object> a, Map<String, Object> b, Faults inA, Faults inB) {
        Object model = a.getOrDefault("model", b.getOrDefault("model", ""));
        if (!model.equals(b.getOrDefault("model", model))) {
            inB.error("", 0, "model", b.get("model"), "the other result is of the model " + model);
        }
        List<Map<String, Object>> decisions =
                PlanChanges.between(StoredPlan.tablesOf(a, inA), StoredPlan.tablesOf(b, inB)).stream()
                        .map(change -> Dataset.row(
                                "table",
                                cell(change, "table"),
                                "decision",
                                cell(change, "what"),
                                "a",
                                side(change, "before", "added"),
                                "b",
                                side(change, "after", "removed")))
                        .toList();
        inA.throwIfAny();
        inB.throwIfAny();
        List<Map<String, Object>> levels =
                paired("level", numbers(a.get("levels"), "name", "value"), numbers(b.get("levels"), "name", "value"));
        return new Differences(
                List.of(
                        new ReportTable("levels", "Levels", levels),
                        new ReportTable(
                                "weights",
                                "Weights",
                                paired("weight", numbers(a.get(Weights.FIELD)), numbers(b.get(Weights.FIELD)))),
                        new ReportTable(
                                "measures",
                                "Measures",
                                paired("measure", numbers(a.get("measures")), numbers(b.get("measures")))),
                        new ReportTable(
                                "constraints",
                                "Constraints",
                                paired(
                                        "constraint",
                                        numbers(a.get(Breakdown.FIELD), "constraint", "score"),
                                        numbers(b.get(Breakdown.FIELD), "constraint", "score"))),
                        new ReportTable("decisions", "Decisions that differ", decisions)),
                verdict(a, b, levels) + (decisions.isEmpty() ? " The decisions are the same." : ""));
    }

    private static Object cell(Map<String, Object> row, String column) {
        return row.getOrDefault(column, "");
    }

    private static Object side(Map<String, Object> change, String column, String absentIf) {
        return cell(change, "change").equals(absentIf)
                ? "no"
                : cell(change, column).equals("") ? "yes" : cell(change, column);
    }

    private static Map<String, Double> numbers(@Nullable Object field) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (field instanceof Map<?, ?> given) {
            given.forEach((name, value) -> {
                if (value instanceof Number number) {
                    numbers.put(String.valueOf(name), number.doubleValue());
                }
            });
        }
        return numbers;
    }

    private static Map<String, Double> numbers(@Nullable Object field, String key, String column) {
        Map<Object, @Nullable Object> byKey = new LinkedHashMap<>();
        if (field instanceof List<?> rows) {
            rows.stream()
                    .filter(Map.class::isInstance)
                    .map(row -> (Map<?, ?>) row)
                    .forEach(row -> byKey.put(String.valueOf(row.get(key)), row.get(column)));
        }
        return numbers(byKey);
    }

    private static List<Map<String, Object>> paired(String column, Map<String, Double> a, Map<String, Double> b) {
        return Stream.concat(a.keySet().stream(), b.keySet().stream())
                .distinct()
                .map(name -> {
                    Double first = a.get(name);
                    Double second = b.get(name);
                    return Dataset.row(
                            column,
                            name,
                            "a",
                            first == null ? "" : first,
                            "b",
                            second == null ? "" : second,
                            "change",
                            first == null || second == null
                                    ? ""
                                    : (Object) (Levels.same(first, second) ? 0 : Numbers.tidy(second - first)));
                })
                .toList();
    }

    private static String verdict(Map<String, Object> a, Map<String, Object> b, List<Map<String, Object>> levels) {
        if (levels.isEmpty()
                || levels.stream().anyMatch(level -> cell(level, "change").equals(""))) {
            return "The results do not state the same levels, so they are not ranked.";
        }
        if (Stream.of(Weights.FIELD, "scales").anyMatch(field -> !Objects.equals(a.get(field), b.get(field)))) {
            return "The weights or scales differ, so the levels that rest on them do not compare; the measures do.";
        }
        for (int level = 0; level < levels.size(); level++) {
            if (cell(levels.get(level), "change") instanceof Double change && change != 0) {
                boolean maximised = a.get("levels") instanceof List<?> rows
                        && rows.get(level) instanceof Map<?, ?> row
                        && "max".equals(row.get("sense"));
                return ((change > 0) == maximised ? "B" : "A") + " is better on " + cell(levels.get(level), "level")
                        + ", the first level on which they differ.";
            }
        }
        return "They are equal on every level.";
    }

    public List<Report.Section> sections() {
        return Stream.concat(
                        tables.stream()
                                .map(table -> table.section(
                                        table.name().equals("decisions") ? MOST_DECISIONS_SHOWN : Integer.MAX_VALUE)),
                        Stream.of(Report.Section.of(List.of(verdict))))
                .toList();
    }
}
