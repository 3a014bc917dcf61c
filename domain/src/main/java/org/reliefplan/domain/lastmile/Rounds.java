package org.reliefplan.domain.lastmile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Ways;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The data of {@code last-mile}. Days are counted from 0 here. */
public final class Rounds {
    private static final long MOST_DRIVES = 2_000_000;

    /** A vehicle type. */
    public record Van(String id, double capacity, int count, double costPerKm) {
        public double costOf(Tour tour) {
            return tour.cost() + tour.km() * costPerKm;
        }
    }

    /** What one site needs of one item, and what leaving all of it unmet costs, by day. An item needed once is all on day 0. */
    public record Want(int site, int item, boolean recurring, double[] amounts, double[] penalties) {
        public double total() {
            return DoubleStream.of(amounts).sum();
        }
    }

    private final Network network;
    private final Items items;
    private final Pins pins;
    private final int days;
    private final double dayMinutes;
    private final int maxRepeats;
    private final List<Van> vans;
    private final List<Tour> tours;
    private final boolean built;

    /** Empty where routes are given and no site is named as the source. */
    private final List<Integer> depot;

    private final List<Want> wants;
    private final double[][] supplied;

    Rounds(Sheets sheets, Faults faults) {
        network = new Network(sheets, faults);
        items = new Items(sheets, faults);
        pins = new Pins(sheets, network, faults, Pin.Decision.MOVE);
        pins.warnOfMinutes(faults);
        List<Row> dated = Stream.of(Catalog.SUPPLY, Catalog.DEMAND, LastMileModel.PENALTIES)
                .flatMap(table -> sheets.rows(table).stream())
                .toList();
        days = (int) sheets.settings()
                .number(
                        LastMileModel.DAYS,
                        dated.stream()
                                .mapToDouble(row -> row.number(LastMileModel.DAY))
                                .max()
                                .orElse(1));
        dayMinutes = sheets.settings().number(LastMileModel.DAY_MINUTES);
        maxRepeats = (int) sheets.settings().number(LastMileModel.MAX_REPEATS);
        vans = sheets.rows(Catalog.VEHICLES).stream()
                .map(row -> new Van(
                        row.text(Catalog.ID),
                        row.number(Catalog.CAPACITY),
                        (int) row.number(LastMileModel.COUNT),
                        row.number(Catalog.COST_PER_KM)))
                .toList();
        built = !sheets.has(LastMileModel.ROUTES);
        double[] demand = network.amounts(sheets.rows(Catalog.DEMAND));
        int[] sources = IntStream.range(0, network.size())
                .filter(site ->
                        sheets.rows(Catalog.SITES).get(site).text(Catalog.ROLE).equals("source"))
                .toArray();
        depot = IntStream.of(sources).limit(1).boxed().toList();
        if (built && sources.length != 1) {
            faults.error(
                    Catalog.SITES,
                    0,
                    Catalog.ROLE.name(),
                    null,
                    "with no routes table, exactly one site must have the role source, not " + sources.length);
        } else if (built) {
            Ways.report(sheets, network, site -> demand[site] > 0 || site == sources[0], link -> true, true, faults);
        }
        faults.throwIfAny();
        tours = built
                ? new TourBuilder(Ways.km(sheets, network), Ways.minutes(sheets, network), sources[0])
                        .build(
                                IntStream.range(0, demand.length)
                                        .filter(site -> demand[site] > 0)
                                        .toArray(),
                                dayMinutes)
                : sheets.rows(LastMileModel.ROUTES).stream()
                        .map(row -> new Tour(
                                row.text(Catalog.ID),
                                row.list(LastMileModel.STOPS).stream()
                                        .map(network::indexOf)
                                        .distinct()
                                        .toList(),
                                row.number(LastMileModel.ROUTE_MINUTES),
                                row.number(LastMileModel.ROUTE_KM),
                                row.number(LastMileModel.ROUTE_COST)))
                        .toList();
        dated.stream()
                .filter(row -> day(row) >= days && !isNeededOnce(row))
                .forEach(row -> faults.warning(row, LastMileModel.DAY, "is after the last day, ignored"));
        supplied = new double[items.ids().size()][days];
        sheets.rows(Catalog.SUPPLY).forEach(row -> IntStream.range(day(row), days)
                .forEach(day -> supplied[items.indexOf(row)][day] += row.number(Catalog.AMOUNT)));
        wants = wants(sheets);
        report(faults);
    }

    private void report(Faults faults) {
        if ((long) days * tours.size() * vans.stream().mapToLong(Van::count).sum() > MOST_DRIVES) {
            faults.error(
                    Catalog.VEHICLES,
                    0,
                    "",
                    null,
                    "days times routes times vehicles pass the limit of " + Numbers.brief(MOST_DRIVES));
        }
        for (Pin pin : pins.all()) {
            if (Pins.require(pin, faults, PinTable.ROUTE)
                    && tours.stream().noneMatch(tour -> pin.covers(PinTable.ROUTE, tour.id()))) {
                faults.error(pin.row(), PinTable.ROUTE, "is not an id in routes");
            }
        }
        faults.throwIfAny();
    }

    private static int day(Row row) {
        return (int) row.number(LastMileModel.DAY) - 1;
    }

    private boolean isNeededOnce(Row row) {
        return row.table().equals(Catalog.DEMAND)
                && !items.row(items.indexOf(row)).flag(LastMileModel.RECURRING);
    }

    private List<Want> wants(Sheets sheets) {
        List<Row> generalFirst = sheets.rows(LastMileModel.PENALTIES).stream()
                .filter(row -> day(row) < days)
                .sorted(Comparator.comparingInt(
                        row -> (row.has(Catalog.SITE) ? 2 : 0) + (row.has(Catalog.ITEM) ? 1 : 0)))
                .toList();
        Map<List<Integer>, Want> found = new LinkedHashMap<>();
        for (Row row : sheets.rows(Catalog.DEMAND)) {
            int day = isNeededOnce(row) ? 0 : day(row);
            if (day < days && row.number(Catalog.AMOUNT) > 0) {
                found.computeIfAbsent(List.of(network.indexOf(row.text(Catalog.SITE)), items.indexOf(row)), key -> {
                                    double[] penalties = new double[days];
                                    generalFirst.stream()
                                            .filter(penalty -> (!penalty.has(Catalog.SITE)
                                                            || penalty.text(Catalog.SITE)
                                                                    .equals(row.text(Catalog.SITE)))
                                                    && (!penalty.has(Catalog.ITEM)
                                                            || penalty.text(Catalog.ITEM)
                                                                    .equals(items.ids()
                                                                            .get(key.get(1)))))
                                            .forEach(penalty ->
                                                    penalties[day(penalty)] = penalty.number(LastMileModel.PENALTY));
                                    return new Want(
                                            key.get(0), key.get(1), !isNeededOnce(row), new double[days], penalties);
                                })
                                .amounts()[day] +=
                        row.number(Catalog.AMOUNT);
            }
        }
        return List.copyOf(found.values());
    }

    public Network network() {
        return network;
    }

    public Pins pins() {
        return pins;
    }

    public List<String> items() {
        return items.ids();
    }

    public double size(int item) {
        return items.row(item).number(Catalog.SIZE);
    }

    public int days() {
        return days;
    }

    public double dayMinutes() {
        return dayMinutes;
    }

    /** How often one vehicle may drive one route in a day. */
    public int maxRepeats() {
        return maxRepeats;
    }

    public List<Van> vans() {
        return vans;
    }

    public List<Tour> tours() {
        return tours;
    }

    /** None if it is not known. */
    List<Integer> depot() {
        return depot;
    }

    public boolean hasBuiltTours() {
        return built;
    }

    public List<Want> wants() {
        return wants;
    }

    /** All that has come by the day. */
    public double supplied(int item, int day) {
        return supplied[item][day];
    }

    /** From the depot and back to it, if it is known. */
    public List<Integer> sitesOn(Tour tour) {
        return Stream.of(depot, tour.stops(), depot).flatMap(List::stream).toList();
    }

    public boolean covers(Pin pin, Drive drive) {
        return pin.covers(PinTable.ROUTE, tours.get(drive.tour()).id())
                && pin.covers(PinTable.DAY, drive.day() + 1)
                && pin.covers(PinTable.VEHICLE, vans.get(drive.van()).id());
    }
}
