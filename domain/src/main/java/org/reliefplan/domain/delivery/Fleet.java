package org.reliefplan.domain.delivery;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** Reads the vehicles' types, and numbers the vehicles. */
public final class Fleet {
    public static final int MOST_TRUCKS = 50_000;

    private final Sheets sheets;
    private final Network network;
    private final Points points;
    private final DeliveryPins pins;
    private final Faults faults;
    private final Map<List<Object>, Travel> travels = new HashMap<>();
    private final Map<String, TruckType> types = new LinkedHashMap<>();
    private final Set<Integer> reportedRows = new HashSet<>();

    Fleet(Sheets sheets, Network network, Points points, DeliveryPins pins, Faults faults) {
        this.pins = pins;
        this.sheets = sheets;
        this.network = network;
        this.points = points;
        this.faults = faults;
        sheets.rows(Catalog.VEHICLES).forEach(row -> types.put(row.text(Catalog.ID), typeOf(row)));
    }

    List<TruckType> types() {
        return List.copyOf(types.values());
    }

    private TruckType typeOf(Row row) {
        String id = row.text(Catalog.ID);
        Shift shift = new Shift(
                Stream.of(DeliveryTables.DAY_STARTS, DeliveryTables.DAY_ENDS, DeliveryTables.MAX_DRIVING)
                        .anyMatch(row::has),
                row.number(DeliveryTables.DAY_STARTS, 0),
                row.number(DeliveryTables.DAY_ENDS, Moments.DAY),
                row.limit(DeliveryTables.MAX_DRIVING),
                row.text(DeliveryTables.SLEEPS).equals("base"));
        DeliveryTables.requireOrder(row, DeliveryTables.DAY_STARTS, DeliveryTables.DAY_ENDS, faults);
        if (shift.starts() == shift.ends()) {
            faults.error(
                    row,
                    row.has(DeliveryTables.DAY_ENDS) ? DeliveryTables.DAY_ENDS : DeliveryTables.DAY_STARTS,
                    "leaves a working day of no length; a day that runs to midnight ends at 24:00");
        }
        BitSet barred = new BitSet();
        List<Row> sites = sheets.rows(Catalog.SITES);
        IntStream.range(0, sites.size())
                .filter(site ->
                        sites.get(site).list(DeliveryTables.SITE_CLOSED_TO).contains(id))
                .forEach(barred::set);
        return new TruckType(
                id,
                row.limit(DeliveryTables.CAPACITY),
                row.limit(DeliveryTables.MAX_KG),
                row.number(DeliveryTables.FIXED_COST),
                row.number(Catalog.COST_PER_KM),
                row.number(Catalog.COST_PER_HOUR) / 60,
                shift,
                row.limit(DeliveryTables.MAX_MINUTES),
                row.limit(DeliveryTables.MAX_TRIPS),
                row.limit(DeliveryTables.RANGE_KM),
                row.flag(DeliveryTables.RETURNS),
                barred,
                row.text(DeliveryTables.TRAVELS).equals("air") || !sheets.has(Catalog.LINKS)
                        ? straight(row)
                        : byRoad(row));
    }

    private Travel straight(Row type) {
        double kmh = type.number(Catalog.KMH, sheets.settings().number(Catalog.DEFAULT_KMH, Double.NaN));
        if (Double.isNaN(kmh) && !type.faulty()) {
            faults.error(
                    type, Catalog.KMH, "it goes by straight lines, and needs a speed; give kmh here or in settings");
        }
        boolean flies = type.text(DeliveryTables.TRAVELS).equals("air");
        for (int site : points.sites()) {
            Row row = sheets.rows(Catalog.SITES).get(site);
            if (!network.lines().isPlaced(site) && !row.faulty() && reportedRows.add(-row.position())) {
                faults.error(
                        row,
                        Catalog.ID,
                        "the site has no place; give lat and lon, or x and y for all sites"
                                + (flies
                                        ? ", since " + type.text(Catalog.ID) + " flies straight"
                                        : ", or a table of links"));
            }
        }
        return travels.computeIfAbsent(
                List.of(flies, kmh),
                key -> new Travel(new LineSurvey(network.lines(), !flies, kmh, points.sites()), points));
    }

    private Travel byRoad(Row type) {
        double[] minutes = new double[network.arcs().size()];
        boolean needsKm = type.number(Catalog.COST_PER_KM) > 0 || type.has(DeliveryTables.RANGE_KM);
        for (Arc arc : network.arcs()) {
            boolean barred = arc.row().list(Catalog.CLOSED_TO).contains(type.text(Catalog.ID))
                    || pins.shuts(arc, type.text(Catalog.ID));
            minutes[arc.index()] = barred ? Double.POSITIVE_INFINITY : network.minutes(arc, type.limit(Catalog.KMH));
            if ((Double.isNaN(minutes[arc.index()]) || (needsKm && !barred && Double.isNaN(arc.km())))
                    && !type.faulty()
                    && reportedRows.add(arc.row().position())) {
                Network.reportUntimed(arc, faults);
            }
        }
        return travels.computeIfAbsent(
                List.of(DoubleBuffer.wrap(minutes)), key -> new Travel(new RoadSurvey(network, minutes), points));
    }

    List<Truck> trucks(Items items) {
        double all = sheets.rows(Catalog.FLEET).stream()
                .mapToDouble(row -> row.number(DeliveryTables.COUNT))
                .sum();
        if (all > MOST_TRUCKS) {
            faults.error(
                    Catalog.FLEET,
                    0,
                    DeliveryTables.COUNT.name(),
                    all,
                    "the fleet is above the limit of " + Numbers.brief(MOST_TRUCKS) + " vehicles");
            return List.of();
        }
        Map<List<Object>, List<Row>> underway = byVehicle(DeliveryTables.UNDERWAY);
        Map<List<Object>, List<Row>> cargo = byVehicle(DeliveryTables.CARGO);
        Set<List<Object>> pinned = byVehicle(PinTable.NAME).keySet();
        double horizon = Moments.DAY * sheets.settings().limit(DeliveryTables.DAYS);
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Integer> rowOfName = new HashMap<>();
        Map<List<Object>, Integer> groups = new HashMap<>();
        List<Truck> trucks = new ArrayList<>();
        for (Row row : sheets.rows(Catalog.FLEET)) {
            DeliveryTables.requireOrder(row, DeliveryTables.FREE_FROM, DeliveryTables.FREE_UNTIL, faults);
            TruckType type = types.get(row.text(Catalog.VEHICLE));
            int base = network.indexOf(row.text(Catalog.SITE));
            for (String name : type == null || base < 0 ? List.<String>of() : names(row, rowOfName)) {
                int number = numbers.merge(row.text(Catalog.VEHICLE), 1, Integer::sum);
                List<Object> key = List.of(row.text(Catalog.VEHICLE), number);
                List<Row> states = Objects.requireNonNullElse(underway.remove(key), List.of());
                states.stream()
                        .skip(1)
                        .forEach(again -> faults.error(
                                again,
                                DeliveryTables.NUMBER,
                                "repeats row " + states.get(0).position()));
                Truck.Outset outset =
                        outset(row, base, states, Objects.requireNonNullElse(cargo.remove(key), List.of()), items);
                double until = Stream.concat(Stream.of(row), states.stream())
                        .mapToDouble(each -> each.limit(DeliveryTables.FREE_UNTIL))
                        .reduce(horizon, Math::min);
                int group = groups.computeIfAbsent(
                        List.of(
                                key.get(0),
                                base,
                                outset,
                                until,
                                pinned.contains(key) || !outset.cargo().isEmpty() ? number : 0),
                        any -> trucks.size());
                trucks.add(new Truck(trucks.size(), requireNonNull(type), number, name, base, outset, until, group));
            }
        }
        Stream.of(underway, cargo)
                .flatMap(unknown -> unknown.values().stream().flatMap(List::stream))
                .forEach(row ->
                        faults.error(row, DeliveryTables.NUMBER, "the fleet has no such " + row.text(Catalog.VEHICLE)));
        return trucks;
    }

    private Map<List<Object>, List<Row>> byVehicle(String table) {
        return sheets.rows(table).stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.text(Catalog.VEHICLE), (int) row.number(DeliveryTables.NUMBER, 0)),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private List<String> names(Row row, Map<String, Integer> rowOfName) {
        List<String> names = VehicleName.namesOf(row, (int) row.number(DeliveryTables.COUNT));
        for (String name : names) {
            Integer first = name.isEmpty() ? null : rowOfName.putIfAbsent(name, row.position());
            if (first != null) {
                faults.warning(row, VehicleName.NAMES, "the name " + name + " repeats row " + first);
            }
        }
        return names;
    }

    private Truck.Outset outset(Row fleet, int base, List<Row> states, List<Row> cargo, Items items) {
        Row state = states.isEmpty() ? new Row(DeliveryTables.UNDERWAY, 0, Map.of(), false) : states.get(0);
        return new Truck.Outset(
                state.has(Catalog.SITE) ? network.indexOf(state.text(Catalog.SITE)) : base,
                Math.max(fleet.number(DeliveryTables.FREE_FROM), state.number(DeliveryTables.FREE_FROM)),
                (int) state.number(DeliveryTables.TRIPS_MADE),
                state.number(DeliveryTables.DRIVEN),
                state.number(DeliveryTables.KM_SINCE_FUEL),
                cargo.stream()
                        .collect(Collectors.toMap(
                                items::indexOf, row -> row.number(Catalog.AMOUNT), Double::sum, TreeMap::new)),
                state.number(DeliveryTables.TRIPS_MADE) > 0,
                state.flag(DeliveryTables.OUT));
    }
}
