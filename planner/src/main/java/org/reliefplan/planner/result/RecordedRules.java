package org.reliefplan.planner.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.solve.Outcome;

/** A user's rules as a result records them: each with its {@code rule}, {@code level} and {@code score}. */
final class RecordedRules {
    static final String FIELD = "rules";

    private static final Column RULE = Column.text("rule", "");
    private static final Column LEVEL = Column.text("level", "");
    private static final Column SCORE = Column.number("score", "", "");

    private RecordedRules() {}

    /** Those in force, and those of a stored result whose code is not at hand. */
    static List<Map<String, Object>> of(Outcome outcome) {
        Dataset data = outcome.prepared().data();
        return Stream.concat(
                        data.rules().levels().entrySet().stream()
                                .map(rule -> Dataset.row(
                                        RULE.name(),
                                        rule.getKey(),
                                        LEVEL.name(),
                                        rule.getValue(),
                                        SCORE.name(),
                                        outcome.constraints().stream()
                                                .filter(row -> rule.getKey().equals(row.get("constraint")))
                                                .reduce((model, own) -> own)
                                                .map(row -> row.getOrDefault(SCORE.name(), 0))
                                                .orElse(0))),
                        absent(data, outcome.prepared().recorded()).stream())
                .toList();
    }

    static String name(Map<String, Object> rule) {
        return Cells.textOf(rule, RULE).orElse("");
    }

    /** Those that a result was made under, and that the instance lacks. */
    static List<Map<String, Object>> absent(Dataset data, Map<String, Object> result) {
        return result.get(FIELD) instanceof List<?> rows
                ? rows.stream()
                        .filter(Map.class::isInstance)
                        .map(row -> Json.fields((Map<?, ?>) row, FIELD, 0, new Faults("")))
                        .filter(row -> !data.rules().levels().containsKey(name(row)))
                        .toList()
                : List.of();
    }

    static double penalty(List<Map<String, Object>> rules, String level) {
        return rules.stream()
                .filter(rule -> Cells.textOf(rule, LEVEL).orElse("").equals(level))
                .mapToDouble(rule -> Cells.numberOf(rule, SCORE).orElse(0))
                .sum();
    }
}
