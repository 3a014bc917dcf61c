package org.reliefplan.planner.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.Csv;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.study.Variation;

/** The comparison of {@link Sequential} at each of some repair budgets. */
public record BudgetTable(List<String> budgets, List<Sequential> comparisons) {
    /** The time is for each budget. Once it is cancelled, the comparison under way is left out. */
    public static BudgetTable of(
            Variation budgets,
            boolean ownPayoff,
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            Consumer<String> listener) {
        List<Sequential> comparisons = new ArrayList<>();
        for (int at = 0; at < budgets.points().size() && !cancellation.passed(); at++) {
            listener.accept(budgets.values().get(at));
            Sequential found =
                    Sequential.of(budgets.points().get(at), ownPayoff, solvers, cancellation, seconds, snapshot -> {});
            if (!cancellation.passed()) {
                comparisons.add(found);
            }
        }
        return new BudgetTable(budgets.values(), comparisons);
    }

    /** With each criterion's difference as a share, and their mean. */
    public List<Map<String, Object>> rows() {
        return IntStream.range(0, comparisons.size())
                .mapToObj(at -> {
                    Sequential found = comparisons.get(at);
                    Map<String, Object> row = Dataset.row("budget", Knob.typed(budgets.get(at), true));
                    if (found.hasPlans()) {
                        row.put(
                                "served",
                                requireNonNull(found.coordinated().measures().get("served")));
                        found.differences().forEach((criterion, share) -> row.put(criterion, share));
                        row.putAll(Dataset.row(
                                "mean",
                                Numbers.tidy(Sequential.mean(found.differences())),
                                "proven",
                                found.coordinated().proven()
                                        && found.sequential().proven()));
                    }
                    return row;
                })
                .toList();
    }

    public List<Report.Section> sections() {
        List<Map<String, Object>> shown = rows().stream()
                .map(row -> {
                    Map<String, Object> cells = new LinkedHashMap<>(row);
                    cells.replaceAll((column, cell) -> cell instanceof Double share && !column.matches("budget|served")
                            ? Numbers.percent(share)
                            : cell);
                    return cells;
                })
                .toList();
        List<String> columns = Csv.columnsOf(shown);
        List<Map<String, Object>> aligned = shown.stream()
                .map(row -> {
                    Map<String, Object> cells = new LinkedHashMap<>();
                    columns.forEach(column -> cells.put(column, row.getOrDefault(column, "")));
                    return cells;
                })
                .toList();
        List<String> sentences = new ArrayList<>(
                comparisons.stream().limit(1).map(Sequential::definition).toList());
        if (comparisons.size() < budgets.size()) {
            sentences.add("Interrupted: " + comparisons.size() + " of " + budgets.size() + " budgets are finished.");
        }
        return List.of(
                new ReportTable("", "What coordination gains, by repair budget", aligned).section(),
                Report.Section.of(sentences));
    }

    public Map<String, Object> json(String method) {
        return Dataset.row(
                "format",
                Dataset.FORMAT,
                "budgets",
                rows(),
                "comparisons",
                comparisons.stream().map(each -> each.json(method)).toList());
    }
}
