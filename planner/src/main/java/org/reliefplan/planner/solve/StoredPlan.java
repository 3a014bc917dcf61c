package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;

/** Finds the plan in a result file. */
public final class StoredPlan {
    private StoredPlan() {}

    public static Map<String, List<Map<String, Object>>> tablesOf(Map<String, Object> result, Faults faults) {
        if (result.get("plan") instanceof Map<?, ?> plan && !plan.isEmpty()) {
            return InstanceJson.tables(Json.fields(plan, "plan", 0, faults), faults);
        }
        faults.error("", 0, "plan", null, "there is no plan to check; put its tables under \"plan\": { }");
        return Map.of();
    }
}
