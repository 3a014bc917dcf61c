package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.Dispatched;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Recollection;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;

/** Goes on from an earlier plan of {@code distribution} or {@code supply-chain} as the records correct it. */
public record RecordedRestart(Prepared prepared, Map<String, List<Map<String, Object>>> plan, OptionalDouble now)
        implements Restart {
    private static final String WITHDRAWALS = "withdrawals";

    /** Empty where nothing was ever recorded. */
    public static Optional<Restart> of(Dataset data, Map<String, Object> result, OptionalDouble given, Faults faults) {
        OptionalDouble before = result.containsKey(FIELD) ? nowOf(result) : OptionalDouble.empty();
        if (before.isEmpty() && (given.isEmpty() || data.rows(RecordTable.NAME).isEmpty())) {
            return Optional.empty();
        }
        double now = given.orElseGet(before::getAsDouble);
        if (now < before.orElse(now)) {
            faults.error(
                    "",
                    0,
                    "--now",
                    now,
                    "is before the start of the earlier plan, at minute " + Numbers.plain(before.getAsDouble()));
        }
        Map<String, List<Map<String, Object>>> tables = StoredPlan.tablesOf(result, faults);
        // Only the vehicles matter here. The earlier plan may use a road that has been closed since.
        Dataset planned =
                Past.of(data, tables, Double.POSITIVE_INFINITY).allowedIn(withdrawn(data, stored(result, faults)));
        Faults ofData = new Faults(data.file());
        Recollection<?> recollection = recollect(
                (Dispatched<?>) Models.read(planned.withTable(PinTable.NAME, List.of())),
                tables,
                sheets(data),
                before.orElse(Double.NEGATIVE_INFINITY),
                now,
                faults,
                ofData);
        List<Map<String, Object>> withdrawals = Stream.concat(
                        stored(result, faults).stream(), recollection.withdrawals().stream())
                .distinct()
                .toList();
        Dataset changed = changed(data, now, withdrawals, ofData);
        faults.throwIfAny();
        ofData.throwIfAny();
        return Optional.of(new RecordedRestart(
                new Prepared(changed, Map.of(FIELD, Dataset.row(WITHDRAWALS, withdrawals)), List.of(), true),
                recollection.tables(),
                OptionalDouble.of(now)));
    }

    private static <P> Recollection<P> recollect(
            Dispatched<P> problem,
            Map<String, List<Map<String, Object>>> tables,
            Sheets sheets,
            double since,
            double now,
            Faults faults,
            Faults ofData) {
        return new Recollection<>(
                problem,
                problem.readPlan(Salvage.readable(problem, tables), faults, new ArrayList<>()),
                sheets,
                since,
                now,
                ofData);
    }

    /** The instance as it was solved for a result. */
    public static Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
        return result.containsKey(FIELD)
                ? changed(data, nowOf(result).orElse(0), stored(result, faults), faults)
                : data;
    }

    private static OptionalDouble nowOf(Map<String, Object> result) {
        return Cells.numberOf(result, Column.number(Past.FIELD, "minutes", ""));
    }

    private static List<Map<String, Object>> stored(Map<String, Object> result, Faults faults) {
        return result.get(FIELD) instanceof Map<?, ?> given
                ? InstanceJson.tables(Json.fields(given, FIELD, 0, faults), faults)
                        .getOrDefault(WITHDRAWALS, List.of())
                : List.of();
    }

    private static Sheets sheets(Dataset data) {
        return Models.readTables(data, Models.of(data).tables(), new Faults(data.file()));
    }

    private static Dataset changed(Dataset data, double now, List<Map<String, Object>> withdrawals, Faults faults) {
        Sheets sheets = sheets(data);
        return withdrawn(
                RecordTable.withNeeds(RecordTable.withRoadsLost(data, sheets, now, faults), sheets, now, faults),
                withdrawals);
    }

    private static Dataset withdrawn(Dataset data, List<Map<String, Object>> withdrawals) {
        Dispatched<?> problem = (Dispatched<?>) Models.read(data);
        Dataset changed = data;
        for (Map<String, Object> row : withdrawals) {
            changed = problem.withdrawn(
                    changed,
                    Cells.textOf(row, Catalog.VEHICLE).orElse(""),
                    (int) Cells.numberOf(row, RecordTable.NUMBER).orElse(1),
                    Cells.textOf(row, Catalog.SITE).orElse(""),
                    Cells.numberOf(row, RecordTable.MINUTE).orElse(0));
        }
        return changed;
    }
}
