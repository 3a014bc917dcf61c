package org.reliefplan.planner.guide;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.TextFile;

/**
 * One model in the form that all share.
 *
 * @param phase {@code before} or {@code after} the disaster strikes, or both with a comma between them
 * @param priority the word for what sets it apart among the models of its task
 */
public record Profile(
        String model,
        String phase,
        String task,
        String priority,
        String aim,
        String situation,
        String resources,
        String rules,
        String objectives,
        String source,
        String example) {
    public static final List<Profile> ALL =
            Json.parse(TextFile.resource(Profile.class, "profiles.json"), "profiles.json").entrySet().stream()
                    .map(entry -> of(entry.getKey().replace('_', '-'), (Map<?, ?>) entry.getValue()))
                    .toList();

    private static Profile of(String model, Map<?, ?> fields) {
        UnaryOperator<String> field = name -> requireNonNull(fields.get(name)).toString();
        return new Profile(
                model,
                field.apply("phase"),
                field.apply("task"),
                field.apply("priority"),
                field.apply("aim"),
                field.apply("situation"),
                field.apply("resources"),
                field.apply("rules"),
                field.apply("objectives"),
                field.apply("source"),
                field.apply("example"));
    }

    public static Profile named(String name) {
        String model = Models.named(Text.keyword(name).replace('_', '-'), new Faults(""))
                .word();
        return ALL.stream()
                .filter(profile -> profile.model.equals(model))
                .findFirst()
                .orElseThrow();
    }

    /** The usual one first. */
    public List<String> phases() {
        return List.of(phase.split(", "));
    }

    /** By heading. */
    public Map<String, String> parts() {
        List<TableUse> tables = Models.named(model, new Faults("")).tables();
        Function<Boolean, String> listed = needed -> tables.stream()
                .filter(table -> table.needed() == needed)
                .map(TableUse::name)
                .collect(Collectors.joining(", "));
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("Situation", situation);
        parts.put("Resources", resources);
        parts.put("Rules", rules);
        parts.put("Objectives", objectives);
        parts.put("Tables", listed.apply(true) + "; optional: " + listed.apply(false));
        parts.put("Source", source);
        parts.put("Example", "data/" + example + ".json");
        return parts;
    }
}
