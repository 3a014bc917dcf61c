package org.reliefplan.domain.delivery;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;
import org.reliefplan.domain.transport.TransportTables;

/** A validated instance of {@code delivery}. */
public final class Operation {
    private static final int MOST_POINTS = 20_000;

    private final Network network;
    private final Points points;
    private final List<Hours> hours = new ArrayList<>();
    private final List<Goods> items = new ArrayList<>();
    private final List<TruckType> types;
    private final List<Truck> trucks;
    private final List<Order> orders = new ArrayList<>();
    private final double[] wanted;
    private final List<Batch> batches;
    private final BitSet supplySites = new BitSet();
    private final boolean supplyIsLimited;
    private final boolean splits;
    private final Map<Aspect, Ambition> ambitions;
    private final DeliveryPins pins;
    private final @Nullable LocalDate startDate;

    Operation(Sheets sheets, Faults faults) {
        network = new Network(sheets, faults);
        points = new Points(network, sheets);
        if (points.count() > MOST_POINTS) {
            faults.error(
                    Catalog.DEMAND,
                    0,
                    "",
                    null,
                    "more than " + Numbers.brief(MOST_POINTS) + " sites to stop at is above the limit");
            faults.throwIfAny();
        }
        pins = new DeliveryPins(sheets, network, points, faults);
        Row settings = sheets.settings();
        splits = settings.flag(DeliveryTables.SPLIT);
        startDate = Moments.startOf(settings.text(Moments.START_DATE)).orElse(null);
        if (startDate == null && settings.has(Moments.START_DATE)) {
            faults.error(settings, Moments.START_DATE, "must be a date with the year first, written like 2027-01-31");
        }
        for (Row site : sheets.rows(Catalog.SITES)) {
            DeliveryTables.requireOrder(site, DeliveryTables.OPENS, DeliveryTables.CLOSES, faults);
            hours.add(new Hours(
                    site.number(DeliveryTables.OPENS),
                    site.number(DeliveryTables.CLOSES),
                    site.number(DeliveryTables.SERVICE_MINUTES)));
        }
        Items kinds = new Items(sheets, faults);
        for (String id : kinds.ids()) {
            Row row = kinds.row(items.size());
            items.add(new Goods(
                    id,
                    row.text(Catalog.NAME),
                    row.text(DeliveryTables.UNIT),
                    row.number(Catalog.SIZE),
                    row.number(Catalog.KG),
                    (row.has(Catalog.WHOLE) ? row : settings).flag(DeliveryTables.ALL_WHOLE)));
        }
        Fleet fleet = new Fleet(sheets, network, points, pins, faults);
        types = fleet.types();
        trucks = fleet.trucks(kinds);
        wanted = readOrders(sheets, kinds, faults);
        supplyIsLimited = sheets.has(Catalog.SUPPLY);
        batches = readBatches(sheets, kinds);
        ambitions = Stream.of(Aspect.values())
                .map(aspect -> sheets.rows(Catalog.GOALS).stream()
                        .filter(row -> Text.keyword(row.text(Catalog.GOAL)).equals(aspect.word()))
                        .map(row ->
                                new Ambition(aspect, row.number(TransportTables.TARGET), row.number(Catalog.WEIGHT)))
                        .findFirst()
                        .orElse(new Ambition(aspect, 0, 0)))
                .collect(Collectors.toMap(
                        Ambition::aspect, goal -> goal, (first, again) -> first, () -> new EnumMap<>(Aspect.class)));

        RecordTable.report(sheets, faults);
        faults.throwIfAny();
    }

    private double[] readOrders(Sheets sheets, Items kinds, Faults faults) {
        Map<List<Integer>, Integer> wants = new HashMap<>();
        for (Row row : sheets.rows(Catalog.DEMAND)) {
            DeliveryTables.requireOrder(row, DeliveryTables.WANTED_FROM, DeliveryTables.WANTED_UNTIL, faults);
            int site = network.indexOf(row.text(Catalog.SITE));
            int item = kinds.indexOf(row);
            orders.add(new Order(
                    orders.size(),
                    row.position(),
                    site,
                    item,
                    wants.computeIfAbsent(List.of(site, item), key -> wants.size()),
                    row.number(Catalog.AMOUNT),
                    row.number(DeliveryTables.URGENCY),
                    row.number(DeliveryTables.WANTED_FROM),
                    row.limit(DeliveryTables.WANTED_UNTIL),
                    row.number(DeliveryTables.READY)));
        }
        double[] sums = new double[wants.size()];
        orders.forEach(order -> sums[order.want()] += order.amount());
        return sums;
    }

    /** Of a whole item, a part of a unit counts once the rest of it has come. */
    private List<Batch> readBatches(Sheets sheets, Items kinds) {
        Map<List<Integer>, NavigableMap<Double, Double>> arrivals = new LinkedHashMap<>();
        for (Row row : sheets.rows(Catalog.SUPPLY)) {
            int site = network.indexOf(row.text(Catalog.SITE));
            if (site >= 0) {
                supplySites.set(site);
                arrivals.computeIfAbsent(List.of(site, kinds.indexOf(row)), key -> new TreeMap<>())
                        .merge(row.number(DeliveryTables.COMES), row.number(Catalog.AMOUNT), Double::sum);
            }
        }
        List<Batch> all = new ArrayList<>();
        arrivals.forEach((store, byMinute) -> {
            double left = 0;
            for (Map.Entry<Double, Double> arrival : byMinute.entrySet()) {
                left += arrival.getValue();
                double amount = items.get(store.get(1)).rounded(left);
                left -= amount;
                if (amount > 0) {
                    all.add(new Batch(store.get(0), store.get(1), amount, arrival.getKey()));
                }
            }
        });
        return all;
    }

    public Network network() {
        return network;
    }

    public Points points() {
        return points;
    }

    public Hours hours(int site) {
        return hours.get(site);
    }

    public List<Goods> items() {
        return items;
    }

    public Goods goodsOf(Order order) {
        return items.get(order.item());
    }

    public List<TruckType> types() {
        return types;
    }

    public List<Truck> trucks() {
        return trucks;
    }

    /** The vehicles that can take part, in groups of those that differ only in name. */
    public List<List<Truck>> groups() {
        return List.copyOf(trucks.stream()
                .filter(truck -> !truck.outset().out()
                        && !truck.type().barred().get(truck.outset().site()))
                .collect(Collectors.groupingBy(Truck::group, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public List<Order> orders() {
        return orders;
    }

    /** The most of an order that any plan can meet, as far as its own row shows. */
    public double deliverable(Order order) {
        double most = goodsOf(order).rounded(order.amount());
        return splits || Levels.same(most, order.amount()) ? most : 0;
    }

    /** The number of pairs of a site and an item that have any row of demand. */
    public int wants() {
        return wanted.length;
    }

    public double wanted(int want) {
        return wanted[want];
    }

    /** The shortfall of doing nothing. */
    public double allNeed() {
        return orders.stream()
                .mapToDouble(order -> order.urgency() * order.amount())
                .sum();
    }

    /** Those of one site and item stand together, the earliest first. */
    public List<Batch> batches() {
        return batches;
    }

    /** If not, each vehicle loads at its base as much as it likes. */
    public boolean supplyIsLimited() {
        return supplyIsLimited;
    }

    public boolean canLoadAt(Truck truck, int site) {
        return supplyIsLimited ? supplySites.get(site) : site == truck.base();
    }

    public boolean canRefuelAt(Truck truck, int site) {
        return site == truck.base() || supplySites.get(site);
    }

    public boolean splits() {
        return splits;
    }

    public Ambition ambition(Aspect aspect) {
        return requireNonNull(ambitions.get(aspect));
    }

    public boolean hasGoals() {
        return ambitions.values().stream().anyMatch(Ambition::counts);
    }

    public DeliveryPins pins() {
        return pins;
    }

    public Optional<LocalDate> startDate() {
        return Optional.ofNullable(startDate);
    }

    public String siteId(int site) {
        return network.site(site).id();
    }
}
