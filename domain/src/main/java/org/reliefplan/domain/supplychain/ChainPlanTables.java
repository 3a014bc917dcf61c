package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Supply-chain plans as tables. Times are in minutes. */
final class ChainPlanTables {
    private static final String OPENINGS = "openings";
    private static final String PLACEMENTS = "placements";
    private static final String MOVES = "moves";
    private static final String LOADS = "loads";
    private static final String DELIVERIES = "deliveries";
    private static final String ITINERARIES = "itineraries";
    private static final Column MINUTE =
            Column.number("minute", "minutes", "When.").signed().orElse(0.0);
    private static final Column DEPART =
            Column.number("depart", "minutes", "When the vehicles leave.").signed();
    private static final Column AMOUNT = Catalog.AMOUNT.signed();
    private static final Column COUNT =
            Column.number("count", "vehicles", "How many.").between(-Chain.MOST_VEHICLES, Chain.MOST_VEHICLES);
    private static final List<TableUse> TABLES = List.of(
            TableUse.accepts(OPENINGS, Catalog.SITE).with(MINUTE),
            TableUse.accepts(PLACEMENTS, Catalog.SITE).with(Catalog.ITEM, AMOUNT, Catalog.VEHICLE, COUNT, MINUTE),
            TableUse.needs(MOVES, Catalog.VEHICLE, Catalog.FROM, Catalog.TO, DEPART, COUNT)
                    .with(ArcRows.LINK),
            TableUse.accepts(LOADS, Catalog.VEHICLE, Catalog.FROM, Catalog.TO, DEPART, Catalog.ITEM, AMOUNT)
                    .with(ArcRows.LINK),
            TableUse.needs(DELIVERIES, Catalog.SITE, Catalog.ITEM, MINUTE, AMOUNT),
            TableUse.accepts(ITINERARIES)
                    .with(
                            Catalog.VEHICLE,
                            Column.whole("number", "", "Which vehicle of its type."),
                            VehicleName.NAMES,
                            Catalog.FROM,
                            Catalog.TO,
                            ArcRows.LINK,
                            DEPART,
                            Column.number("arrive", "minutes", "When it arrives."),
                            Column.number("load", "size", "What it carries."),
                            Column.text("cargo", "The load in words.")));

    private final Chain chain;
    private final List<Violation> violations;

    private ChainPlanTables(Chain chain, List<Violation> violations) {
        this.chain = chain;
        this.violations = violations;
    }

    static Map<String, List<Map<String, Object>>> write(Chain chain, ChainPlan plan) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(
                OPENINGS,
                plan.openings().stream()
                        .map(opening -> Dataset.row(
                                "site",
                                chain.network().site(opening.site()).id(),
                                "minute",
                                chain.clock().windowStart(opening.window())))
                        .toList());
        tables.put(
                PLACEMENTS,
                Stream.concat(
                                plan.goods().stream().map(lot -> goodsRow(chain, lot)),
                                plan.vehicles().stream()
                                        .map(lot -> Dataset.row(
                                                "site",
                                                chain.network().site(lot.site()).id(),
                                                "vehicle",
                                                chain.types().get(lot.kind()),
                                                "minute",
                                                chain.clock().minute(lot.point()),
                                                "count",
                                                (int) lot.amount())))
                        .toList());
        List<ChainPlan.Trip> trips = ChainPlan.Trip.merged(plan.trips());
        tables.put(
                MOVES,
                trips.stream()
                        .map(trip -> tripRow(chain, trip, "count", trip.count()))
                        .toList());
        tables.put(
                LOADS,
                trips.stream()
                        .flatMap(trip -> IntStream.range(0, trip.load().length)
                                .filter(item -> Numbers.tidy(trip.load()[item]) != 0)
                                .mapToObj(item -> tripRow(
                                        chain,
                                        trip,
                                        "item",
                                        chain.items().get(item),
                                        "amount",
                                        Numbers.tidy(trip.load()[item]))))
                        .toList());
        tables.put(
                DELIVERIES,
                plan.deliveries().stream()
                        .sorted(Comparator.comparingInt(Lot::point))
                        .map(lot -> goodsRow(chain, lot))
                        .toList());
        tables.put(
                ITINERARIES,
                ChainRota.of(chain, plan).drivers().stream()
                        .flatMap(driver -> driver.hops().stream().map(hop -> {
                            Map<String, Object> row = hop.row(driver.name(), chain.network());
                            row.putAll(Dataset.row(
                                    "load",
                                    Numbers.tidy(chain.size(hop.load())),
                                    "cargo",
                                    ChainReport.cargo(chain, hop.load())));
                            return row;
                        }))
                        .toList());
        return tables;
    }

    private static Map<String, Object> goodsRow(Chain chain, Lot lot) {
        return Dataset.row(
                "site",
                chain.network().site(lot.site()).id(),
                "item",
                chain.items().get(lot.kind()),
                "minute",
                chain.clock().minute(lot.point()),
                "amount",
                Numbers.tidy(lot.amount()));
    }

    private static Map<String, Object> tripRow(Chain chain, ChainPlan.Trip trip, Object... more) {
        Leg leg = trip.leg();
        Map<String, Object> row = Dataset.row(
                "vehicle",
                chain.types().get(leg.type()),
                "from",
                chain.network().site(leg.from()).id(),
                "to",
                chain.network().site(leg.to()).id(),
                "depart",
                chain.clock().minute(trip.depart()));
        if (leg.link() > 0) {
            row.put(ArcRows.LINK.name(), leg.link());
        }
        row.putAll(Dataset.row(more));
        return row;
    }

    static ChainPlan read(
            Chain chain, Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        Sheets sheets = TableReader.readAlone(
                tables,
                TABLES,
                Map.of(
                        Catalog.SITES,
                        chain.network().siteIds(),
                        Catalog.VEHICLES,
                        Set.copyOf(chain.types()),
                        Catalog.ITEMS,
                        Set.copyOf(chain.items())),
                faults);
        for (Row row : sheets.rows(PLACEMENTS)) {
            if (!row.faulty()
                    && (row.has(Catalog.ITEM) && row.has(AMOUNT)) == (row.has(Catalog.VEHICLE) && row.has(COUNT))) {
                faults.error(row, Catalog.ITEM, "give either an item and an amount, or a vehicle and a count");
            }
        }
        faults.throwIfAny();
        ChainPlanTables reader = new ChainPlanTables(chain, violations);
        List<ChainPlan.Trip> trips = new ArrayList<>();
        sheets.rows(MOVES).forEach(row -> reader.trip(row, COUNT).ifPresent(trips::add));
        sheets.rows(LOADS).forEach(row -> reader.trip(row, AMOUNT).ifPresent(trips::add));
        if (sheets.has(ITINERARIES)
                && !vehiclesByMove(sheets.rows(MOVES)).equals(vehiclesByMove(sheets.rows(ITINERARIES)))) {
            faults.warning(ITINERARIES, 0, "", null, "differs from the moves; only the moves were checked");
        }
        List<Row> placements = sheets.rows(PLACEMENTS);
        return new ChainPlan(
                sheets.rows(OPENINGS).stream()
                        .flatMap(row -> reader.opening(row).stream())
                        .distinct()
                        .toList(),
                reader.lots(
                        placements.stream()
                                .filter(row -> row.has(Catalog.ITEM) && row.has(AMOUNT))
                                .toList(),
                        Catalog.ITEM,
                        chain.items(),
                        AMOUNT),
                reader.lots(
                        placements.stream()
                                .filter(row -> row.has(Catalog.VEHICLE) && row.has(COUNT))
                                .toList(),
                        Catalog.VEHICLE,
                        chain.types(),
                        COUNT),
                ChainPlan.Trip.merged(trips),
                reader.lots(sheets.rows(DELIVERIES), Catalog.ITEM, chain.items(), AMOUNT));
    }

    private static Map<List<Object>, Double> vehiclesByMove(List<Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.text(Catalog.VEHICLE), ArcRows.label(row), row.number(DEPART, 0)),
                        Collectors.summingDouble(row -> row.number(COUNT, 1))));
    }

    private Optional<ChainPlan.Opening> opening(Row row) {
        int site = chain.network().indexOf(row.text(Catalog.SITE));
        int window = chain.clock().windowAtMinute(row.number(MINUTE));
        if (!chain.place(site).temporary()) {
            broken(row, MINUTE, "opening", 1, "the site is not temporary");
        } else if (row.number(MINUTE) < 0 || window >= chain.clock().windows()) {
            broken(row, MINUTE, "opening", 1, "the minute is in no window of the horizon");
        } else {
            return Optional.of(new ChainPlan.Opening(site, window));
        }
        return Optional.empty();
    }

    private List<Lot> lots(List<Row> rows, Column kind, List<String> names, Column amount) {
        return Lot.merged(rows.stream()
                .filter(row -> isSound(row, MINUTE, amount))
                .map(row -> new Lot(
                        names.indexOf(row.text(kind)),
                        chain.network().indexOf(row.text(Catalog.SITE)),
                        chain.clock().pointsUp(row.number(MINUTE)),
                        Math.max(0, row.number(amount))))
                .toList());
    }

    /** A row of moves as a trip with no load, or a row of loads as a trip with no vehicles. */
    private Optional<ChainPlan.Trip> trip(Row row, Column quantity) {
        int type = chain.types().indexOf(row.text(Catalog.VEHICLE));
        int to = chain.network().indexOf(row.text(Catalog.TO));
        Optional<Leg> leg = chain.leaving(chain.network().indexOf(row.text(Catalog.FROM))).stream()
                .filter(each -> each.type() == type
                        && each.to() == to
                        && (each.link() == 0 || row.number(ArcRows.LINK, each.link()) == each.link()))
                .findFirst();
        if (leg.isEmpty()) {
            broken(
                    row,
                    DEPART,
                    "no link",
                    row.number(quantity),
                    "no link or lane runs this way for " + row.text(Catalog.VEHICLE));
        }
        if (leg.isEmpty() || !isSound(row, DEPART, quantity) || row.number(quantity) <= 0) {
            return Optional.empty();
        }
        double[] load = new double[chain.items().size()];
        if (row.has(Catalog.ITEM)) {
            load[chain.items().indexOf(row.text(Catalog.ITEM))] = row.number(AMOUNT);
        }
        return Optional.of(new ChainPlan.Trip(
                leg.get(), chain.clock().pointsUp(row.number(DEPART)), (int) row.number(COUNT, 0), load));
    }

    private boolean isSound(Row row, Column time, Column quantity) {
        double minute = row.number(time);
        double much = row.number(quantity);
        if (minute < 0 || !chain.clock().isPoint(minute) || chain.clock().pointsUp(minute) > chain.last()) {
            broken(
                    row,
                    time,
                    "time point",
                    1,
                    "time points are " + Numbers.plain(chain.clock().periodMinutes()) + " minutes apart, from 0 to "
                            + Numbers.plain(chain.clock().minute(chain.last())));
        } else if (quantity.equals(COUNT) && (much < 0 || much != Math.rint(much))) {
            broken(
                    row,
                    time,
                    "whole vehicles",
                    much,
                    "a whole number of vehicles is needed, not " + Numbers.plain(much));
        } else if (Levels.exceeds(0, much)) {
            broken(row, time, "negative amount", -much, "an amount of " + Numbers.plain(much));
        } else {
            return true;
        }
        return false;
    }

    private void broken(Row row, Column time, String rule, double amount, String message) {
        violations.add(new Violation(
                rule,
                row.text(Catalog.SITE),
                row.has(Catalog.FROM) ? ArcRows.label(row) : "",
                row.number(time),
                amount,
                message));
    }
}
