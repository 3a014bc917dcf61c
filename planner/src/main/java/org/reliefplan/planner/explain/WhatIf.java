package org.reliefplan.planner.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.planner.solve.RepairBudget;

/** One more of something. */
record WhatIf(String words, Dataset data) {
    private static final double TENTH_MORE = 1.1;
    private static final int MOST_FLEET_ROWS = 6;

    static List<WhatIf> allOf(Dataset data) {
        Model model = Models.of(data);
        List<WhatIf> whatIfs = new ArrayList<>();
        for (TableUse table : model.tables()) {
            for (Column column : table.columns()) {
                List<Map<String, Object>> rows = data.rows(table.name());
                int[] given = IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).containsKey(column.name())
                                && Cells.numberOf(rows.get(row), column).orElse(-1) >= 0)
                        .toArray();
                BiFunction<Integer, DoubleUnaryOperator, Dataset> raised =
                        (row, more) -> changed(data, table.name(), column, each -> each == row, more);
                Function<Integer, String> own = row -> Cells.textOf(rows.get(row), Catalog.ID)
                        .or(() -> Cells.textOf(rows.get(row), Catalog.VEHICLE))
                        .orElse("");
                Optional<RepairBudget> repairs = RepairBudget.named(column.name(), data);
                for (int row : IntStream.of(given).limit(MOST_FLEET_ROWS).toArray()) {
                    if (column.name().equals("count")
                            && Set.of(Catalog.FLEET, Catalog.VEHICLES).contains(table.name())) {
                        whatIfs.add(new WhatIf(
                                "one more " + own.apply(row)
                                        + Cells.textOf(rows.get(row), Catalog.SITE)
                                                .map(site -> " at " + site)
                                                .orElse(""),
                                raised.apply(row, count -> count + 1)));
                    } else if (column.name().equals("max_open") || column.name().equals("max_depots")) {
                        whatIfs.add(new WhatIf(
                                ("one more site "
                                        + (own.apply(row).isEmpty()
                                                ? "(" + column.name() + ")"
                                                : "of " + own.apply(row))),
                                raised.apply(row, most -> most + 1)));
                    } else if (repairs.isPresent()) {
                        whatIfs.add(new WhatIf(
                                "one more repair",
                                raised.apply(
                                        row, budget -> budget + repairs.get().usualRepair(data))));
                    } else if (column.name().endsWith("budget")) {
                        whatIfs.add(new WhatIf(
                                "10% more " + column.name(), raised.apply(row, budget -> budget * TENTH_MORE)));
                    }
                }
                if (given.length > 0
                        && Models.of(data).supplyIsALimit()
                        && Set.of("supply.amount", "sites.capacity", "sizes.capacity", "items.max_stock")
                                .contains(table.name() + "." + column.name())) {
                    whatIfs.add(new WhatIf(
                            "10% more "
                                    + (table.name().equals(Catalog.SUPPLY)
                                            ? "supply"
                                            : column.name() + " in " + table.name()),
                            changed(data, table.name(), column, row -> true, value -> value * TENTH_MORE)));
                }
            }
        }
        return whatIfs;
    }

    static Dataset changed(Dataset data, String table, Column column, IntPredicate chosen, DoubleUnaryOperator change) {
        List<Map<String, Object>> rows = data.rows(table);
        return data.withTable(
                table,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> !chosen.test(row) || !rows.get(row).containsKey(column.name())
                                ? rows.get(row)
                                : Cells.numberOf(rows.get(row), column).stream()
                                        .mapToObj(value -> Dataset.withCell(
                                                rows.get(row),
                                                column.name(),
                                                Numbers.tidy(change.applyAsDouble(value))))
                                        .findFirst()
                                        .orElse(rows.get(row)))
                        .toList());
    }
}
