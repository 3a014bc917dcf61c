package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.PlanChanges;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/**
 * A plan to go on from.
 *
 * @param now what left before this time stays as it is
 */
public record Earlier(Map<String, List<Map<String, Object>>> plan, OptionalDouble now) {
    private static final int MOST_IN_SUMMARY = 10;

    public static Earlier of(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        if (!Text.keyword(result.getOrDefault("model", data.model()).toString()).equals(Text.keyword(data.model()))) {
            faults.error("", 0, "model", result.get("model"), "the instance is of the model " + data.model());
        }
        Earlier earlier = new Earlier(StoredPlan.tablesOf(result, faults), now);
        faults.throwIfAny();
        Past past = earlier.past(data);
        Salvage.readable(Models.read(data), earlier.plan);
        if (!past.isEmpty()) {
            requirePossible(Models.read(past.allowedIn(data)), past, faults);
        }
        return earlier;
    }

    /** Rules that ask for more, such as equity, can still be met later. */
    private static <P> void requirePossible(Problem<P> problem, Past past, Faults faults) {
        List<Violation> violations = new ArrayList<>();
        P plan = problem.readPlan(past.tables(), faults, violations);
        Stream.concat(
                        violations.stream(),
                        problem.check(plan).violations().stream()
                                .filter(violation -> violation.minute() == null
                                        ? violation.rule().matches("budget|supply|capacity|fleet")
                                        : violation.minute() < past.now()))
                .forEach(violation ->
                        faults.error("what happened before now does not fit the data: " + violation.describe()));
        faults.throwIfAny();
    }

    Past past(Dataset data) {
        return now.isEmpty() ? Past.NONE : Past.of(data, plan, now.getAsDouble());
    }

    /** The report, with what changed since this plan. */
    Report reported(Report report, Map<String, List<Map<String, Object>>> next) {
        ReportTable changes =
                new ReportTable("changes", "Changes to the earlier plan", PlanChanges.between(plan, next));
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>(report.tables());
        tables.put(changes.name(), changes.rows());
        return new Report(
                Stream.concat(
                                report.summary().stream(),
                                Stream.of(
                                        changes.rows().isEmpty()
                                                ? Report.Section.of(List.of("The earlier plan stays as it is."))
                                                : changes.section(MOST_IN_SUMMARY)))
                        .toList(),
                Stream.concat(
                                report.details().stream(),
                                Stream.of(changes.section())
                                        .filter(all -> changes.rows().size() > MOST_IN_SUMMARY))
                        .toList(),
                tables);
    }
}
