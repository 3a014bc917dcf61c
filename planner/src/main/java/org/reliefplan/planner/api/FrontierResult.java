package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.frontier.FrontierTable;
import org.reliefplan.planner.page.StudyPage;
import org.reliefplan.planner.result.PlainText;

/** The points of a frontier. None dominates another. */
public final class FrontierResult {
    private final FrontierTable table;
    private final Method method;

    FrontierResult(FrontierTable table, Method method) {
        this.table = table;
        this.method = method;
    }

    public List<String> goals() {
        return table.goals();
    }

    /** Each is a result for the instance itself, best on the first goal first. */
    public List<Result> results() {
        return table.points().stream()
                .map(point -> new Result(point.outcome(), method))
                .toList();
    }

    /** For each result, the gap of the solve that found it, in that solve's own weights and caps. */
    public List<OptionalDouble> gaps() {
        return table.points().stream()
                .map(org.reliefplan.planner.frontier.Point::gap)
                .toList();
    }

    /** One line for each solve that failed. */
    public List<String> failures() {
        return table.failures();
    }

    public boolean complete() {
        return table.complete();
    }

    /** The payoff table, the points, and how the given plan compares. */
    public String summary() {
        return PlainText.of(table.sections());
    }

    public String toCsv() {
        return Csv.write(table.rows());
    }

    public String toJson() {
        return Json.pretty(table.json(method.toString()));
    }

    /**
     * Writes each point's result, then {@code frontier.csv}, {@code frontier.json} and {@code frontier.html}.
     *
     * @throws BadInputException if a file cannot be written
     */
    public void write(Path folder) {
        BadInputException.run(() -> {
            OutputFile.createFolder(folder);
            List<Result> results = results();
            IntStream.range(0, results.size())
                    .forEach(point -> results.get(point).write(folder.resolve(FrontierTable.fileName(point))));
            OutputFile.write(folder.resolve("frontier.csv"), toCsv());
            OutputFile.write(folder.resolve("frontier.json"), toJson());
            writePage(folder.resolve("frontier.html"));
        });
    }

    /**
     * Writes a self-contained page with the trade-offs and every point's plan.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void writePage(Path file) {
        BadInputException.run(() -> OutputFile.write(file, page().html()));
    }

    StudyPage page() {
        return StudyPage.ofFrontier(table);
    }
}
