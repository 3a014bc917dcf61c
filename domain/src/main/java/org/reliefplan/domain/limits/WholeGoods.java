package org.reliefplan.domain.limits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ProblemWrapper;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;

/**
 * A problem in which some goods come only in whole units. The one inside it lets them be split.
 *
 * @param isWhole by the id of an item, which is empty in a model without items
 */
public record WholeGoods<P>(Problem<P> inner, Predicate<String> isWhole) implements ProblemWrapper<P> {
    private static final List<String> AMOUNTS = List.of("amount", "load");

    /** The problem itself, where nothing is marked or its model sees to that. */
    public static <P> Problem<P> around(Dataset data, Problem<P> problem) {
        if (Stream.of(TableUse.SETTINGS, Catalog.ITEMS)
                        .flatMap(table -> data.rows(table).stream())
                        .noneMatch(row -> Cells.textOf(row, Catalog.WHOLE).isPresent())
                || Models.of(data).keepsGoodsWhole()) {
            return problem;
        }
        boolean unlessSaid = data.rows(TableUse.SETTINGS).stream().anyMatch(row -> isMarked(row, false));
        Map<String, Boolean> marks = new HashMap<>();
        data.rows(Catalog.ITEMS)
                .forEach(row -> marks.put(Cells.textOf(row, Catalog.ID).orElse(""), isMarked(row, unlessSaid)));
        return unlessSaid || marks.containsValue(true)
                ? new WholeGoods<>(problem, item -> marks.getOrDefault(item, unlessSaid))
                : problem;
    }

    private static boolean isMarked(Map<String, Object> row, boolean ifBlank) {
        return Cells.textOf(row, Catalog.WHOLE)
                .flatMap(text -> Cells.parsed(text, Catalog.WHOLE))
                .map(Boolean.TRUE::equals)
                .orElse(ifBlank);
    }

    /** The cell of a plan's row that must be a whole number. */
    private Optional<String> wholeCell(Map<String, Object> row) {
        return !isWhole.test(String.valueOf(row.getOrDefault("item", "")))
                ? Optional.empty()
                : AMOUNTS.stream()
                        .filter(column -> row.get(column) instanceof Number)
                        .findFirst();
    }

    /** Itineraries only share out the moves, and may give a load by its size. */
    private Map<String, List<Map<String, Object>>> amountTables(P plan) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>(decisionTables(plan));
        tables.remove("itineraries");
        return tables;
    }

    private static double amount(Map<String, Object> row, String column) {
        return ((Number) requireNonNull(row.get(column))).doubleValue();
    }

    @Override
    public Evaluation check(P plan) {
        Evaluation found = inner.check(plan);
        List<Violation> violations = new ArrayList<>(found.violations());
        amountTables(plan).forEach((table, rows) -> {
            for (int position = 1; position <= rows.size(); position++) {
                Map<String, Object> row = rows.get(position - 1);
                double amount =
                        wholeCell(row).map(column -> amount(row, column)).orElse(0.0);
                double part = Math.abs(amount - Math.rint(amount));
                if (part > Tolerances.EQUALITY) {
                    violations.add(Violation.overall(
                            "whole",
                            part,
                            "row " + position + " of " + table + " has " + Numbers.plain(amount)
                                    + (row.containsKey("item") ? " of " + row.get("item") : "")
                                    + ", which cannot be split"));
                }
            }
        });
        return new Evaluation(found.levels(), found.measures(), violations);
    }

    /** With every amount of whole goods rounded down. That may break other rules. */
    public P roundedDown(P plan) {
        Map<String, List<Map<String, Object>>> tables = amountTables(plan);
        tables.replaceAll((table, rows) -> rows.stream()
                .map(row -> wholeCell(row)
                        .map(column -> Dataset.withCell(
                                row, column, Math.floor(amount(row, column) + Tolerances.SOLVER_SLACK)))
                        .orElse(row))
                .toList());
        return readPlan(tables, new Faults(""), new ArrayList<>());
    }

    @Override
    public Problem<P> variant(String name) {
        return new WholeGoods<>(inner.variant(name), isWhole);
    }
}
