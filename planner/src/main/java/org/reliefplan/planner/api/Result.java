package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;

/** A checked plan, with its levels and how far at most they are from the best possible. */
public final class Result {
    private final Outcome outcome;
    private final Method method;

    Result(Outcome outcome, Method method) {
        this.outcome = outcome;
        this.method = method;
    }

    /**
     * Reads a stored result, and checks its plan. Its bounds are taken as it states them.
     *
     * @throws BadInputException if it cannot be read, breaks a rule or misstates a level
     */
    public static Result load(Instance instance, Path file, Reading reading) {
        return load(instance, file, reading, Set.of());
    }

    /**
     * Scores a stored plan under the instance's weights, and passes over the levels and bounds that the file states.
     *
     * @throws BadInputException if it cannot be read, or breaks a rule
     */
    public static Result rescore(Instance instance, Path file, Reading reading) {
        return load(instance, file, reading, Set.of("levels", History.FIELD));
    }

    private static Result load(Instance instance, Path file, Reading reading, Set<String> passedOver) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(file.toString());
            Map<String, Object> json = new LinkedHashMap<>(ResultFiles.read(file, reading.dialect, faults));
            json.keySet().removeAll(passedOver);
            StoredResult stored = StoredResult.of(instance.data(), json, faults);
            return new Result(
                    stored.outcome(),
                    Stream.of(Method.values())
                            .filter(each -> each.toString().equals(stored.method()))
                            .findFirst()
                            .orElse(Method.AUTO));
        });
    }

    Method method() {
        return method;
    }

    Outcome outcome() {
        return outcome;
    }

    public Status status() {
        return Status.valueOf(Text.keyword(outcome.status()).toUpperCase(Locale.ROOT));
    }

    public double seconds() {
        return outcome.seconds();
    }

    /** Most important first; none if there is no plan. */
    public List<Level> levels() {
        return Level.of(outcome.standings());
    }

    /** The goals' measures and other totals, in the instance's units. */
    public Map<String, Double> measures() {
        return Collections.unmodifiableMap(outcome.measures());
    }

    /** The plan's tables, as in the result file. */
    public Map<String, List<Map<String, Object>>> plan() {
        return Collections.unmodifiableMap(outcome.plan());
    }

    /** What went wrong on the way without spoiling the plan, such as a crash of the native solver. */
    public List<String> warnings() {
        return outcome.warnings();
    }

    /** If the status is {@link Status#INFEASIBLE}, the cells in conflict, as in the result file. */
    public List<Map<String, Object>> conflicts() {
        return outcome.refutation().stream()
                .flatMap(proof -> proof.conflicts().stream())
                .map(Conflict::fields)
                .toList();
    }

    /** The findings that come with the plan, such as the use of each site, as in the result file. */
    public Map<String, List<Map<String, Object>>> reports() {
        return Collections.unmodifiableMap(outcome.report().tables());
    }

    /** One screen of text, in the planner's words. */
    public String summary() {
        return PlainText.of(Summary.of(outcome));
    }

    /** The text to hand out, such as each vehicle's itinerary. */
    public String details() {
        return PlainText.of(outcome.report().details());
    }

    public String toJson() {
        return Json.pretty(ResultJson.of(outcome, method.toString()));
    }

    /**
     * Writes a workbook for {@code .xlsx}, a map for {@code .geojson} or {@code .gpkg}, a page for {@code .html}, CSV files into a folder, and else JSON.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        BadInputException.run(() -> ResultFiles.write(file, outcome, method.toString()));
    }
}
