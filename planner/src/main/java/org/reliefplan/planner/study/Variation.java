package org.reliefplan.planner.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.edit.Values;

/** An instance with one thing set to each of some values in turn. */
public record Variation(String name, List<String> values, List<Dataset> points) {

    /** Reads {@code NAME=VALUES}, and validates every point before any is solved. */
    public static Variation of(Dataset data, String text) {
        return of(data, text, "--vary");
    }

    /** Its faults name this option. */
    public static Variation of(Dataset data, String text, String option) {
        Faults faults = new Faults("");
        Set<String> complaints = new LinkedHashSet<>();
        int equals = text.indexOf('=');
        String name =
                Text.keyword(equals < 0 ? text : text.substring(0, equals)).replaceFirst("^(settings|goals)\\.", "");
        Map<String, Knob> knobs = Knob.allOf(data);
        Knob knob = knobs.get(name);
        List<String> values = equals < 0 ? List.of() : Values.of(text.substring(equals + 1), complaints::add);
        List<Dataset> points = new ArrayList<>();
        if (equals < 0) {
            complaints.add("write it as NAME=VALUES, such as demand=50%..150%:25%");
        } else if (knob == null) {
            complaints.add(data.model() + " has nothing named " + name
                    + Text.likelyMeant(name, knobs.keySet())
                            .map(meant -> "; did you mean \"" + meant + "\"?")
                            .orElse("; it has " + String.join(", ", new TreeSet<>(knobs.keySet()))));
        } else {
            for (String value : values) {
                Dataset point = knob.turned(data, value, complaints::add);
                points.add(new Dataset(
                        data.file(),
                        data.model(),
                        data.name() + " with " + name + "=" + value,
                        data.source(),
                        point.tables(),
                        data.rules()));
                try {
                    Models.read(point);
                } catch (FaultyInput e) {
                    complaints.add("with " + value + ", " + e.faults().get(0).describe()
                            + (e.faults().size() > 1 ? " (and " + (e.faults().size() - 1) + " more)" : ""));
                }
            }
        }
        complaints.forEach(complaint -> faults.error("", 0, option, text, complaint));
        faults.throwIfAny();
        return new Variation(name, values, points);
    }
}
