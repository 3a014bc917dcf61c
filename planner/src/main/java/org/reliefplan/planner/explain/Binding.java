package org.reliefplan.planner.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** The limits that bind: those which the plan would break if they were a little tighter. The checker itself finds them. */
final class Binding {
    private static final Pattern LIMIT = Pattern.compile(
            ".*budget|max_(?!km|minutes).*|capacity|count|seats|storage|(un)?load_per_hour|limit|max|periods|day_minutes");
    private static final double NEARLY = 0.99;

    private Binding() {}

    static List<Map<String, Object>> limits(Dataset data, Map<String, List<Map<String, Object>>> plan) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (TableUse table : Models.of(data).tables()) {
            for (Column column : table.columns()) {
                if (!table.name().equals(PinTable.NAME)
                        && (LIMIT.matcher(column.name()).matches()
                                || (table.name().equals(Catalog.SUPPLY)
                                        && column.name().equals("amount")
                                        && Models.of(data).supplyIsALimit()))) {
                    Dataset tighter = WhatIf.changed(
                            data,
                            table.name(),
                            column,
                            row -> true,
                            value -> column.type() == Column.Type.WHOLE
                                    ? value > 0 ? value - 1 : value
                                    : NEARLY * value);
                    List<Violation> broken = tighter.rows(table.name()).equals(data.rows(table.name()))
                            ? List.of()
                            : brokenBy(tighter, plan);
                    if (!broken.isEmpty()) {
                        rows.add(Dataset.row(
                                "limit",
                                table.name().equals(TableUse.SETTINGS)
                                        ? column.name()
                                        : table.name() + "." + column.name(),
                                "where",
                                Text.some(
                                        broken.stream()
                                                .map(rule -> rule.site().isEmpty() ? rule.link() : rule.site())
                                                .filter(place -> !place.isEmpty())
                                                .distinct()
                                                .toList(),
                                        6)));
                    }
                }
            }
        }
        return rows;
    }

    private static List<Violation> brokenBy(Dataset data, Map<String, List<Map<String, Object>>> plan) {
        try {
            return brokenBy(Limited.of(data, Past.NONE), plan);
        } catch (FaultyInput e) {
            // The limit is already the least that its column allows.
            return List.of();
        }
    }

    private static <P> List<Violation> brokenBy(Problem<P> problem, Map<String, List<Map<String, Object>>> plan) {
        return problem.check(problem.readPlan(plan, new Faults(""), new ArrayList<>()))
                .violations();
    }
}
