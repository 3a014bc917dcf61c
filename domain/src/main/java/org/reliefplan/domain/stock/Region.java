package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Ways;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** The data of a stock model. */
public final class Region {
    private final StockModel model;
    private final Row settings;
    private final Routes routes;
    private final Items items;
    private final List<String> itemIds;
    private final Pins pins;
    private final Facilities warehouses;
    private final List<Scenario> scenarios = new ArrayList<>();
    private final List<Row> bands;
    private final double[][] held;
    private final double[][] least;

    Region(StockModel model, Sheets sheets, Faults faults) {
        this.model = model;
        settings = sheets.settings();
        Network network = new Network(sheets, faults);
        items = new Items(sheets, faults);
        itemIds = items.ids();
        routes = new Routes(sheets, network, items);
        pins = new Pins(
                sheets,
                network,
                faults,
                Pin.Decision.OPENING,
                model == StockModel.RELIABILITY ? Pin.Decision.MOVE : Pin.Decision.ASSIGNMENT);
        pins.warnOfMinutes(faults);
        pins.forced(Pin.Decision.MOVE)
                .forEach(pin -> faults.error(
                        pin.row(), PinTable.PIN, "goods have no least amount, so a shipment can only be forbidden"));
        warehouses = Facilities.of(sheets, "warehouse", pins, "");
        bands = sheets.rows(StockTables.BANDS).stream()
                .sorted(Comparator.comparingDouble((Row band) -> band.limit(StockTables.UP_TO_MINUTES))
                        .thenComparing(band -> !band.has(Catalog.ITEM)))
                .toList();
        held = new double[network.size()][itemIds.size()];
        least = new double[network.size()][itemIds.size()];
        report(sheets, faults);
        faults.throwIfAny();
        sheets.rows(StockTables.STOCK)
                .forEach(row -> held[network.indexOf(row.text(Catalog.SITE))][items.indexOf(row)] +=
                        row.number(Catalog.AMOUNT));
        readLeast(sheets, faults);
        Map<String, Map<String, List<Row>>> own = Stream.of(
                        Catalog.DEMAND, StockTables.SITE_IMPACTS, StockTables.LINK_IMPACTS)
                .flatMap(table -> sheets.rows(table).stream())
                .collect(Collectors.groupingBy(
                        row -> row.text(StockTables.SCENARIO), Collectors.groupingBy(Row::table)));
        for (Row row : sheets.rows(StockTables.SCENARIOS)) {
            scenarios.add(new Scenario(
                    scenarios.size(),
                    row,
                    sheets,
                    own.getOrDefault(row.text(Catalog.ID), Map.of()),
                    routes,
                    items,
                    pins,
                    faults));
        }
        faults.throwIfAny();
    }

    private void readLeast(Sheets sheets, Faults faults) {
        double[] sums = new double[itemIds.size()];
        for (Row row : sheets.rows(StockTables.STOCK)) {
            int item = items.indexOf(row);
            boolean fitted = !Levels.exceeds(sums[item], held(item));
            least[network().indexOf(row.text(Catalog.SITE))][item] += row.number(StockTables.LEAST);
            sums[item] += row.number(StockTables.LEAST);
            if (fitted && Levels.exceeds(sums[item], held(item))) {
                faults.error(
                        row,
                        StockTables.LEAST,
                        "takes the least stocks of " + itemIds.get(item) + " past the " + Numbers.plain(held(item))
                                + " that all depots hold");
            }
        }
    }

    private void report(Sheets sheets, Faults faults) {
        Network network = routes.network();
        List<Row> sites = sheets.rows(Catalog.SITES);
        IntPredicate isHub = site -> model == StockModel.TWO_ECHELON
                && sites.get(site).text(Catalog.ROLE).equals("hub");
        warehouses.report(sheets, "warehouse", pins, isHub, faults);
        if (model == StockModel.TWO_ECHELON
                && faults.errorCount() == 0
                && IntStream.range(0, sites.size()).noneMatch(isHub)) {
            faults.error(Catalog.SITES, 0, Catalog.ROLE.name(), null, "no site has the role hub");
        }
        double[] demand = network.amounts(sheets.rows(Catalog.DEMAND));
        boolean charged =
                IntStream.range(0, itemIds.size()).anyMatch(item -> item(item, StockTables.COST_PER_UNIT_KM) > 0);
        boolean limited = IntStream.range(0, itemIds.size())
                .anyMatch(item -> items.row(item).has(StockTables.MAX_AVERAGE_KM));
        Ways.report(
                sheets,
                network,
                site -> demand[site] > 0 || warehouses.has(site) || isHub.test(site),
                link -> limited || (charged && !link.row().has(StockTables.LINK_COST)),
                settings.has(StockTables.MAX_MINUTES)
                        || bands.stream().anyMatch(band -> band.has(StockTables.UP_TO_MINUTES)),
                faults);
        double sum = sheets.rows(StockTables.SCENARIOS).stream()
                .mapToDouble(row -> row.number(StockTables.PROBABILITY))
                .sum();
        if (sum > 1.001) {
            faults.error(
                    StockTables.SCENARIOS,
                    0,
                    StockTables.PROBABILITY.name(),
                    Numbers.tidy(sum),
                    "the probabilities must add up to at most 1");
        }
        for (Row row : sheets.rows(StockTables.STOCK)) {
            if (!warehouses.has(network.indexOf(row.text(Catalog.SITE)))) {
                faults.error(row, Catalog.SITE, "only a warehouse holds stock");
            } else if (!row.faulty()
                    && (row.has(Catalog.ITEM) ? !itemIds.contains(row.text(Catalog.ITEM)) : itemIds.size() > 1)) {
                faults.error(row, Catalog.ITEM, "must be one of " + Text.some(itemIds, 10));
            }
        }
        if (model != StockModel.COVERAGE
                && sheets.rows(StockTables.STOCK).isEmpty()
                && setting(StockTables.RELIABILITY) == 0
                && IntStream.range(0, itemIds.size()).allMatch(item -> item(item, StockTables.SHORTAGE_COST) == 0)) {
            faults.warning(
                    Catalog.ITEMS,
                    0,
                    StockTables.SHORTAGE_COST.name(),
                    null,
                    "a shortage costs nothing, so the best plan is to stock nothing");
        }
    }

    public StockModel model() {
        return model;
    }

    public Network network() {
        return routes.network();
    }

    /** As they are before any disaster. */
    public Routes routes() {
        return routes;
    }

    public Pins pins() {
        return pins;
    }

    public Facilities warehouses() {
        return warehouses;
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    public List<String> items() {
        return itemIds;
    }

    public Row item(int item) {
        return items.row(item);
    }

    /** A blank limit is infinite. */
    public double item(int item, Column column) {
        return items.row(item).limit(column);
    }

    public double setting(Column column) {
        return settings.limit(column);
    }

    public String id(int site) {
        return network().site(site).id();
    }

    /** From the {@code stock} table. */
    public double held(int site, int item) {
        return held[site][item];
    }

    public double held(int item) {
        return Stream.of(held).mapToDouble(site -> site[item]).sum();
    }

    /** What a warehouse must hold where the stock is placed anew with the same totals. */
    public double least(int site, int item) {
        return keepsTotals() && !keepsStockInPlace() ? least[site][item] : 0;
    }

    /** Today's stock, after those with more than their least have topped up those with less. */
    public double heldWithLeast(int site, int item) {
        double lacking = warehouses.list().stream()
                .mapToDouble(each -> Math.max(0, least(each.site(), item) - held[each.site()][item]))
                .sum();
        double spare = warehouses.list().stream()
                .mapToDouble(each -> Math.max(0, held[each.site()][item] - least(each.site(), item)))
                .sum();
        return least(site, item)
                + Math.max(0, held[site][item] - least(site, item)) * (lacking == 0 ? 1 : 1 - lacking / spare);
    }

    public boolean keepsStockInPlace() {
        return settings.text(StockTables.STOCK_RULE).equals("as_is");
    }

    public boolean keepsTotals() {
        return !settings.text(StockTables.STOCK_RULE).equals("free");
    }

    /** What one unit adds to the coverage, but for the scenario's probability; NaN beyond all bands. */
    public double worth(Scenario scenario, int item, int from, int to) {
        return worth(item, bands.isEmpty() ? 0 : scenario.routes().minutes(from, to));
    }

    double worth(int item, double minutes) {
        for (Row band : bands) {
            if ((!band.has(Catalog.ITEM) || band.text(Catalog.ITEM).equals(itemIds.get(item)))
                    && (!band.has(StockTables.UP_TO_MINUTES)
                            || minutes <= band.number(StockTables.UP_TO_MINUTES) + Tolerances.ROUNDING)) {
                return band.number(StockTables.BAND_WEIGHT) * item(item, StockTables.IMPORTANCE);
            }
        }
        return bands.isEmpty() ? item(item, StockTables.IMPORTANCE) : Double.NaN;
    }

    /** No plan's coverage is above this. */
    public double mostCoverage() {
        double weight = bands.stream()
                .mapToDouble(band -> band.number(StockTables.BAND_WEIGHT))
                .max()
                .orElse(1);
        double sum = 0;
        for (int item = 0; item < itemIds.size(); item++) {
            double price = item(item, Catalog.UNIT_COST);
            double most = Math.min(
                    item(item, StockTables.MAX_STOCK),
                    price == 0 ? Double.POSITIVE_INFINITY : setting(Catalog.PREPARATION_BUDGET) / price);
            for (Scenario scenario : scenarios) {
                sum += scenario.probability()
                        * weight
                        * item(item, StockTables.IMPORTANCE)
                        * Math.min(most, scenario.demand(item));
            }
        }
        return sum;
    }

    public boolean mayFeed(Scenario scenario, int warehouse, int hub) {
        return !settings.has(StockTables.MAX_MINUTES)
                || scenario.routes().minutes(warehouse, hub) <= setting(StockTables.MAX_MINUTES) + Tolerances.ROUNDING;
    }

    /** Whether no pin forbids goods this step. */
    public boolean allows(Scenario scenario, Routes.Step step) {
        return pins.isEmpty()
                || pins.at(step.from()).stream()
                        .noneMatch(pin -> pin.decision() == Pin.Decision.MOVE
                                && pin.from() == step.from()
                                && pin.to() == step.to()
                                && pin.covers(PinTable.SCENARIO, scenario.id()));
    }

    /** Of a warehouse and a need, over all scenarios. */
    public long pairs() {
        return warehouses.count()
                * scenarios.stream()
                        .mapToLong(scenario -> scenario.needs().size())
                        .sum();
    }

    /** In any one scenario. */
    public double mostDemand(int item) {
        return scenarios().stream()
                .mapToDouble(scenario -> scenario.demand(item))
                .max()
                .orElse(0);
    }

    public boolean isWhole(int item) {
        return (item(item).has(Catalog.WHOLE) ? item(item) : settings).flag(Catalog.WHOLE);
    }

    boolean countsShortage() {
        return model == StockModel.COVERAGE
                || IntStream.range(0, itemIds.size()).anyMatch(item -> item(item, StockTables.SHORTAGE_COST) > 0);
    }

    /** Where a shortage costs nothing, a plan that need not be reliable ships nothing. This prices a shortage above any delivery. */
    public Dataset withShortagePriced(Dataset data) {
        if (countsShortage()) {
            return data;
        }
        return withItems(data, StockTables.SHORTAGE_COST, item -> 100 * Math.max(1, dearestDelivery(item)));
    }

    /** Of one unit, from any warehouse to any need that it has a way to. */
    public double dearestDelivery(int item) {
        return scenarios.stream()
                .flatMapToDouble(scenario -> scenario.needs().stream()
                        .filter(need -> need.item() == item)
                        .flatMapToDouble(need -> warehouses.list().stream()
                                .mapToDouble(warehouse -> scenario.routes().cost(item, warehouse.site(), need.site()))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** With one column of {@code items} set for every item. */
    public Dataset withItems(Dataset data, Column column, IntToDoubleFunction ofItem) {
        return data.withTable(
                Catalog.ITEMS,
                IntStream.range(0, itemIds.size())
                        .mapToObj(item -> Dataset.withCell(
                                data.rows(Catalog.ITEMS).stream()
                                        .filter(row ->
                                                Cells.textOf(row, Catalog.ID).equals(Optional.of(itemIds.get(item))))
                                        .findFirst()
                                        .orElse(Dataset.row("id", itemIds.get(item))),
                                column.name(),
                                ofItem.applyAsDouble(item)))
                        .toList());
    }
}
