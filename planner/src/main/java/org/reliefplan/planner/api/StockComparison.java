package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.stock.Restock;

/** The stock that an agency holds, against the same amounts at their best places. */
public final class StockComparison {
    private final Restock study;
    private final Method method;

    private StockComparison(Restock study, Method method) {
        this.study = study;
        this.method = method;
    }

    /** Starts on an instance of a stock model that has a {@code stock} table. The time limit is for both solves together. */
    public static Solving<StockComparison> start(Instance instance, SolveOptions options) {
        Settings settings = options.settingsFor(instance.data());
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(settings)) {
                return new StockComparison(
                        Restock.of(
                                instance.data(),
                                solvers,
                                cancellation,
                                options.timeLimit().toMillis() / 1e3),
                        options.method());
            }
        });
    }

    public Result today() {
        return new Result(study.today(), method);
    }

    public Result bestPlaced() {
        return new Result(study.placed(), method);
    }

    /** Each has an {@code item}, {@code from}, {@code to} and {@code amount}. */
    public List<Map<String, Object>> transfers() {
        return study.transfers();
    }

    public String summary() {
        return PlainText.of(study.sections());
    }

    /**
     * Writes both results and the transfers as JSON.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        BadInputException.run(() -> OutputFile.write(
                file,
                Json.pretty(Dataset.row(
                        "format",
                        Dataset.FORMAT,
                        "transfers",
                        transfers(),
                        "today",
                        ResultJson.of(study.today(), method.toString()),
                        "best_placed",
                        ResultJson.of(study.placed(), method.toString())))));
    }

    List<Report.Section> sections() {
        return study.sections();
    }
}
