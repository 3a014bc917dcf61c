package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.LeastChange;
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
public record Earlier(Map<String, List<Map<String, Object>>> plan, OptionalDouble now, Optional<Restart> restart) {
    private static final double LEAST_CHANGE_SECONDS = 0.15;
    private static final int MOST_IN_SUMMARY = 10;

    public Earlier(Map<String, List<Map<String, Object>>> plan, OptionalDouble now) {
        this(plan, now, Optional.empty());
    }

    public static Earlier of(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        if (!Text.keyword(result.getOrDefault("model", data.model()).toString()).equals(Text.keyword(data.model()))) {
            faults.error("", 0, "model", result.get("model"), "the instance is of the model " + data.model());
        }
        Map<String, List<Map<String, Object>>> tables = StoredPlan.tablesOf(result, faults);
        faults.throwIfAny();
        Optional<Restart> restart = ModelDefinition.of(data).restart(data, result, now, faults);
        Earlier earlier =
                restart.map(own -> new Earlier(own.plan(), own.now(), restart)).orElse(new Earlier(tables, now));
        Dataset left = earlier.left(data);
        Past past = earlier.past(left);
        Salvage.readable(Models.read(left), earlier.plan);
        if (!past.isEmpty()) {
            requirePossible(Models.read(past.allowedIn(left)), past, faults);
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

    /** The instance that is to be solved. */
    Dataset left(Dataset data) {
        return restart.map(own -> own.prepared().data()).orElse(data);
    }

    /** With what a restart has to record and to say. */
    Prepared noted(Prepared prepared) {
        Map<String, Object> recorded = new LinkedHashMap<>(prepared.recorded());
        List<Report.Section> notes = new ArrayList<>(prepared.notes());
        restart.ifPresent(own -> {
            recorded.putAll(own.prepared().recorded());
            notes.addAll(own.prepared().notes());
        });
        return new Prepared(prepared.data(), recorded, notes, prepared.proven());
    }

    /** The best plan without what is pointless, and with the changes taken back that gain nothing. */
    <P> P closest(Problem<P> problem, P best) {
        if (restart.isEmpty()
                && PlanChanges.between(plan, problem.writePlan(best)).isEmpty()) {
            return best;
        }
        P lean = problem.trimmed(best);
        double[] levels = problem.check(lean).levels();
        Function<Map<String, List<Map<String, Object>>>, P> read =
                tables -> problem.readPlan(tables, new Faults(""), new ArrayList<>());
        return restart.flatMap(own -> own.closest(problem.writePlan(lean), tables -> {
                    Evaluation found = problem.check(read.apply(tables));
                    return found.valid() && Levels.compare(found.levels(), levels) <= 0;
                }))
                .map(read)
                .map(problem::trimmed)
                .orElseGet(() -> LeastChange.of(problem, lean, plan, Deadline.in(LEAST_CHANGE_SECONDS)));
    }

    Past past(Dataset data) {
        return now.isEmpty() ? Past.NONE : Past.of(data, plan, now.getAsDouble());
    }

    /** The report, with what changed since this plan. */
    Report reported(Report report, Map<String, List<Map<String, Object>>> next) {
        ReportTable changes = new ReportTable(
                "changes",
                "Changes to the earlier plan",
                restart.map(own -> own.changes(next)).orElseGet(() -> PlanChanges.between(plan, next)));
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
