package org.reliefplan.domain.risk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.TableUse;

/** Writes a draw into an instance's tables. Every row keeps its place, so that links and needs keep their numbers. Each method changes this object and returns it. */
public final class Struck {
    private final Luck luck;
    private final Uncertainty uncertainty;
    private Dataset data;

    public Struck(Dataset data, Luck luck) {
        this.data = data;
        this.luck = luck;
        uncertainty = luck.uncertainty();
    }

    public Dataset data() {
        return data;
    }

    public Luck luck() {
        return luck;
    }

    /** Replaces each valid row of a table, from its typed and its raw form. */
    public Struck change(String table, BiFunction<Row, Map<String, Object>, Map<String, Object>> changed) {
        List<Map<String, Object>> rows = new ArrayList<>(data.rows(table));
        for (Row row : uncertainty.sheets().rows(table)) {
            int at = Math.max(0, row.position() - 1);
            rows.set(at, changed.apply(row, rows.get(at)));
        }
        data = rows.isEmpty() ? data : data.withTable(table, rows);
        return this;
    }

    /** Sets a cell in the rows of a table that pass the test. */
    public Struck set(String table, Predicate<Row> chosen, Column column, Object value) {
        return change(table, (row, cells) -> chosen.test(row) ? Dataset.withCell(cells, column.name(), value) : cells);
    }

    public Struck scale(String table, Column column, ToDoubleFunction<Row> factor) {
        return change(
                table,
                (row, cells) -> row.cell(column) instanceof Number planned && factor.applyAsDouble(row) != 1
                        ? Dataset.withCell(cells, column.name(), planned.doubleValue() * factor.applyAsDouble(row))
                        : cells);
    }

    public Struck edit(UnaryOperator<Dataset> edit) {
        data = edit.apply(data);
        return this;
    }

    public int site(Row row, Column column) {
        return uncertainty.indexOf(row.text(column));
    }

    public boolean isLost(Row row, Column column) {
        return luck.isLost(site(row, column));
    }

    public boolean isCut(Row link) {
        return luck.fails(link.position()) || isLost(link, Catalog.FROM) || isLost(link, Catalog.TO);
    }

    /** Closes the links that are cut, and changes the travel times of the others and of straight journeys. */
    public Struck roads() {
        set(Catalog.LINKS, this::isCut, Catalog.CLOSED, true);
        scale(Catalog.LINKS, Catalog.TIME_FACTOR, link -> luck.timeFactor(link.position()));
        double speed = 1 / luck.timeFactor(0);
        if (uncertainty.sheets().rows(Catalog.LINKS).isEmpty()) {
            Stream.of(TableUse.SETTINGS, Catalog.VEHICLES, "lanes")
                    .forEach(table -> scale(table, Catalog.KMH, row -> speed));
            return this;
        }
        double usual = uncertainty.sheets().settings().number(Catalog.DEFAULT_KMH, Double.NaN);
        return change(
                Catalog.VEHICLES,
                (type, cells) -> String.valueOf(type.cells().get("travels")).matches("air|water")
                                && !Double.isNaN(type.number(Catalog.KMH, usual))
                        ? Dataset.withCell(cells, Catalog.KMH.name(), speed * type.number(Catalog.KMH, usual))
                        : cells);
    }

    public Struck demand() {
        return change(
                Catalog.DEMAND,
                (row, cells) -> Dataset.withCell(
                        cells,
                        Catalog.AMOUNT.name(),
                        luck.demand(site(row, Catalog.SITE), row.text(Catalog.ITEM), row.number(Catalog.AMOUNT))));
    }

    public Struck supply() {
        return change(
                Catalog.SUPPLY,
                (row, cells) -> Dataset.withCell(
                        cells,
                        Catalog.AMOUNT.name(),
                        luck.supply(site(row, Catalog.SITE), row.text(Catalog.ITEM), row.number(Catalog.AMOUNT))));
    }

    /** For a plan that must also hold with the planned supply. */
    public Struck supplyAtMostPlanned() {
        return scale(
                Catalog.SUPPLY,
                Catalog.AMOUNT,
                row -> Math.min(
                        1,
                        luck.supply(site(row, Catalog.SITE), row.text(Catalog.ITEM), row.number(Catalog.AMOUNT))
                                / Tolerances.positive(row.number(Catalog.AMOUNT))));
    }

    /** Takes the lost vehicles out of a table that counts them. They are numbered through its rows, within the type that a column names. */
    public Struck vehicles(String table, Column type, Column count) {
        Map<String, Integer> counted = new HashMap<>();
        return change(table, (row, cells) -> {
            int many = (int) row.number(count, 0);
            if (many <= 0) {
                return cells;
            }
            int last = counted.merge(row.text(type), many, Integer::sum);
            return Dataset.withCell(
                    cells,
                    count.name(),
                    isLost(row, Catalog.SITE)
                            ? 0L
                            : IntStream.rangeClosed(last - many + 1, last)
                                    .filter(number -> !luck.isLost(Asset.vehicle(row.text(type), number)))
                                    .count());
        });
    }

    /** A draw can make a forced decision or a limit on a group impossible to keep. What is forbidden stays so. */
    public Struck unforced() {
        List<Map<String, Object>> kept = uncertainty.sheets().rows(PinTable.NAME).stream()
                .filter(pin -> pin.text(PinTable.PIN).equals("forbid")
                        && !pin.text(PinTable.DECISION).equals("other_moves"))
                .map(pin -> data.rows(PinTable.NAME).get(pin.position() - 1))
                .toList();
        data = data.withTable(PinTable.NAME, kept).withTable(LimitTable.NAME, List.of());
        return this;
    }

    /** Pins the opening of a site, with any further cells of the pin. */
    public Struck pinOpening(boolean forced, String site, Object... namesAndValues) {
        Map<String, Object> pin = Dataset.row("pin", forced ? "force" : "forbid", "decision", "opening", "site", site);
        pin.putAll(Dataset.row(namesAndValues));
        data = data.withRow(PinTable.NAME, pin);
        return this;
    }

    /** The solvers are not to serve the lost sites, whose needs still count. */
    public Remainder remainder(double... sunk) {
        Dataset toScore = data;
        return new Remainder(
                toScore, set(Catalog.DEMAND, need -> isLost(need, Catalog.SITE), Catalog.AMOUNT, 0).data, sunk);
    }
}
