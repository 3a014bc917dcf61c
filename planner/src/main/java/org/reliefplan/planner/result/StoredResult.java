package org.reliefplan.planner.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.Restart;
import org.reliefplan.planner.solve.Standing;

/** A result from a file, checked afresh. Only its bounds, times and proofs are taken on trust. */
public record StoredResult(Outcome outcome, String method) {
    /** The field that compares a robust plan with the plain one. */
    public static final String ROBUST = "robust";

    private static final List<String> WORKED_OUT =
            List.of(ROBUST, "periods", "scales", "payoff", Past.FIELD, Restart.FIELD, RecordedRules.FIELD);

    /** Throws if the plan breaks a rule or misstates a level. */
    public static StoredResult of(Dataset data, Map<String, Object> json, Faults faults) {
        String status = String.valueOf(json.get("status"));
        Outcome outcome = status.equals("infeasible") || status.equals("no-plan")
                ? withoutPlan(data, json)
                : withPlan(data, json, faults);
        return new StoredResult(outcome, String.valueOf(json.getOrDefault("method", "auto")));
    }

    private static List<String> warnings(Map<String, Object> json) {
        return json.get("warnings") instanceof List<?> warnings
                ? warnings.stream().map(String::valueOf).toList()
                : List.of();
    }

    private static Outcome withoutPlan(Dataset data, Map<String, Object> json) {
        boolean impossible = "infeasible".equals(json.get("status"));
        return new Outcome(
                new Prepared(data, Map.of(), List.of(), true),
                number(json, "seconds"),
                (long) number(json, "seed"),
                List.of(),
                Map.of(),
                List.of(),
                Map.of(),
                new Report(List.of(), List.of(), Map.of()),
                warnings(json),
                Optional.of(new Refutation(
                                rows(json, "conflicts").map(Conflict::of).toList(), true))
                        .filter(proof -> impossible),
                impossible
                        ? ""
                        : String.valueOf(json.getOrDefault(
                                ResultJson.WHY_NO_PLAN, "No plan was found. That does not mean that there is none.")),
                List.of());
    }

    private static Outcome withPlan(Dataset data, Map<String, Object> json, Faults faults) {
        Audit audit = Audit.of(data, json, faults);
        audit.violations().forEach(violation -> faults.error("the plan does not hold: " + violation.describe()));
        faults.throwIfAny();
        Dataset solved = Audit.solved(data, json, faults);
        List<Standing> standings =
                audit.standings().stream().map(level -> withBound(level, json)).toList();
        Map<String, Object> recorded = new LinkedHashMap<>(json);
        recorded.keySet().retainAll(WORKED_OUT);
        boolean scalesProven = !(json.get("scales") instanceof Map<?, ?> scales)
                || scales.values().stream()
                        .noneMatch(
                                scale -> scale instanceof Map<?, ?> ends && Objects.equals(ends.get("proven"), false));
        return new Outcome(
                new Prepared(solved, recorded, List.of(), scalesProven),
                number(json, "seconds"),
                (long) number(json, "seed"),
                standings,
                audit.measures(),
                constraints(Ruled.of(solved, Past.NONE), audit.plan()),
                audit.plan(),
                report(Committed.of(solved, Past.NONE), audit.plan()),
                warnings(json),
                Optional.empty(),
                "",
                rows(json, History.FIELD)
                        .flatMap(row -> History.Moment.of(row, standings).stream())
                        .toList());
    }

    public static <P> Report report(Problem<P> problem, Map<String, List<Map<String, Object>>> plan) {
        return problem.report(problem.readPlan(plan, new Faults(""), new ArrayList<>()));
    }

    private static <P> List<Map<String, Object>> constraints(
            Problem<P> problem, Map<String, List<Map<String, Object>>> plan) {
        return Outcome.constraintsOf(problem, problem.readPlan(plan, new Faults(""), new ArrayList<>()));
    }

    private static Standing withBound(Standing level, Map<String, Object> json) {
        return new Standing(
                level.name(),
                level.value(),
                rows(json, "levels")
                        .filter(row -> level.name().equals(row.get("name")))
                        .flatMapToDouble(row -> row.get("bound") instanceof Number bound
                                ? DoubleStream.of(bound.doubleValue())
                                : DoubleStream.empty())
                        .findFirst(),
                level.maximised());
    }

    private static double number(Map<String, Object> json, String field) {
        return Cells.numberOf(json, Column.number(field, "any", "").signed()).orElse(0);
    }

    private static Stream<Map<?, ?>> rows(Map<String, Object> json, String field) {
        return json.get(field) instanceof List<?> rows
                ? rows.stream().filter(Map.class::isInstance).map(row -> (Map<?, ?>) row)
                : Stream.empty();
    }
}
