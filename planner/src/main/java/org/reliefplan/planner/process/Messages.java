package org.reliefplan.planner.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Engine;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;

/**
 * What the two processes say to each other: one JSON object to a line, behind a marker that sets it apart from
 * whatever a native library prints.
 */
public final class Messages {
    public static final String KIND = "kind";
    public static final String JOB = "job";
    public static final String PLAN = "plan";
    public static final String SHOWN = "shown";
    static final String BOUND = "bound";
    static final String REFUTATION = "refutation";
    static final String STOP = "stop";
    public static final String DONE = "done";

    private static final String MARKER = "@reliefplan ";

    private Messages() {}

    public static String line(String kind, int job, Object... fields) {
        Map<String, Object> message = Dataset.row(KIND, kind, JOB, job);
        message.putAll(Dataset.row(fields));
        return "\n" + MARKER + Json.compact(message) + "\n";
    }

    public static <P> String plan(int job, Problem<P> problem, P plan) {
        return line(PLAN, job, PLAN, problem.writePlan(plan));
    }

    public static String bound(int job, Bound bound) {
        return line(BOUND, job, "bounds", List.of(fields(bound)));
    }

    static Map<String, Object> fields(Bound bound) {
        return Dataset.row("caps", Arrays.stream(bound.caps()).boxed().toList(), "value", bound.value());
    }

    public static String refutation(int job, Refutation proof) {
        return line(
                REFUTATION,
                job,
                "conflicts",
                proof.conflicts().stream().map(Conflict::fields).toList(),
                "complete",
                proof.complete());
    }

    static Refutation readRefutation(Map<String, Object> message) {
        return new Refutation(
                list(message, "conflicts").stream()
                        .map(fields -> Conflict.of((Map<?, ?>) fields))
                        .toList(),
                Objects.equals(message.get("complete"), true));
    }

    public static Brief readBrief(Map<String, Object> job) {
        return new Brief(
                ((Number) requireNonNull(job.get("seed"))).longValue(),
                Objects.equals(job.get("log"), true),
                Objects.equals(job.get("alone"), true),
                list(job, "heuristics").stream().map(String::valueOf).toList(),
                list(job, "engines").stream()
                        .map(name -> Engine.valueOf(String.valueOf(name)))
                        .toList());
    }

    private static List<?> list(Map<String, Object> message, String field) {
        return (List<?>) requireNonNull(message.get(field));
    }

    /** Empty for a line that is no message, or was cut off. */
    public static Optional<Map<String, Object>> parse(String line) {
        try {
            return line.startsWith(MARKER)
                    ? Optional.of(Json.parse(line.substring(MARKER.length()), ""))
                    : Optional.empty();
        } catch (FaultyInput e) {
            return Optional.empty();
        }
    }

    public static double number(Map<String, Object> message, String field) {
        return number(requireNonNull(message.get(field)));
    }

    /** JSON has no number for infinity, so that comes as text. */
    private static double number(Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.parseDouble(value.toString());
    }

    public static Map<String, Object> object(Map<String, Object> message, String field) {
        return Json.fields((Map<?, ?>) requireNonNull(message.get(field)), "", 0, new Faults(""));
    }

    public static <P> P readPlan(Map<String, Object> message, Problem<P> problem) {
        Faults faults = new Faults("");
        return problem.readPlan(InstanceJson.tables(object(message, PLAN), faults), faults, new ArrayList<>());
    }

    public static List<Bound> readBounds(Map<String, Object> message) {
        return list(message, "bounds").stream()
                .map(bound -> readBound(Json.fields((Map<?, ?>) bound, "", 0, new Faults(""))))
                .toList();
    }

    private static Bound readBound(Map<String, Object> message) {
        List<?> caps = list(message, "caps");
        return new Bound(caps.stream().mapToDouble(Messages::number).toArray(), number(message, "value"));
    }
}
