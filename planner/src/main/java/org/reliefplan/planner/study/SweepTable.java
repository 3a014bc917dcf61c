package org.reliefplan.planner.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.Csv;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.edit.Values;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.RepairBudget;
import org.reliefplan.planner.solve.Standing;

/** The points of a sweep that have ended, as a table and in words. The failures have their causes. */
public record SweepTable(
        Variation variation, NavigableMap<Integer, Outcome> outcomes, NavigableMap<Integer, String> failures) {

    /** The stem of the names of a point's files. */
    public String fileStem(int point) {
        String value = variation.values().get(point).replace("%", "pct").replaceAll("[^A-Za-z0-9.-]", "_");
        return String.format(Locale.ROOT, "%03d-%s", point + 1, value.substring(0, Math.min(40, value.length())));
    }

    /** One row for each point. A bound or gap that is not proven is left out. */
    private List<Map<String, Object>> rows() {
        NavigableMap<Integer, Map<String, Object>> rows = new TreeMap<>();
        failures.forEach((point, why) -> rows.put(
                point,
                Dataset.row(
                        variation.name(),
                        Knob.typed(variation.values().get(point), true),
                        "status",
                        "failed",
                        "failure",
                        why)));
        outcomes.forEach((point, outcome) -> {
            String value = variation.values().get(point);
            Map<String, Object> row = Dataset.row(
                    variation.name(),
                    Knob.typed(value, true),
                    "status",
                    outcome.status(),
                    "seconds",
                    Math.round(outcome.seconds() * 100) / 100.0);
            for (Standing level : outcome.standings()) {
                row.put(level.name(), level.value());
                level.bound().ifPresent(bound -> row.put(level.name() + "_bound", Numbers.tidy(bound)));
                level.gap().ifPresent(gap -> row.put(level.name() + "_gap", Numbers.tidy(gap)));
            }
            outcome.measures().forEach(row::putIfAbsent);
            scales(outcome)
                    .forEach((criterion, scale) ->
                            scale.forEach((end, number) -> row.put(criterion + "_" + end, number)));
            row.put("result", fileStem(point) + ".result.json");
            rows.put(point, row);
        });
        return List.copyOf(rows.values());
    }

    @SuppressWarnings("unchecked") // The preparations record scales in this form.
    private static Map<String, Map<String, Object>> scales(Outcome outcome) {
        return (Map<String, Map<String, Object>>) outcome.prepared().recorded().getOrDefault("scales", Map.of());
    }

    public String csv() {
        return rows().isEmpty() ? variation.name() + "\r\n" : Csv.write(rows());
    }

    public Map<String, Object> json(Dataset base, String method) {
        Map<String, Object> json = ResultJson.headed(base, method, "vary", variation.name(), "complete", complete());
        enoughBudget().ifPresent(budget -> json.put("enough_budget", budget));
        json.put("points", rows());
        return json;
    }

    public boolean complete() {
        return outcomes.size() == variation.points().size();
    }

    public List<Report.Section> sections() {
        List<Report.Section> sections = new ArrayList<>(List.of(Report.Section.table("", mainTable())));
        if (outcomes.values().stream()
                .anyMatch(outcome -> outcome.prepared().recorded().containsKey("payoff"))) {
            sections.add(Report.Section.table(
                    "Each point has its own scales, as ideal .. worst, so chebyshev and l1 do not compare between points:",
                    scaleTable()));
        }
        List<String> sentences = new ArrayList<>();
        if (repairBudget().isPresent() && outcomes.size() > 1) {
            boolean proven = outcomes.values().stream().allMatch(Outcome::proven);
            sentences.add(enoughBudget()
                            .map(budget ->
                                    "From a budget of " + Numbers.plain(budget) + " on, more repairs buy nothing")
                            .orElse("More repairs still buy something at the largest budget")
                    + (proven ? "." : ", as far as was found; not every point is proven."));
        }
        failures.forEach((point, why) -> sentences.add(
                "FAILED: " + variation.name() + "=" + variation.values().get(point) + ": " + why));
        if (outcomes.size() + failures.size() < variation.points().size()) {
            sentences.add("Interrupted: " + outcomes.size() + " of "
                    + variation.points().size() + " points are finished.");
        }
        sections.add(Report.Section.of(sentences));
        if (outcomes.values().stream()
                .anyMatch(outcome -> !outcome.prepared().notes().isEmpty()
                        && !scales(outcome).isEmpty()
                        && !outcome.prepared().recorded().containsKey("payoff"))) {
            sections.add(Report.Section.of(
                    List.of("Each point has its own ideals, so weighted does not compare between points.")));
        }
        return sections;
    }

    private List<List<String>> mainTable() {
        List<Map<String, String>> lines = new ArrayList<>();
        outcomes.forEach((point, outcome) -> {
            Map<String, String> line = new LinkedHashMap<>(
                    Map.of(variation.name(), variation.values().get(point)));
            outcome.standings().forEach(level -> line.put(level.name(), Numbers.brief(level.value())));
            outcome.measures().forEach((name, value) -> line.putIfAbsent(name, Numbers.brief(value)));
            line.put("gap", Summary.gapInBrief(outcome));
            lines.add(line);
        });
        return table(lines);
    }

    private List<List<String>> scaleTable() {
        List<Map<String, String>> lines = new ArrayList<>();
        outcomes.forEach((point, outcome) -> {
            Map<String, String> line = new LinkedHashMap<>(
                    Map.of(variation.name(), variation.values().get(point)));
            scales(outcome)
                    .forEach((criterion, scale) -> line.put(
                            criterion,
                            Numbers.brief(end(scale, "ideal")) + " .. " + Numbers.brief(end(scale, "worst"))));
            lines.add(line);
        });
        return table(lines);
    }

    private static double end(Map<String, Object> scale, String end) {
        return ((Number) requireNonNull(scale.get(end))).doubleValue();
    }

    private static List<List<String>> table(List<Map<String, String>> lines) {
        List<String> columns = lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.size()))
                .flatMap(line -> line.keySet().stream())
                .distinct()
                .toList();
        return lines.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(columns), lines.stream().map(line -> columns.stream()
                                .map(column -> line.getOrDefault(column, ""))
                                .toList()))
                        .toList();
    }

    private Optional<RepairBudget> repairBudget() {
        return outcomes.values().stream()
                .findFirst()
                .flatMap(outcome ->
                        RepairBudget.named(variation.name(), outcome.prepared().data()));
    }

    /** The least budget that no larger one in the sweep improves on; empty if that is only the largest. */
    public Optional<Double> enoughBudget() {
        NavigableMap<Double, Outcome> byBudget = new TreeMap<>();
        outcomes.forEach((point, outcome) -> Values.number(variation.values().get(point))
                .filter(budget ->
                        repairBudget().isPresent() && !outcome.standings().isEmpty())
                .ifPresent(budget -> byBudget.put(budget.doubleValue(), outcome)));
        return byBudget.keySet().stream()
                .filter(budget -> byBudget.higherKey(budget) != null
                        && byBudget.tailMap(budget, false).values().stream().noneMatch(more -> repairBudget()
                                .orElseThrow()
                                .buysSomething(more, requireNonNull(byBudget.get(budget)))))
                .findFirst();
    }
}
