package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/**
 * What has been done by a minute, and where the vehicles stand. With the instance and its records it gives the instance
 * of all that is left.
 *
 * @param met rows with the {@code row} of demand and the {@code amount} that it has had
 * @param taken rows with a {@code site}, an {@code item} and the {@code amount} that has left its supply
 */
public record Situation(
        double now,
        List<Map<String, Object>> met,
        List<Map<String, Object>> taken,
        List<Map<String, Object>> underway,
        List<Map<String, Object>> cargo) {
    static final Column ROW = Column.whole("row", "", "");
    static final Column AMOUNT = Catalog.AMOUNT.signed();

    public Map<String, Object> fields() {
        return Dataset.row(
                "now", now, "met", met, "taken", taken, DeliveryTables.UNDERWAY, underway, DeliveryTables.CARGO, cargo);
    }

    /** Needs are less what they have had, supply is less what has left it, and no vehicle is free before now. */
    public Dataset applyTo(Dataset data, Faults faults) {
        Sheets sheets = Models.readTables(data, DeliveryTables.ALL, new Faults(""));
        Items items = new Items(sheets, new Faults(""));
        List<Map<String, Object>> fleet = new ArrayList<>(data.rows(Catalog.FLEET));
        for (Row row : sheets.rows(Catalog.FLEET)) {
            double free =
                    Math.min(row.limit(DeliveryTables.FREE_UNTIL), Math.max(now, row.number(DeliveryTables.FREE_FROM)));
            fleet.set(
                    row.position() - 1,
                    Dataset.withCell(fleet.get(row.position() - 1), DeliveryTables.FREE_FROM.name(), free));
        }
        Dataset left = RecordTable.withRoadsLost(data, sheets, now, faults)
                .withTable(Catalog.FLEET, fleet)
                .withTable(Catalog.DEMAND, demandLeft(data, sheets, items, faults))
                .withTable(DeliveryTables.UNDERWAY, underway)
                .withTable(DeliveryTables.CARGO, cargo)
                .withTable(RecordTable.NAME, List.of());
        return sheets.has(Catalog.SUPPLY) ? left.withTable(Catalog.SUPPLY, supplyLeft(data, sheets, items)) : left;
    }

    /** A rise is a new row at the end, so that every row keeps its place. */
    private List<Map<String, Object>> demandLeft(Dataset data, Sheets sheets, Items items, Faults faults) {
        List<Map<String, Object>> rows = new ArrayList<>(data.rows(Catalog.DEMAND));
        List<Row> changes = RecordTable.until(sheets, RecordTable.NEED, now);
        for (Row change : changes) {
            if (!change.has(Catalog.ITEM) && items.ids().size() > 1) {
                faults.error(change, Catalog.ITEM, "a value is needed here, as there are several items");
            } else if (change.number(RecordTable.AMOUNT) > 0) {
                rows.add(Dataset.row(
                        "site",
                        change.text(Catalog.SITE),
                        "item",
                        items.ids().get(items.indexOf(change)),
                        "amount",
                        change.number(RecordTable.AMOUNT),
                        "minute",
                        change.number(RecordTable.MINUTE)));
            }
        }
        for (Map<String, Object> had : met) {
            int row = (int) Cells.numberOf(had, ROW).orElse(0) - 1;
            if (row < 0
                    || row >= rows.size()
                    || !Cells.textOf(rows.get(row), Catalog.SITE).equals(Cells.textOf(had, Catalog.SITE))) {
                faults.error(
                        Catalog.DEMAND,
                        row + 1,
                        "",
                        null,
                        "is not the need of " + had.get("site")
                                + " that was delivered to; keep the rows of demand in their order, and put changes in records");
            } else {
                reduce(rows, row, Cells.numberOf(had, AMOUNT).orElse(0));
            }
        }
        for (Row change : changes) {
            double fall = -change.number(RecordTable.AMOUNT);
            for (int row = rows.size() - 1; row >= 0 && fall > 0; row--) {
                fall -= isFor(
                                rows.get(row),
                                change.text(Catalog.SITE),
                                items.ids().get(items.indexOf(change)))
                        ? reduce(rows, row, fall)
                        : 0;
            }
        }
        return rows;
    }

    private static boolean isFor(Map<String, Object> row, String site, String item) {
        return Cells.textOf(row, Catalog.SITE).orElse("").equals(site)
                && Cells.textOf(row, Catalog.ITEM).orElse(item).equals(item);
    }

    /** Returns how much the row had to give. */
    private static double reduce(List<Map<String, Object>> rows, int row, double by) {
        double amount = Cells.numberOf(rows.get(row), Catalog.AMOUNT).orElse(0);
        rows.set(row, Dataset.withCell(rows.get(row), Catalog.AMOUNT.name(), Numbers.tidy(Math.max(0, amount - by))));
        return Math.min(amount, by);
    }

    private List<Map<String, Object>> supplyLeft(Dataset data, Sheets sheets, Items items) {
        List<Map<String, Object>> rows = new ArrayList<>(data.rows(Catalog.SUPPLY));
        List<Row> byTime = sheets.rows(Catalog.SUPPLY).stream()
                .sorted(Comparator.comparingDouble(row -> row.number(DeliveryTables.COMES)))
                .toList();
        for (Map<String, Object> store : taken) {
            String site = Cells.textOf(store, Catalog.SITE).orElse("");
            String item = Cells.textOf(store, Catalog.ITEM).orElse(items.ids().get(0));
            double left = Cells.numberOf(store, AMOUNT).orElse(0);
            if (left < 0) {
                rows.add(Dataset.row("site", site, "item", item, "amount", -left));
            }
            for (Row row : byTime) {
                left -= left > 0 && isFor(rows.get(row.position() - 1), site, item)
                        ? reduce(rows, row.position() - 1, left)
                        : 0;
            }
        }
        return rows;
    }
}
