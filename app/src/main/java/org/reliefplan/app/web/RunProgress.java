package org.reliefplan.app.web;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Level;
import org.reliefplan.planner.api.Progress;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.Status;

/**
 * How far a run has come.
 *
 * @param saves how often its result has been stored
 * @param done the finished parts of a study, of {@code total}; both are 0 where that is not known
 */
record RunProgress(
        String status,
        String stage,
        double seconds,
        int saves,
        List<Map<String, @Nullable Object>> levels,
        int done,
        int total) {
    static final RunProgress NONE = new RunProgress("", "", 0, 0, List.of(), 0, 0);

    static RunProgress of(Result result, int saves) {
        return new RunProgress(
                result.status().toString(), "", result.seconds(), saves, described(result.levels()), 0, 0);
    }

    static RunProgress of(Progress progress, int saves) {
        return new RunProgress(
                progress.levels().isEmpty() ? "" : Status.FEASIBLE.toString(),
                progress.stage(),
                uptime(),
                saves,
                described(progress.levels()),
                0,
                0);
    }

    static RunProgress ofStudy(String stage, int done, int total, int saves) {
        return new RunProgress("", stage, uptime(), saves, List.of(), done, total);
    }

    private static double uptime() {
        return ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    }

    static List<Map<String, @Nullable Object>> described(List<Level> levels) {
        return levels.stream().map(RunProgress::fields).toList();
    }

    private static Map<String, @Nullable Object> fields(Level level) {
        Map<String, @Nullable Object> fields =
                new LinkedHashMap<>(Map.of("name", level.name(), "sense", level.sense(), "value", level.value()));
        fields.put("bound", level.bound().isPresent() ? level.bound().getAsDouble() : null);
        fields.put("gap", level.gap().isPresent() ? level.gap().getAsDouble() : null);
        return fields;
    }
}
