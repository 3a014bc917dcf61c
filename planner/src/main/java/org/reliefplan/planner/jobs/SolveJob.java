package org.reliefplan.planner.jobs;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.edit.Knob;

/**
 * One solve of a study, as changes to the instance that all its solves share.
 *
 * @param size with {@code variant}, of an instance to generate in its place; empty for none
 * @param turns as {@code NAME=VALUE}, of what a sweep can vary
 * @param tables in place of the instance's own
 * @param laterSeed added to the study's seed
 */
public record SolveJob(
        String size,
        int variant,
        List<String> turns,
        Map<String, List<Map<String, Object>>> tables,
        int laterSeed,
        double seconds) {
    public static SolveJob turning(List<String> turns, double seconds) {
        return new SolveJob("", 0, turns, Map.of(), 0, seconds);
    }

    /** For an edited copy of the shared instance. */
    public static SolveJob of(Dataset base, Dataset edited, double seconds) {
        Map<String, List<Map<String, Object>>> changed = new LinkedHashMap<>(edited.tables());
        changed.entrySet()
                .removeIf(table -> table.getValue().equals(base.tables().get(table.getKey())));
        return new SolveJob("", 0, List.of(), changed, 0, seconds);
    }

    public Dataset applyTo(Dataset base) {
        Dataset data = size.isEmpty()
                ? base
                : Models.generate(base.model(), size, variant).withRules(base.rules());
        for (Map.Entry<String, List<Map<String, Object>>> table : tables.entrySet()) {
            data = data.withTable(table.getKey(), table.getValue());
        }
        for (String turn : turns) {
            String[] nameAndValue = turn.split("=", 2);
            data = requireNonNull(Knob.allOf(data).get(nameAndValue[0])).turned(data, nameAndValue[1], complaint -> {
                throw new FaultyInput(turn, complaint);
            });
        }
        return turns.isEmpty()
                ? data
                : new Dataset(
                        data.file(),
                        data.model(),
                        data.name() + " with " + String.join(" and ", turns),
                        data.source(),
                        data.tables(),
                        data.rules());
    }

    String json() {
        return Json.compact(Dataset.row(
                "size",
                size,
                "variant",
                variant,
                "turns",
                turns,
                "instance",
                InstanceJson.write(new Dataset("", "", "", "", tables)),
                "later_seed",
                laterSeed,
                "seconds",
                seconds));
    }

    static SolveJob read(Map<String, Object> json) {
        return new SolveJob(
                JobFields.text(json, "size"),
                JobFields.number(json, "variant").intValue(),
                JobFields.texts(json, "turns"),
                JobFields.instance(json, List.of()).tables(),
                JobFields.number(json, "later_seed").intValue(),
                JobFields.number(json, "seconds").doubleValue());
    }
}
