package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.page.StudyPage;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.study.SweepRuns;

/** The runs of a {@link SweepGrid}. A point has figures only if each of its runs has a plan. */
public final class SweepGridResult {
    private final SweepRuns runs;
    private final Method method;

    SweepGridResult(SweepRuns runs, Method method) {
        this.runs = runs;
        this.method = method;
    }

    /** The rows of {@code sweep.csv}: each point's values and status, the mean of each level and measure, and with repeats its {@code _sd}, {@code _min} and {@code _max}. */
    public List<Map<String, Object>> points() {
        return runs.pointRows();
    }

    /** The rows of {@code runs.csv}. */
    public List<Map<String, Object>> runs() {
        return runs.runRows();
    }

    public int failed() {
        return runs.failures();
    }

    public boolean hasPlan() {
        return runs.hasPlan();
    }

    public boolean complete() {
        return runs.ended() == runs.plan().runs() && failed() == 0;
    }

    public String summary() {
        return PlainText.of(runs.sections());
    }

    public String toCsv() {
        return Csv.write(points());
    }

    public String toJson() {

        return Json.pretty(ResultJson.headed(
                runs.plan().base(),
                method.toString(),
                "vary",
                runs.plan().names(),
                "complete",
                complete(),
                "points",
                points()));
    }

    /**
     * Writes {@code sweep.csv}, {@code runs.csv} and {@code sweep.json}.
     *
     * @throws BadInputException if a file cannot be written
     */
    public void write(Path folder) {
        BadInputException.run(() -> {
            OutputFile.createFolder(folder);
            OutputFile.write(folder.resolve("sweep.csv"), toCsv());
            OutputFile.write(folder.resolve("runs.csv"), Csv.write(runs()));
            OutputFile.write(folder.resolve("sweep.json"), toJson());
        });
    }

    /**
     * Writes a self-contained page with heat maps, or with curves and their spread.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void writePage(Path file) {
        BadInputException.run(() -> OutputFile.write(file, page().html()));
    }

    StudyPage page() {
        return StudyPage.ofGrid(runs);
    }

    List<Result> shownPlans() {
        return runs.plans().values().stream()
                .map(outcome -> new Result(outcome, method))
                .toList();
    }
}
