package org.reliefplan.domain.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.reliefplan.domain.table.Faults;

/** A problem with more rules than the one inside it, and the same plans. */
public interface ProblemWrapper<P> extends Problem<P> {
    Problem<P> inner();

    @Override
    default List<String> levelNames() {
        return inner().levelNames();
    }

    @Override
    default OptionalDouble ceiling(int level) {
        return inner().ceiling(level);
    }

    @Override
    default P idlePlan() {
        return inner().idlePlan();
    }

    @Override
    default List<Conflict> evidentConflicts() {
        return inner().evidentConflicts();
    }

    @Override
    default Map<String, List<Map<String, Object>>> writePlan(P plan) {
        return inner().writePlan(plan);
    }

    @Override
    default Map<String, List<Map<String, Object>>> decisionTables(P plan) {
        return inner().decisionTables(plan);
    }

    @Override
    default Map<String, List<Map<String, Object>>> options() {
        return inner().options();
    }

    @Override
    default P readPlan(Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return inner().readPlan(tables, faults, violations);
    }

    @Override
    default Report report(P plan) {
        return inner().report(plan);
    }

    @Override
    default List<Track> tracks(P plan) {
        return inner().tracks(plan);
    }

    @Override
    default List<Charge> charges(P plan) {
        return inner().charges(plan);
    }

    /** The inner trimming knows none of the added rules. The openings and repairs that those need come back, or else all does. */
    @Override
    default P trimmed(P plan) {
        double[] levels = check(plan).levels();
        Predicate<P> holds = other -> {
            Evaluation found = check(other);
            return found.valid() && Levels.compare(found.levels(), levels) <= 0;
        };
        P lean = inner().trimmed(plan);
        if (holds.test(lean)) {
            return lean;
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>(writePlan(lean));
        Map<String, List<Map<String, Object>>> before = writePlan(plan);
        Map<String, List<Map<String, Object>>> dropped = new LinkedHashMap<>();
        for (String table : options().keySet()) {
            List<Map<String, Object>> all = before.getOrDefault(table, List.of());
            dropped.put(
                    table,
                    all.stream()
                            .filter(row ->
                                    !tables.getOrDefault(table, List.of()).contains(row))
                            .toList());
            tables.put(table, all);
        }
        Supplier<P> read = () -> readPlan(tables, new Faults(""), new ArrayList<>());
        if (!holds.test(read.get())) {
            return plan;
        }
        dropped.forEach((table, rows) -> rows.forEach(row -> {
            List<Map<String, Object>> with = tables.getOrDefault(table, List.of());
            tables.put(table, with.stream().filter(other -> !other.equals(row)).toList());
            if (!holds.test(read.get())) {
                tables.put(table, with);
            }
        }));
        return read.get();
    }
}
