package org.reliefplan.domain.centres;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Ways;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The data of a centre model. */
public final class Catchment {
    /** Of centres times sites with demand. */
    private static final long MOST_PAIRS = 2_000_000_000;

    /** The same, where every centre needs a search of the whole network. */
    private static final long MOST_SEARCHED_PAIRS = 40_000_000;

    /** Who will walk how far. */
    public record Band(double upToKm, double share) {}

    private final CentreModel model;
    private final Network network;
    private final Row settings;
    private final Pins pins;
    private final Facilities centres;
    private final double[] demand;
    private final Distances km;
    private final int[] sitesInNeed;
    private final double collectCost;
    private final double supplyCost;
    private final boolean suppliesAsPeopleGo;
    private final double[] kmFromSource;
    private final List<Band> bands;
    private final double[] upToKm;
    private final double supply;
    private final int[] sources;
    private @Nullable Vicinity vicinity;
    private @Nullable CentreWays ways;

    Catchment(CentreModel model, Sheets sheets, Faults faults) {
        this.model = model;
        network = new Network(sheets, faults);
        settings = sheets.settings();
        pins = new Pins(sheets, network, faults, Pin.Decision.OPENING, Pin.Decision.ASSIGNMENT);
        pins.warnOfMinutes(faults);
        Facilities all = Facilities.of(sheets, "centre", pins, "");
        centres = all.between(settings.number(CentreModel.MIN_OPEN), all.mostOpen());
        demand = network.amounts(sheets.rows(Catalog.DEMAND));
        List<Row> sites = sheets.rows(Catalog.SITES);
        IntPredicate isSource = site ->
                model == CentreModel.COST && sites.get(site).text(Catalog.ROLE).equals("source");
        centres.report(sheets, "centre", pins, site -> false, faults);
        Ways.report(
                sheets,
                network,
                site -> demand[site] > 0 || centres.has(site) || isSource.test(site),
                link -> true,
                false,
                faults);
        sitesInNeed = IntStream.range(0, demand.length)
                .filter(site -> demand[site] > 0)
                .toArray();
        boolean searched = !settings.faulty() && Direction.of(settings).searchesAllPairs(network);
        long mostPairs = searched ? MOST_SEARCHED_PAIRS : MOST_PAIRS;
        if ((long) centres.count() * sitesInNeed.length > mostPairs) {
            faults.error(
                    Catalog.SITES,
                    0,
                    "",
                    null,
                    "centres times sites with demand pass the limit of " + Numbers.brief((double) mostPairs)
                            + (searched ? " for the direction both over one-way links" : "")
                            + "; list fewer centres, or merge sites");
        }
        faults.throwIfAny();
        Direction.warnIfItMatters(settings, network, faults);
        km = Direction.of(settings).km(sheets, network);
        sources = IntStream.range(0, sites.size()).filter(isSource).toArray();
        kmFromSource = kmFrom(sources, sheets.has(Catalog.LINKS));
        collectCost = model == CentreModel.COST ? settings.number(CentreModel.COLLECT_COST) : 1;
        supplyCost = model == CentreModel.COST ? settings.number(CentreModel.SUPPLY_COST) : 0;
        suppliesAsPeopleGo = Direction.of(settings) == Direction.FROM_CENTRE
                || network.arcs().size() == 2 * network.links().size();
        bands = sheets.rows(CentreModel.BANDS).isEmpty()
                ? List.of(new Band(settings.limit(CentreModel.MAX_KM), 1))
                : sheets.rows(CentreModel.BANDS).stream()
                        .map(row -> new Band(row.limit(CentreModel.UP_TO_KM), row.number(CentreModel.SHARE)))
                        .sorted(Comparator.comparingDouble(Band::upToKm))
                        .toList();
        upToKm = bands.stream()
                .mapToDouble(band -> band.upToKm() + Tolerances.ROUNDING)
                .toArray();
        supply = sheets.rows(Catalog.SUPPLY).isEmpty()
                ? Double.POSITIVE_INFINITY
                : sheets.rows(Catalog.SUPPLY).stream()
                        .mapToDouble(row -> row.number(Catalog.AMOUNT))
                        .sum();
    }

    /** By site; 0 where there is no source. */
    private double[] kmFrom(int[] sources, boolean byRoad) {
        if (sources.length == 0) {
            return new double[network.size()];
        }
        if (byRoad) {
            return new ShortestPaths(network, Arc::km, false).from(sources);
        }
        int[] used = IntStream.range(0, network.size())
                .filter(site -> centres.has(site) || demand[site] > 0)
                .toArray();
        Distances.Nearest[] nearest = km.nearest(sources, used, 1, Double.POSITIVE_INFINITY);
        double[] bySite = new double[network.size()];
        IntStream.range(0, used.length)
                .forEach(at -> bySite[used[at]] = nearest[at].km()[0]);
        return bySite;
    }

    public CentreModel model() {
        return model;
    }

    public Network network() {
        return network;
    }

    int[] sources() {
        return sources;
    }

    /** For stress tests, and for one thread. */
    public CentreWays ways() {
        if (ways == null) {
            ways = new CentreWays(network, sources, Direction.of(settings));
        }
        return ways;
    }

    public Pins pins() {
        return pins;
    }

    public Facilities centres() {
        return centres;
    }

    public List<Band> bands() {
        return bands;
    }

    public double supply() {
        return supply;
    }

    public double demand(int site) {
        return demand[site];
    }

    public double allDemand() {
        return DoubleStream.of(demand).sum();
    }

    /** In rising order. The array is not to be changed. */
    public int[] sitesInNeed() {
        return sitesInNeed;
    }

    public boolean splitsSites() {
        return model == CentreModel.COVERAGE;
    }

    public double km(int centre, int site) {
        return km.between(centre, site, Double.POSITIVE_INFINITY);
    }

    /** No one walks farther. */
    private double range() {
        return upToKm[upToKm.length - 1];
    }

    /** Whether or not the centre can be supplied. */
    boolean isInRange(int centre, int site) {
        return bandAt(km.between(centre, site, range())) >= 0;
    }

    /** The tightest band that holds; -1 if none does, or the centre cannot be supplied. */
    public int band(int centre, int site) {
        return Double.isFinite(kmFromSource[centre]) ? bandAt(km.between(centre, site, range())) : -1;
    }

    /** The tightest band that holds at this distance, or -1. */
    public int bandAt(double distance) {
        for (int band = 0; band < upToKm.length && distance < Double.POSITIVE_INFINITY; band++) {
            if (distance <= upToKm[band]) {
                return band;
            }
        }
        return -1;
    }

    /** What one unit adds to the last level. */
    public double unitCost(int centre, double distance) {
        return distance * collectCost + kmFromSource[centre] * supplyCost;
    }

    /** The pairs that the solvers consider. Openings cost only in {@code centres-cost}. */
    public Market market() {
        return marketOf(vicinity());
    }

    /** With no more than so many of the nearest centres for each site, beside a few far ones. */
    public Market market(int nearest) {
        return marketOf(vicinityOf(nearest));
    }

    /** With every pair, however many. */
    public Market wholeMarket() {
        return market(centres.count());
    }

    private synchronized Vicinity vicinity() {
        if (vicinity == null) {
            double mostOpen = centres.quotas().length == 0
                    ? centres.mostOpen()
                    : Math.min(
                            centres.mostOpen(),
                            DoubleStream.of(centres.quotas()).sum());
            // A bound on who is in range needs whole lists.
            vicinity = vicinityOf(Vicinity.nearestFor(
                    km.points(sitesInNeed.length), centres.count(), Double.isFinite(range()) ? 1 : mostOpen));
        }
        return vicinity;
    }

    private Vicinity vicinityOf(int nearest) {
        return new Vicinity(centres, place -> room(place) > 0, sitesInNeed, km, range(), nearest);
    }

    /** The centres that may be in range of a site in need, near ones first. Some may come twice. */
    Stream<Facility> centresAround(int site) {
        Distances.Nearest near = vicinity().of(Arrays.binarySearch(sitesInNeed, site));
        return Stream.concat(
                IntStream.of(near.places()).mapToObj(centres::get),
                Double.isFinite(near.beyond()) ? centres.list().stream() : Stream.empty());
    }

    /** Whether {@link #centresAround} is short. */
    boolean hasFewAround(int site) {
        return Double.isInfinite(
                vicinity().of(Arrays.binarySearch(sitesInNeed, site)).beyond());
    }

    private double room(int place) {
        return Double.isFinite(kmFromSource[centres.get(place).site()])
                ? centres.get(place).largest()
                : 0;
    }

    private Market marketOf(Vicinity near) {
        double[] room =
                IntStream.range(0, centres.count()).mapToDouble(this::room).toArray();
        double largest = DoubleStream.of(room).max().orElse(0);
        Market.Offers[] offers = new Market.Offers[sitesInNeed.length];
        for (int customer = 0; customer < offers.length; customer++) {
            int site = sitesInNeed[customer];
            offers[customer] = offers(site, near.of(customer), room);
            if (!fits(site, largest)) {
                offers[customer] = new Market.Offers(new int[0], new double[0], Double.POSITIVE_INFINITY);
            } else if (offers[customer].places().length == 0 && Double.isFinite(offers[customer].floor())) {
                // A pin or its size rules out the near centres.
                offers[customer] = offers(site, allAround(site), room);
            }
        }
        return new Market(
                model == CentreModel.COST ? centres : centres.priced(0),
                sitesInNeed,
                IntStream.of(sitesInNeed).mapToDouble(this::demand).toArray(),
                offers,
                near.spread);
    }

    private Distances.Nearest allAround(int site) {
        return new Distances.Nearest(
                IntStream.range(0, centres.count()).toArray(),
                centres.list().stream()
                        .mapToInt(Facility::site)
                        .mapToDouble(km.around(site))
                        .toArray(),
                Double.POSITIVE_INFINITY);
    }

    private boolean fits(int site, double room) {
        return room > 0 && (splitsSites() || demand[site] <= room + Tolerances.ROUNDING);
    }

    private Market.Offers offers(int site, Distances.Nearest near, double[] room) {
        double[] costs = new double[near.km().length];
        for (int at = 0; at < costs.length; at++) {
            int centre = centres.get(near.places()[at]).site();
            boolean allowed = bandAt(near.km()[at]) >= 0
                    && fits(site, room[near.places()[at]])
                    && (pins.isEmpty() || pins.allowsAssignment(site, centre, ""));
            costs[at] = allowed ? demand[site] * unitCost(centre, near.km()[at]) : Double.POSITIVE_INFINITY;
        }
        return Market.Offers.of(
                near.places(),
                costs,
                Double.isFinite(near.beyond()) ? demand[site] * leastUnitCost(site, near.beyond()) : near.beyond());
    }

    /** From a centre at least so far away. The way from a source by the centre is no shorter than the site's own. */
    private double leastUnitCost(int site, double distance) {
        double shared =
                suppliesAsPeopleGo && Double.isFinite(kmFromSource[site]) ? Math.min(collectCost, supplyCost) : 0;
        double further = shared == 0 ? 0 : shared * Math.max(0, kmFromSource[site] - distance);
        return (collectCost * distance + further) * (1 - Tolerances.ROUNDING);
    }

    /** No plan serves more. */
    public double mostServed() {
        double room = centres.list().stream()
                .map(Facility::largest)
                .sorted(Comparator.reverseOrder())
                .limit((long) Math.min(centres.count(), centres.mostOpen()))
                .mapToDouble(each -> each)
                .sum();
        return Math.min(Math.min(allDemand(), supply), room);
    }
}
