package org.reliefplan.planner.result;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.edit.Weights;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/** The result format. */
public final class ResultJson {
    static final String WHY_NO_PLAN = "why_no_plan";

    private ResultJson() {}

    public static Map<String, Object> of(Outcome outcome, String method) {
        Dataset data = outcome.prepared().data();
        Map<String, Object> json = headed(
                data,
                method,
                "seed",
                outcome.seed(),
                "status",
                outcome.status(),
                "seconds",
                Math.round(outcome.seconds() * 100) / 100.0,
                "levels",
                outcome.standings().stream().map(ResultJson::level).toList());
        json.putAll(outcome.prepared().recorded());
        if (!Models.appliedWeights(data).isEmpty()) {
            json.put(Weights.FIELD, Models.appliedWeights(data));
        }
        outcome.refutation()
                .ifPresent(proof -> json.put(
                        "conflicts",
                        proof.conflicts().stream().map(Conflict::fields).toList()));
        if (!outcome.whyNoPlan().isEmpty()) {
            json.put(WHY_NO_PLAN, outcome.whyNoPlan());
        }
        if (!data.rows(PinTable.NAME).isEmpty()) {
            json.put(
                    PinTable.NAME,
                    data.rows(PinTable.NAME).stream().map(PinTable::describe).toList());
        }
        if (!RecordedRules.of(outcome).isEmpty()) {
            json.put(RecordedRules.FIELD, RecordedRules.of(outcome));
        }
        json.put("measures", outcome.measures());
        json.put(Breakdown.FIELD, outcome.constraints());
        if (!outcome.report().tables().isEmpty()) {
            json.put("reports", outcome.report().tables());
        }
        if (!outcome.warnings().isEmpty()) {
            json.put("warnings", outcome.warnings());
        }
        json.put("plan", outcome.plan());
        if (!outcome.history().isEmpty()) {
            json.put(
                    History.FIELD,
                    outcome.history().stream().map(History.Moment::row).toList());
        }
        return json;
    }

    /** The fields that results and studies start with, and then these. */
    public static Map<String, Object> headed(Dataset data, String method, Object... namesAndValues) {
        Map<String, Object> json =
                Dataset.row("format", Dataset.FORMAT, "model", data.model(), "instance", data.name(), "method", method);
        json.putAll(Dataset.row(namesAndValues));
        return json;
    }

    public static Map<String, @Nullable Object> level(Standing standing) {
        Map<String, @Nullable Object> level = new LinkedHashMap<>();
        level.put("name", standing.name());
        level.put("sense", standing.sense());
        level.put("value", standing.value());
        level.put("bound", orNull(standing.bound()));
        level.put("gap", orNull(standing.gap()));
        return level;
    }

    private static @Nullable Double orNull(OptionalDouble number) {
        return number.isPresent() ? Numbers.tidy(number.getAsDouble()) : null;
    }
}
