package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.stock.Restock;
import org.reliefplan.planner.stock.RestockReport;

/** The stock that an agency holds, against the same amounts at their best places. */
public final class StockComparison {
    private final Restock study;
    private final RestockReport report;
    private final Method method;

    private StockComparison(Restock study, Method method) {
        this.study = study;
        report = new RestockReport(study);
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

    /** {@code demand_met_share}, {@code disasters_fully_met_share}, {@code mean_cost_to_respond}, and with travel times {@code mean_hours_to_respond}. */
    public Map<String, Double> measuresToday() {
        return Collections.unmodifiableMap(report.today());
    }

    public Map<String, Double> measuresBestPlaced() {
        return Collections.unmodifiableMap(report.placed());
    }

    /** Today's mean cost to respond over the best placement's; the same of the time where moving costs nothing. */
    public OptionalDouble balance() {
        return report.balance();
    }

    /** For each depot and item, what one more unit there changes: {@code more_met}, {@code cost_change}, and with travel times {@code hours_change}. */
    public List<Map<String, Object>> unitValues() {
        return report.unitValues();
    }

    public String summary() {
        return PlainText.of(sections());
    }

    /**
     * Writes both results, the measures and the transfers as JSON.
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
                        "measures",
                        report.json(),
                        "unit_values",
                        unitValues(),
                        "today",
                        ResultJson.of(study.today(), method.toString()),
                        "best_placed",
                        ResultJson.of(study.placed(), method.toString())))));
    }

    List<Report.Section> sections() {
        return report.sections();
    }
}
