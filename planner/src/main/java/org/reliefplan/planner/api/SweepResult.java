package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.page.StudyPage;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.study.SweepTable;

/** The finished points of a sweep. */
public final class SweepResult {
    private final Dataset base;
    private final SweepTable table;
    private final Method method;

    SweepResult(Dataset base, SweepTable table, Method method) {
        this.base = base;
        this.table = table;
        this.method = method;
    }

    /** By value, in the sweep's order. */
    public Map<String, Result> results() {
        Map<String, Result> results = new LinkedHashMap<>();
        table.outcomes()
                .forEach((point, outcome) ->
                        results.put(table.variation().values().get(point), new Result(outcome, method)));
        return results;
    }

    /** By value, why its job failed. */
    public Map<String, String> failures() {
        Map<String, String> failures = new LinkedHashMap<>();
        table.failures()
                .forEach((point, why) -> failures.put(table.variation().values().get(point), why));
        return failures;
    }

    public boolean complete() {
        return table.complete();
    }

    /** In a sweep over {@code repair_budget}, the budget from which on more repairs buy nothing, if it has one. */
    public Optional<Double> enoughBudget() {
        return table.enoughBudget();
    }

    /** The table, and what it shows in words. */
    public String summary() {
        return PlainText.of(table.sections());
    }

    public String toCsv() {
        return table.csv();
    }

    public String toJson() {
        return Json.pretty(table.json(base, method.toString()));
    }

    /**
     * Writes the instance and the result of the points with these values, then {@code sweep.csv} and {@code sweep.json}
     * for all finished points.
     *
     * @throws BadInputException if a file cannot be written
     */
    public void write(Path folder, Set<String> values) {
        BadInputException.run(() -> {
            OutputFile.createFolder(folder);
            table.outcomes().forEach((point, outcome) -> {
                if (values.contains(table.variation().values().get(point))) {
                    OutputFile.write(
                            folder.resolve(table.fileStem(point) + ".json"),
                            Json.pretty(InstanceJson.write(
                                    table.variation().points().get(point))));
                    new Result(outcome, method).write(folder.resolve(table.fileStem(point) + ".result.json"));
                }
            });
            OutputFile.write(folder.resolve("sweep.csv"), toCsv());
            OutputFile.write(folder.resolve("sweep.json"), toJson());
        });
    }

    /**
     * Writes a self-contained page with the curves and every point's plan.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void writePage(Path file) {
        BadInputException.run(() -> OutputFile.write(file, page().html()));
    }

    StudyPage page() {
        return StudyPage.ofSweep(base, table);
    }
}
