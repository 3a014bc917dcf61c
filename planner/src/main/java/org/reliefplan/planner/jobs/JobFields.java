package org.reliefplan.planner.jobs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.engine.Tuning;
import org.reliefplan.constraints.rules.UserRules;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.planner.solve.Settings;

/** The parts of jobs as JSON, and back. */
public final class JobFields {
    private JobFields() {}

    public static Map<String, Object> of(Settings settings) {
        return Dataset.row(
                "search",
                settings.search(),
                "exact",
                settings.exact(),
                "seed",
                settings.seed(),
                "steps",
                settings.stepLimit(),
                "log",
                settings.solverLog(),
                "heuristics",
                settings.heuristics(),
                "backends",
                settings.backends(),
                "xml",
                settings.tuning().xml());
    }

    public static Settings settings(Map<String, Object> shared) {
        Map<String, Object> given = object(shared, "settings");
        String xml = text(given, "xml");
        return new Settings(
                flag(given, "search"),
                flag(given, "exact"),
                number(given, "seed").longValue(),
                number(given, "steps").longValue(),
                flag(given, "log"),
                texts(given, "heuristics"),
                texts(given, "backends"),
                xml.isEmpty() ? Tuning.STANDARD : Tuning.parse(xml, ""));
    }

    public static int coresFor(Settings settings) {
        return settings.search() && settings.exact() ? 2 : 1;
    }

    public static Dataset instance(Map<String, Object> shared, List<Rules> rules) {
        Dataset data = InstanceJson.read(object(shared, "instance"), "", new Faults(""));
        return rules.isEmpty() ? data : UserRules.attach(data, rules);
    }

    public static Map<String, List<Map<String, Object>>> tables(@Nullable Object field) {
        return InstanceJson.tables(object(field), new Faults(""));
    }

    public static Map<String, Object> object(Map<String, Object> json, String field) {
        return object(json.get(field));
    }

    @SuppressWarnings("unchecked") // The keys of a JSON object are text.
    public static Map<String, Object> object(@Nullable Object field) {
        return field == null ? Map.of() : (Map<String, Object>) field;
    }

    public static List<?> list(Map<String, Object> json, String field) {
        return (List<?>) json.getOrDefault(field, List.of());
    }

    public static List<String> texts(Map<String, Object> json, String field) {
        return list(json, field).stream().map(String::valueOf).toList();
    }

    public static double[] numbers(@Nullable Object list) {
        return ((List<?>) requireNonNull(list))
                .stream().mapToDouble(number -> ((Number) number).doubleValue()).toArray();
    }

    public static String text(Map<String, Object> json, String field) {
        return json.getOrDefault(field, "").toString();
    }

    public static Number number(Map<String, Object> json, String field) {
        return (Number) requireNonNull(json.get(field), field);
    }

    public static boolean flag(Map<String, Object> json, String field) {
        return Objects.equals(json.get(field), true);
    }
}
