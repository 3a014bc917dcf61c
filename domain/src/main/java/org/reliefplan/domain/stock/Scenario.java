package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** One disaster: its demand, and the sites and links as it leaves them. */
public final class Scenario {
    /** What one site needs of one item. */
    public record Need(int site, int item, double amount) {}

    private final int index;
    private final Row row;
    private final String id;
    private final double probability;
    private final List<Row> sites;
    private final List<Need> needs;
    private final Map<Long, Double> amounts = new TreeMap<>();
    private final Routes routes;
    private final Facilities hubs;

    Scenario(
            int index,
            Row row,
            Sheets sheets,
            Map<String, List<Row>> own,
            Routes plain,
            Items items,
            Pins pins,
            Faults faults) {
        this.index = index;
        this.row = row;
        id = row.text(Catalog.ID);
        probability = row.number(StockTables.PROBABILITY);
        Network network = plain.network();
        own.getOrDefault(Catalog.DEMAND, List.of())
                .forEach(need -> amounts.merge(
                        key(network.indexOf(need.text(Catalog.SITE)), items.indexOf(need)),
                        need.number(Catalog.AMOUNT),
                        Double::sum));
        needs = amounts.entrySet().stream()
                .filter(need -> need.getValue() > 0)
                .map(need -> new Need((int) (need.getKey() >> 32), need.getKey().intValue(), need.getValue()))
                .toList();
        Map<String, List<Row>> tables = new HashMap<>(sheets.tables());
        sites = new ArrayList<>(sheets.rows(Catalog.SITES));
        for (Row impact : own.getOrDefault(StockTables.SITE_IMPACTS, List.of())) {
            int site = network.indexOf(impact.text(Catalog.SITE));
            sites.set(site, changed(sites.get(site), impact));
        }
        tables.put(Catalog.SITES, sites);
        List<Row> linkImpacts = own.getOrDefault(StockTables.LINK_IMPACTS, List.of());
        if (!linkImpacts.isEmpty() && sheets.has(Catalog.LINKS)) {
            tables.put(
                    Catalog.LINKS,
                    sheets.rows(Catalog.LINKS).stream()
                            .map(link -> linkImpacts.stream()
                                    .filter(impact -> hits(impact, link))
                                    .reduce(link, Scenario::changed))
                            .toList());
        }
        linkImpacts.stream()
                .filter(impact -> sheets.rows(Catalog.LINKS).stream().noneMatch(link -> hits(impact, link)))
                .forEach(impact -> faults.error(impact, Catalog.TO, "no link joins these two sites"));
        Sheets struck = new Sheets(tables);
        routes = linkImpacts.isEmpty() ? plain : new Routes(struck, new Network(struck, new Faults("")), items);
        hubs = Facilities.of(struck, "hub", pins, id());
    }

    private static long key(int site, int item) {
        return ((long) site << 32) + item;
    }

    private static boolean hits(Row impact, Row link) {
        BiPredicate<Column, Column> joins =
                (from, to) -> impact.text(Catalog.FROM).equals(link.text(from))
                        && impact.text(Catalog.TO).equals(link.text(to));
        return joins.test(Catalog.FROM, Catalog.TO)
                || (!link.flag(Catalog.ONE_WAY) && joins.test(Catalog.TO, Catalog.FROM));
    }

    private static Row changed(Row row, Row impact) {
        Map<String, Object> cells = new HashMap<>(row.cells());
        impact.cells().forEach((column, value) -> {
            if (!(value instanceof String)) {
                cells.put(column, value);
            }
        });
        return new Row(row.table(), row.position(), cells, row.faulty());
    }

    public int index() {
        return index;
    }

    public String id() {
        return id;
    }

    public Row row() {
        return row;
    }

    public double probability() {
        return probability;
    }

    public List<Need> needs() {
        return needs;
    }

    public double demand(int site, int item) {
        return amounts.getOrDefault(key(site, item), 0.0);
    }

    public double demand(int item) {
        return needs.stream()
                .filter(need -> need.item() == item)
                .mapToDouble(Need::amount)
                .sum();
    }

    public double usable(int site) {
        return sites.get(site).number(StockTables.USABLE);
    }

    public Routes routes() {
        return routes;
    }

    public Facilities hubs() {
        return hubs;
    }
}
