package org.reliefplan.planner.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.edit.Editing;

/** Changes to an instance, which are validated together. Each setter changes this object and returns it. */
public final class Edits {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<Integer, Boolean> closed = new LinkedHashMap<>();
    private final List<Map<String, Object>> pins = new ArrayList<>();
    private final List<Map<String, Object>> records = new ArrayList<>();

    /** The settings and goals' numbers: each with its {@code name}, {@code meaning}, {@code unit} and, if set, {@code value}. */
    public static List<Map<String, Object>> adjustable(Instance instance) {
        return Editing.adjustable(instance.data());
    }

    /** The rows of the instance's {@code pins}. */
    public static List<Map<String, Object>> pins(Instance instance) {
        return rows(instance, PinTable.NAME);
    }

    /** Takes the names that a {@link Sweep} varies, such as {@code budget} or {@code time.weight}. An empty value is a blank. */
    public Edits set(String name, String value) {
        values.put(name, value);
        return this;
    }

    /** Closes or reopens a row of {@code links}, counted from 1. */
    public Edits closeLink(int row, boolean isClosed) {
        closed.put(row, isClosed);
        return this;
    }

    /** Adds a row of {@code pins} in place of those on the same decision. With a blank {@code pin} it only removes those. */
    public Edits pin(Map<String, Object> row) {
        pins.add(Json.fields(row, PinTable.NAME, 0, new Faults("")));
        return this;
    }

    /** Adds a row of {@code records}, which says what really happened. */
    public Edits record(Map<String, Object> row) {
        records.add(Json.fields(row, RecordTable.NAME, 0, new Faults("")));
        return this;
    }

    /** The rows of one of the instance's tables; none if it has no such table. */
    public static List<Map<String, Object>> rows(Instance instance, String table) {
        return instance.data().rows(table).stream()
                .map(Collections::unmodifiableMap)
                .toList();
    }

    /**
     * The changed copy.
     *
     * @throws BadInputException with every fault in the changes, or in what they make of the instance
     */
    public Instance applyTo(Instance instance) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults("");
            Dataset data =
                    Editing.pin(Editing.close(Editing.set(instance.data(), values, faults), closed, faults), pins);
            for (Map<String, Object> row : records) {
                data = data.withRow(RecordTable.NAME, row);
            }
            return new Instance(data, faults);
        });
    }
}
