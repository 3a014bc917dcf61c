package org.reliefplan.domain.supplychain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/**
 * What one site can do for one vehicle type. A blank limit is infinite.
 *
 * @param block the number of periods that share {@code load} and {@code unload}
 */
public record Handling(int block, double load, double unload, double departures, double arrivals, Limit present) {
    private static final Row NO_ROW = new Row(ChainTables.HANDLING, 0, Map.of(), false);

    /** By vehicle type, then site. */
    static Handling[][] of(Sheets sheets, Clock clock, Set<String> tiers, Faults faults) {
        List<Row> rows = sheets.rows(ChainTables.HANDLING);
        Map<Row, Handling> read = new HashMap<>();
        for (Row row : rows) {
            if (row.has(ChainTables.TIER)) {
                Chain.requireTier(row.text(ChainTables.TIER), tiers, row, ChainTables.TIER, faults);
            } else if (!row.has(Catalog.SITE) && !row.faulty()) {
                faults.error(row, Catalog.SITE, "a site or a tier is needed here");
            }
            read.put(row, of(row, clock, faults));
        }
        Handling unlimited = of(NO_ROW, clock, faults);
        Map<String, List<Row>> bySite = rows.stream()
                .filter(row -> row.has(Catalog.SITE))
                .collect(Collectors.groupingBy(row -> row.text(Catalog.SITE)));
        Map<String, List<Row>> byTier = rows.stream()
                .filter(row -> !row.has(Catalog.SITE))
                .collect(Collectors.groupingBy(row -> row.text(ChainTables.TIER)));
        return sheets.rows(Catalog.VEHICLES).stream()
                .map(vehicle -> sheets.rows(Catalog.SITES).stream()
                        .map(site -> Stream.concat(
                                        bySite.getOrDefault(site.text(Catalog.ID), List.of()).stream(),
                                        byTier.getOrDefault(site.text(ChainTables.TIER), List.of()).stream())
                                .filter(row -> appliesTo(row, vehicle))
                                .findFirst()
                                .map(read::get)
                                .orElse(unlimited))
                        .toArray(Handling[]::new))
                .toArray(Handling[][]::new);
    }

    private static Handling of(Row row, Clock clock, Faults faults) {
        int block = clock.step(row, ChainTables.BLOCK_MINUTES, faults);
        double hours = block * clock.periodMinutes() / 60;
        return new Handling(
                block,
                hours * row.limit(ChainTables.LOAD_PER_HOUR),
                hours * row.limit(ChainTables.UNLOAD_PER_HOUR),
                row.limit(ChainTables.MAX_DEPARTURES),
                row.limit(ChainTables.MAX_ARRIVALS),
                Limit.of(row, ChainTables.MAX_PRESENT));
    }

    static boolean appliesTo(Row row, Row vehicle) {
        return !row.has(Catalog.VEHICLE) || row.text(Catalog.VEHICLE).equals(vehicle.text(Catalog.ID));
    }
}
