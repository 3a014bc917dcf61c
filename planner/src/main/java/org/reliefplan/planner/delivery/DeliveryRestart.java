package org.reliefplan.planner.delivery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reliefplan.constraints.delivery.Continuity;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.delivery.DayChanges;
import org.reliefplan.domain.delivery.Debriefing;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.DeliveryTables;
import org.reliefplan.domain.delivery.Situation;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.Restart;
import org.reliefplan.planner.solve.StoredPlan;

/** The next morning: what is left of an operation, and which drivers' days a new plan changes. */
final class DeliveryRestart implements Restart {
    private static final double SECONDS_TO_COME_CLOSER = 1;

    private final Prepared prepared;
    private final DeliveryProblem problem;
    private final DeliveryPlan earlier;
    private final Continuity continuity;

    DeliveryRestart(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        Faults ofData = new Faults(data.file());
        Optional<Situation> before = stored(result, faults);
        Dataset then = before.map(known -> known.applyTo(data, ofData)).orElse(data);
        ofData.throwIfAny();
        DeliveryProblem planned = (DeliveryProblem) Models.read(then);
        Map<String, List<Map<String, Object>>> tables = StoredPlan.tablesOf(result, faults);
        List<Violation> misfits = new ArrayList<>();
        DeliveryPlan plan =
                planned.readPlan(now.isEmpty() ? Salvage.readable(planned, tables) : tables, faults, misfits);
        Optional<Situation> situation = before;
        if (now.isPresent()) {
            requireFit(planned, plan, misfits, before, now.getAsDouble(), faults);
            Debriefing debriefing = new Debriefing(planned.operation(), plan, data, before, now.getAsDouble(), ofData);
            situation = Optional.of(debriefing.situation());
            plan = debriefing.rest();
        }
        prepared = situation
                .map(known -> new Prepared(
                        known.applyTo(data, ofData), Map.of(FIELD, known.fields()), List.of(note(known)), true))
                .orElse(Prepared.asGiven(data));
        ofData.throwIfAny();
        problem = (DeliveryProblem) Models.read(prepared.data());
        earlier = plan;
        continuity = new Continuity(problem.operation(), plan);
    }

    /** What was done can be worked out only if the plan's rows still mean what they did. */
    private static void requireFit(
            DeliveryProblem problem,
            DeliveryPlan plan,
            List<Violation> misfits,
            Optional<Situation> before,
            double now,
            Faults faults) {
        Stream.concat(
                        misfits.stream(),
                        problem.check(plan).violations().stream()
                                .filter(rule -> rule.rule().equals("demand") && rule.minute() != null))
                .limit(20)
                .forEach(rule -> faults.error("the earlier plan does not fit the data: " + rule.describe()
                        + "; keep the rows of demand and fleet in their order, and put changes in records"));
        before.filter(known -> known.now() > now)
                .ifPresent(known -> faults.error(
                        "",
                        0,
                        "--now",
                        now,
                        "is before the start of the earlier plan, at minute " + Numbers.plain(known.now())));
        faults.throwIfAny();
    }

    private static Report.Section note(Situation situation) {
        return Report.Section.of(List.of("This plan starts on " + Moments.inWords(situation.now())
                + ". Its needs, its cost and its goals are those of the work that was left by then."));
    }

    static Optional<Situation> stored(Map<String, Object> result, Faults faults) {
        if (!(result.get(FIELD) instanceof Map<?, ?> given)) {
            return Optional.empty();
        }
        Map<String, Object> fields = new LinkedHashMap<>(Json.fields(given, FIELD, 0, faults));
        double now = Cells.numberOf(fields, Column.number("now", "minutes", "")).orElse(0);
        fields.remove("now");
        Map<String, List<Map<String, Object>>> tables = InstanceJson.tables(fields, faults);
        Function<String, List<Map<String, Object>>> rows = table -> tables.getOrDefault(table, List.of());
        return Optional.of(new Situation(
                now,
                rows.apply("met"),
                rows.apply("taken"),
                rows.apply(DeliveryTables.UNDERWAY),
                rows.apply(DeliveryTables.CARGO)));
    }

    @Override
    public Prepared prepared() {
        return prepared;
    }

    @Override
    public Map<String, List<Map<String, Object>>> plan() {
        return problem.writePlan(continuity.kept());
    }

    private DeliveryPlan read(Map<String, List<Map<String, Object>>> tables) {
        return problem.readPlan(tables, new Faults(""), new ArrayList<>());
    }

    @Override
    public synchronized Optional<Map<String, List<Map<String, Object>>>> closest(
            Map<String, List<Map<String, Object>>> best, Predicate<Map<String, List<Map<String, Object>>>> isAsGood) {
        return Optional.of(problem.writePlan(continuity.closest(
                read(best), plan -> isAsGood.test(problem.writePlan(plan)), Deadline.in(SECONDS_TO_COME_CLOSER))));
    }

    @Override
    public List<Map<String, Object>> changes(Map<String, List<Map<String, Object>>> next) {
        return DayChanges.between(problem.operation(), earlier, read(next));
    }
}
