package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** The table {@code disasters}: people affected, in place of scenarios and their demand. */
public final class Disasters {
    public static final String NAME = "disasters";
    static final Column ID = Column.text("id", "The disaster. One that strikes several sites has a row for each.");
    static final Column PEOPLE = Column.number("people", "people", "How many are affected there.");
    static final Column PROBABILITY = Column.share("probability", "The chance of the disaster, in its first row.")
            .ifBlank("an equal share of what the others leave");
    static final Column PEOPLE_PER_UNIT = Column.number(
                    "people_per_unit", "people", "How many of the people in `disasters` one unit serves.")
            .positive()
            .orElse(1.0);
    static final TableUse TABLE =
            TableUse.accepts(NAME, ID, Catalog.SITE, PEOPLE).with(PROBABILITY);

    private Disasters() {}

    /** With the scenarios and the demand that the disasters come to. A row with a fault is left for the reader to report. */
    static Dataset spelledOut(Dataset data, Faults faults) {
        if (data.rows(NAME).isEmpty()) {
            return data;
        }
        if (!data.rows(Catalog.DEMAND).isEmpty()) {
            faults.warning(NAME, 0, "", null, "ignored, because there is a table demand");
            return data.withTable(NAME, List.of());
        }
        Sheets sheets = Models.readTables(
                data,
                List.of(
                        Catalog.SITE_TABLE,
                        TABLE,
                        TableUse.accepts(Catalog.ITEMS, Catalog.ID)
                                .keyedBy(Catalog.ID)
                                .with(PEOPLE_PER_UNIT)),
                new Faults(""));
        Map<String, Row> first = new LinkedHashMap<>();
        List<Map<String, Object>> demand = new ArrayList<>();
        Items items = new Items(sheets, new Faults(""));
        for (Row row : sheets.rows(NAME)) {
            first.putIfAbsent(row.text(ID), row);
            IntStream.range(0, items.ids().size())
                    .forEach(item -> demand.add(Dataset.row(
                            "scenario",
                            row.text(ID),
                            "site",
                            row.text(Catalog.SITE),
                            "item",
                            items.ids().get(item),
                            "amount",
                            Numbers.tidy(row.number(PEOPLE) / items.row(item).number(PEOPLE_PER_UNIT)))));
        }
        double left = 1
                - first.values().stream()
                        .mapToDouble(row -> row.number(PROBABILITY, 0))
                        .sum();
        if (left < -0.001) {
            faults.error(
                    NAME, 0, PROBABILITY.name(), Numbers.tidy(1 - left), "the probabilities must add up to at most 1");
            faults.throwIfAny();
        }
        double each = Math.max(0, left)
                / (double) Math.max(
                        1,
                        first.values().stream()
                                .filter(row -> !row.has(PROBABILITY))
                                .count());
        return data.withTable(Catalog.DEMAND, demand)
                .withTable(
                        StockTables.SCENARIOS,
                        first.values().stream()
                                .map(row ->
                                        Dataset.row("id", row.text(ID), "probability", row.number(PROBABILITY, each)))
                                .toList());
    }
}
