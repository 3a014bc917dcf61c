package org.reliefplan.planner.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.supplychain.ChainTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.solve.ModelDefinition;

/** One thing that a sweep can vary. */
public interface Knob {

    /** The data with this value; complains if the value is not of the right kind. */
    Dataset turned(Dataset data, String value, Consumer<String> complain);

    /** By name: every setting, every goal's numbers, every numeric column, and the short names for some of those. */
    static Map<String, Knob> allOf(Dataset data) {
        Model model = Models.of(data);
        Map<String, Knob> knobs = new LinkedHashMap<>();
        for (TableUse table : model.tables()) {
            for (Column column : table.columns()) {
                boolean numeric = column.type() == Column.Type.NUMBER || column.type() == Column.Type.WHOLE;
                if (table.name().equals(TableUse.SETTINGS)) {
                    knobs.put(
                            column.name(),
                            (in, value, complain) -> in.withSetting(column.name(), typed(value, numeric)));
                } else if (numeric && table.name().equals(Catalog.GOALS)) {
                    model.goals()
                            .forEach(goal -> knobs.put(
                                    goal + "." + column.name(),
                                    (in, value, complain) -> withGoal(in, goal, column, typed(value, true), complain)));
                } else if (numeric
                        && (column.range().min() >= 0 || column.name().equals(Catalog.COUNT.name()))) {
                    knobs.put(table.name() + "." + column.name(), scaling(table.name(), column));
                }
            }
        }
        Map.of(
                        "demand",
                        "demand.amount",
                        "supply",
                        "supply.amount",
                        "fleet",
                        "fleet.count",
                        "capacity",
                        "vehicles.capacity")
                .forEach((brief, full) -> {
                    if (knobs.containsKey(full)) {
                        knobs.put(brief, knobs.get(full));
                    }
                });
        knobs.put("speed", (in, value, complain) -> faster(in, factor(value, complain)));
        if (ModelDefinition.of(data) instanceof KnobSource own) {
            knobs.putAll(own.knobs(data));
        }
        return knobs;
    }

    static Object typed(String value, boolean numeric) {
        return Values.number(value)
                .filter(number -> numeric)
                .<Object>map(BigDecimal::doubleValue)
                .orElse(value);
    }

    /** With no table, all goals of some models count. */
    static List<Map<String, Object>> goalRows(Dataset data) {
        boolean allByDefault =
                Models.of(data).countsAllGoalsByDefault() && !data.tables().containsKey(Catalog.GOALS);
        return allByDefault
                ? Models.of(data).goals().stream()
                        .map(each -> Dataset.row(Catalog.GOAL.name(), each))
                        .toList()
                : data.rows(Catalog.GOALS);
    }

    static Dataset withGoal(Dataset data, String goal, Column column, Object value, Consumer<String> complain) {
        List<Map<String, Object>> rows = new ArrayList<>(goalRows(data));
        int at = rows.stream()
                .map(row -> Text.keyword(String.valueOf(row.get(Catalog.GOAL.name()))))
                .toList()
                .indexOf(goal);
        if (at < 0) {
            complain.accept("the instance has no " + goal + " goal; add it to the goals table first");
            return data;
        }
        rows.set(at, Dataset.withCell(rows.get(at), column.name(), value));
        return data.withTable(Catalog.GOALS, rows);
    }

    static Knob scaling(String table, Column column) {
        return (data, value, complain) -> {
            if (data.rows(table).stream()
                    .allMatch(row -> Cells.numberOf(row, column).isEmpty())) {
                complain.accept("the instance has no " + column.name() + " in " + table + " to scale");
            }
            return scaled(data, table, column, factor(value, complain));
        };
    }

    static double factor(String value, Consumer<String> complain) {
        Optional<BigDecimal> factor = Values.number(value).filter(number -> number.signum() >= 0);
        if (factor.isEmpty()) {
            complain.accept("\"" + value + "\" is not a factor such as 0.5 or 50%");
        }
        return factor.map(BigDecimal::doubleValue).orElse(1.0);
    }

    /** Whole numbers are rounded so that their total scales too, even where each row is 1. */
    static Dataset scaled(Dataset data, String table, Column column, double factor) {
        double[] owed = {0};
        return data.withNumbers(table, column, old -> {
            double value = column.type() == Column.Type.WHOLE ? Math.floor(old * factor + owed[0] + 0.5) : old * factor;
            owed[0] += old * factor - value;
            return Numbers.tidy(value);
        });
    }

    private static Dataset faster(Dataset data, double factor) {
        Dataset faster = scaled(data, Catalog.LINKS, Catalog.MINUTES, 1 / factor);
        for (String table : List.of(TableUse.SETTINGS, Catalog.LINKS, Catalog.VEHICLES, ChainTables.LANES)) {
            faster = scaled(faster, table, Catalog.KMH, factor);
        }
        return faster;
    }
}
