package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ProblemWrapper;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** A problem with decisions that its own solvers know nothing of. They are given its {@link ResidualInstance} instead. */
public record Committed<P>(Replannable<P> inner, Dataset data, Pins pins, Past past) implements ProblemWrapper<P> {
    /** The model's own problem, where nothing is decided. */
    public static Problem<?> of(Dataset data, Past past) {
        Problem<?> problem = Models.read(data);
        return past.isEmpty() && !handlesPins(data)
                ? problem
                : new Committed<>((Replannable<?>) problem, data, pinsOf(data), past);
    }

    /** A model that handles its pins itself has none here. */
    private static Pins pinsOf(Dataset data) {
        Faults faults = new Faults("");
        return Models.of(data) instanceof ResidualModel model
                ? model.pins(Models.readTables(data, model.tables(), faults), faults)
                : Pins.none();
    }

    static boolean handlesPins(Dataset data) {
        return Models.of(data) instanceof ResidualModel model && model.hasCommitments(data);
    }

    public ResidualInstance residual(boolean loose) {
        return inner.residual(data, pins, past, loose);
    }

    @Override
    public Evaluation check(P plan) {
        Evaluation found = inner.check(plan);
        List<Violation> violations = new ArrayList<>(found.violations());
        pins.check(() -> writePlan(plan), violations);
        if (!past.isEmpty()
                && violations.isEmpty()
                && !PlanChanges.between(
                                pastAsWritten(),
                                Past.of(data, writePlan(plan), past.now()).tables())
                        .stream()
                        .allMatch(change ->
                                "openings".equals(change.get("table")) && "added".equals(change.get("change")))) {
            violations.add(Violation.overall("now", 1, "the plan differs from the earlier one before now"));
        }
        return new Evaluation(found.levels(), found.measures(), violations);
    }

    private Map<String, List<Map<String, Object>>> pastAsWritten() {
        return Past.of(data, writePlan(readPlan(past.tables(), new Faults(""), new ArrayList<>())), past.now())
                .tables();
    }

    @Override
    public List<Conflict> evidentConflicts() {
        return inner.evidentConflicts(data, pins, past);
    }

    @Override
    public Report report(P plan) {
        return inner.report(plan, pins);
    }

    @Override
    public Problem<P> variant(String name) {
        return new Committed<>((Replannable<P>) inner.variant(name), data, pins, past);
    }
}
