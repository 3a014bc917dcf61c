package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.FleetRoll;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** The data of a {@code supply-chain} instance. Sites, items and vehicle types are numbered from 0. */
public final class Chain {
    public static final int MOST_VEHICLES = 20_000;
    static final int MOST_PERIODS = 5_000;
    /** Time points times the things that are tracked at each; the solvers hold several numbers for every one. */
    static final double MOST_CELLS = 8e6;

    private final Network network;
    private final Clock clock;
    private final int transferPeriods;
    private final List<Place> places = new ArrayList<>();
    private final List<Quota> quotas = new ArrayList<>();
    private final List<String> items;
    private final double[] sizes;
    private final BitSet whole = new BitSet();
    private final FleetRoll roll;
    private final List<Row> withdrawals;
    private final List<String> types;
    private final double[] capacities;
    private final double[] costsPerHour;
    private final List<Leg> legs;
    private final List<List<Leg>> leaving = new ArrayList<>();
    private final Handling[][] handling;
    private final List<Lot> supply;
    private final List<Lot> fleet;
    private final Map<List<Integer>, Integer> withdrawalRows = new HashMap<>();
    private final List<Need> needs = new ArrayList<>();
    private final int[][] needAt;
    private final List<EquityRule> equity;

    /** What this model knows of a site. */
    public record Place(String tier, boolean temporary, double openCost, Limit storage, boolean preposition) {}

    /** A limit on the temporary sites that are open in one window. */
    public record Quota(Limit most, List<Integer> sites) {}

    Chain(Sheets sheets, Faults faults) {
        Row settings = sheets.settings();
        network = new Network(sheets, faults);
        clock = new Clock(
                settings.number(Catalog.PERIOD_MINUTES),
                (int) Math.min(1e9, settings.number(ChainTables.PERIODS, 1e9)),
                settings.limit(ChainTables.REOPEN_MINUTES),
                settings.text(ChainTables.ROUNDING).equals("nearest"));
        transferPeriods = Math.min(clock.last() + 1, clock.pointsUp(settings.number(ChainTables.TRANSFER_MINUTES)));
        if (clock.windowMinutes() < clock.periodMinutes()) {
            faults.error(
                    settings,
                    ChainTables.REOPEN_MINUTES,
                    "is shorter than the period of " + Numbers.plain(clock.periodMinutes()) + " minutes");
        }
        Set<String> tiers = readPlaces(sheets, faults);
        types = sheets.rows(Catalog.VEHICLES).stream()
                .map(row -> row.text(Catalog.ID))
                .toList();
        capacities = sheets.rows(Catalog.VEHICLES).stream()
                .mapToDouble(row -> row.number(Catalog.CAPACITY))
                .toArray();
        costsPerHour = sheets.rows(Catalog.VEHICLES).stream()
                .mapToDouble(row -> row.number(Catalog.COST_PER_HOUR))
                .toArray();
        Items named = new Items(sheets, faults);
        items = named.ids();
        sizes = IntStream.range(0, items.size())
                .mapToDouble(item -> named.row(item).number(Catalog.SIZE))
                .toArray();
        IntStream.range(0, items.size())
                .forEach(item -> whole.set(
                        item, (named.row(item).has(Catalog.WHOLE) ? named.row(item) : settings).flag(Catalog.WHOLE)));
        roll = new FleetRoll(sheets.rows(Catalog.FLEET), types, ChainTables.SIGNED_COUNT);
        withdrawals = sheets.rows(Catalog.FLEET).stream()
                .filter(row -> row.number(ChainTables.SIGNED_COUNT, 0) < 0)
                .toList();
        RecordTable.report(sheets, faults);
        legs = Legs.of(sheets, network, clock, tiers, faults);
        places.forEach(place -> leaving.add(new ArrayList<>()));
        legs.forEach(leg -> leaving.get(leg.from()).add(leg));
        handling = Handling.of(sheets, clock, tiers, faults);
        supply = lots(sheets.rows(Catalog.SUPPLY), named::indexOf, Catalog.AMOUNT, faults);
        fleet = lots(
                sheets.rows(Catalog.FLEET),
                row -> types.indexOf(row.text(Catalog.VEHICLE)),
                ChainTables.SIGNED_COUNT,
                faults);
        if (fleet.stream().mapToDouble(lot -> Math.abs(lot.amount())).sum() > MOST_VEHICLES) {
            faults.error(
                    Catalog.FLEET,
                    0,
                    Catalog.COUNT.name(),
                    null,
                    "the counts add up to more than the limit of " + MOST_VEHICLES);
        }
        equity = sheets.rows(ChainTables.EQUITY).stream()
                .map(row -> EquityRule.of(row, clock, faults))
                .toList();
        Map<List<Integer>, List<Row>> demand = new LinkedHashMap<>();
        for (Row row : sheets.rows(Catalog.DEMAND)) {
            if (inTime(row, faults)) {
                demand.computeIfAbsent(
                                List.of(network.indexOf(row.text(Catalog.SITE)), named.indexOf(row)),
                                key -> new ArrayList<>())
                        .add(row);
            }
        }
        requireHorizonFits(settings, demand.size(), faults);
        faults.throwIfAny();
        needAt = new int[places.size()][items.size()];
        Stream.of(needAt).forEach(bySite -> Arrays.fill(bySite, -1));
        demand.forEach((key, rows) -> {
            Need need = Need.of(needs.size(), key.get(0), key.get(1), rows, clock);
            if (need.total() > 0) {
                needAt[need.site()][need.item()] = needs.size();
                needs.add(need);
            }
        });
    }

    /** Returns the names of the tiers. */
    private Set<String> readPlaces(Sheets sheets, Faults faults) {
        Set<String> tiers = new LinkedHashSet<>();
        for (Row row : sheets.rows(Catalog.SITES)) {
            places.add(new Place(
                    row.text(ChainTables.TIER),
                    row.flag(ChainTables.TEMPORARY),
                    row.number(Catalog.OPEN_COST),
                    Limit.of(row, ChainTables.STORAGE),
                    row.flag(ChainTables.PREPOSITION)));
            tiers.add(row.text(ChainTables.TIER));
        }
        tiers.remove("");
        for (Row row : sheets.rows(ChainTables.TIERS)) {
            String tier = row.text(Catalog.ID);
            if (!tiers.contains(tier)) {
                faults.warning(row, Catalog.ID, "no site is in this tier" + Text.hint(tier, tiers));
                tiers.add(tier);
            }
            addQuota(row, place -> place.tier().equals(tier));
        }
        addQuota(sheets.settings(), place -> true);
        return tiers;
    }

    private void addQuota(Row row, Predicate<Place> counted) {
        List<Integer> sites = IntStream.range(0, places.size())
                .filter(site -> place(site).temporary() && counted.test(place(site)))
                .boxed()
                .toList();
        if (row.limit(ChainTables.MAX_OPEN) < sites.size()) {
            quotas.add(new Quota(Limit.of(row, ChainTables.MAX_OPEN), sites));
        }
    }

    static void requireTier(String tier, Set<String> tiers, Row row, Column column, Faults faults) {
        if (!tiers.contains(tier)) {
            faults.error(
                    row.table(),
                    row.position(),
                    column.name(),
                    tier,
                    "is not the tier of any site" + Text.hint(tier, tiers));
        }
    }

    private boolean inTime(Row row, Faults faults) {
        boolean inTime = clock.pointsUp(row.number(ChainTables.MINUTE)) <= clock.last();
        if (!inTime) {
            faults.warning(
                    row,
                    ChainTables.MINUTE,
                    "is after the last time point, minute " + Numbers.plain(clock.minute(clock.last()))
                            + "; the row is ignored");
        }
        return inTime;
    }

    private List<Lot> lots(List<Row> rows, ToIntFunction<Row> kind, Column amount, Faults faults) {
        List<Lot> lots = new ArrayList<>();
        for (Row row : rows) {
            Lot lot = new Lot(
                    kind.applyAsInt(row),
                    network.indexOf(row.text(Catalog.SITE)),
                    clock.pointsUp(row.number(ChainTables.MINUTE)),
                    row.number(amount));
            if (row.faulty() || !inTime(row, faults)) {
                continue;
            }
            if (lot.unplaced() && lot.amount() < 0) {
                faults.error(row, Catalog.SITE, "vehicles are withdrawn from a site, so one is needed here");
            } else if (lot.unplaced() && places.stream().noneMatch(Place::preposition)) {
                faults.error(
                        row,
                        Catalog.SITE,
                        "a value is needed here, or sites marked preposition for the plan to choose from");
            } else if (lot.amount() < 0) {
                withdrawalRows.putIfAbsent(List.of(lot.kind(), lot.site(), lot.point()), row.position());
            }
            lots.add(lot);
        }
        return Lot.merged(lots);
    }

    private void requireHorizonFits(Row settings, int needCount, Faults faults) {
        double tracked = 1 + legs.size() / 4.0 + needCount + (double) places.size() * (types.size() + items.size());
        int most = (int) Math.min(MOST_PERIODS, MOST_CELLS / tracked);
        if (settings.has(ChainTables.PERIODS) && settings.number(ChainTables.PERIODS) > most) {
            double periods = settings.number(ChainTables.PERIODS);
            double factor = Math.ceil(periods / Math.max(1, most));
            faults.error(
                    settings,
                    ChainTables.PERIODS,
                    "is too many to hold for this network, where the limit is " + most + "; "
                            + Numbers.plain(Math.ceil(periods / factor)) + " periods with period_minutes of "
                            + Numbers.plain(factor * clock.periodMinutes()) + " would fit and cover the same time");
        }
    }

    public Network network() {
        return network;
    }

    public Clock clock() {
        return clock;
    }

    /** The last time point. */
    public int last() {
        return clock.last();
    }

    public int transferPeriods() {
        return transferPeriods;
    }

    public int siteCount() {
        return places.size();
    }

    public Place place(int site) {
        return places.get(site);
    }

    public List<Integer> sitesWhere(Predicate<Place> chosen) {
        return IntStream.range(0, siteCount())
                .filter(site -> chosen.test(place(site)))
                .boxed()
                .toList();
    }

    /** Only those that can bind. */
    public List<Quota> quotas() {
        return quotas;
    }

    public List<String> items() {
        return items;
    }

    public double size(int item) {
        return sizes[item];
    }

    public double size(double[] load) {
        double size = 0;
        for (int item = 0; item < load.length; item++) {
            size += sizes[item] * load[item];
        }
        return size;
    }

    public List<String> types() {
        return types;
    }

    double costPerHour(int type) {
        return costsPerHour[type];
    }

    public double capacity(int type) {
        return capacities[type];
    }

    /** The most that one vehicle can take along a leg, given the handling at both ends. */
    public double mostOn(Leg leg) {
        return leg.emptyOnly()
                ? 0
                : Math.min(
                        capacity(leg.type()),
                        Math.min(
                                handling(leg.type(), leg.from()).load(),
                                handling(leg.type(), leg.to()).unload()));
    }

    public List<Leg> legs() {
        return legs;
    }

    public List<Leg> leaving(int site) {
        return leaving.get(site);
    }

    public Handling handling(int type, int site) {
        return handling[type][site];
    }

    public List<Lot> supply() {
        return supply;
    }

    public List<Lot> fleet() {
        return fleet;
    }

    /** All vehicles of a type that ever join. */
    public int fleetSize(int type) {
        return (int) fleet.stream()
                .filter(lot -> lot.kind() == type)
                .mapToDouble(lot -> Math.max(0, lot.amount()))
                .sum();
    }

    /** The count of a fleet lot that withdraws vehicles. */
    public Limit withdrawal(Lot lot) {
        return new Limit(
                Catalog.FLEET,
                withdrawalRows.getOrDefault(List.of(lot.kind(), lot.site(), lot.point()), 0),
                Catalog.COUNT.name(),
                lot.amount());
    }

    public List<Need> needs() {
        return needs;
    }

    /** The index of a need, or -1. */
    public int needAt(int site, int item) {
        return needAt[site][item];
    }

    public List<EquityRule> equity() {
        return equity;
    }

    /** Amounts up to this are the noise of arithmetic. */
    public double dust() {
        return Tolerances.DRIFT
                * Math.max(1e-3, needs.stream().mapToDouble(Need::total).max().orElse(1));
    }

    boolean isWhole(int item) {
        return whole.get(item);
    }

    FleetRoll roll() {
        return roll;
    }

    /** The rows of {@code fleet} with a count below 0. */
    List<Row> withdrawals() {
        return withdrawals;
    }
}
