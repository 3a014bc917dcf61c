package org.reliefplan.domain.centres;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Ways;
import org.reliefplan.domain.network.Network;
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
    /** Centres times sites with demand; the solvers keep a few numbers for each pair. */
    private static final long MOST_PAIRS = 40_000_000;

    /** Who will walk how far. */
    public record Band(double upToKm, double share) {}

    private final CentreModel model;
    private final Network network;
    private final Row settings;
    private final Pins pins;
    private final Facilities centres;
    private final double[] demand;
    private final Ways km;
    private final double[] kmFromSource;
    private final List<Band> bands;
    private final double[] upToKm;
    private final double supply;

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
        if (centres.count()
                        * DoubleStream.of(demand).filter(amount -> amount > 0).count()
                > MOST_PAIRS) {
            faults.error(
                    Catalog.SITES,
                    0,
                    "",
                    null,
                    "centres times sites with demand pass the limit of " + Numbers.brief(MOST_PAIRS)
                            + "; list fewer centres, or merge sites");
        }
        faults.throwIfAny();
        Direction.warnIfItMatters(settings, network, faults);
        Ways outwards = Ways.km(sheets, network);
        km = Direction.of(settings).km(outwards, sheets, network);
        int[] sources = IntStream.range(0, sites.size()).filter(isSource).toArray();
        kmFromSource = IntStream.range(0, sites.size())
                .mapToDouble(site -> IntStream.of(sources)
                        .mapToDouble(source -> outwards.between(source, site))
                        .min()
                        .orElse(0))
                .toArray();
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

    public CentreModel model() {
        return model;
    }

    public Network network() {
        return network;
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

    public int[] sitesInNeed() {
        return IntStream.range(0, demand.length)
                .filter(site -> demand[site] > 0)
                .toArray();
    }

    public boolean splitsSites() {
        return model == CentreModel.COVERAGE;
    }

    public double km(int centre, int site) {
        return km.between(centre, site);
    }

    /** The tightest band that holds; -1 if none does, or the centre cannot be supplied. */
    public int band(int centre, int site) {
        return bandAt(km(centre, site) + (Double.isFinite(kmFromSource[centre]) ? 0 : Double.POSITIVE_INFINITY));
    }

    int bandAt(double distance) {
        for (int band = 0; band < upToKm.length && distance < Double.POSITIVE_INFINITY; band++) {
            if (distance <= upToKm[band]) {
                return band;
            }
        }
        return -1;
    }

    /** What one unit adds to the last level. */
    public double unitCost(int centre, double distance) {
        return model != CentreModel.COST
                ? distance
                : distance * settings.number(CentreModel.COLLECT_COST)
                        + kmFromSource[centre] * settings.number(CentreModel.SUPPLY_COST);
    }

    /** Openings cost only in {@code centres-cost}. */
    public Market market() {
        int[] sites = sitesInNeed();
        double[][] cost = new double[centres.count()][sites.length];
        for (int place = 0; place < cost.length; place++) {
            Facility centre = centres.get(place);
            double[] distance = km.from(centre.site());
            double base = unitCost(centre.site(), 0);
            double perKm = model == CentreModel.COST ? settings.number(CentreModel.COLLECT_COST) : 1;
            double room = Double.isFinite(kmFromSource[centre.site()]) ? centre.largest() : 0;
            for (int customer = 0; customer < sites.length; customer++) {
                int site = sites[customer];
                boolean allowed = bandAt(distance[site]) >= 0
                        && (splitsSites() ? room > 0 : demand[site] <= room + Tolerances.ROUNDING)
                        && (pins.isEmpty() || pins.allowsAssignment(site, centre.site(), ""));
                cost[place][customer] =
                        allowed ? demand[site] * (base + perKm * distance[site]) : Double.POSITIVE_INFINITY;
            }
        }
        return new Market(
                model == CentreModel.COST ? centres : centres.priced(0),
                sites,
                IntStream.of(sites).mapToDouble(this::demand).toArray(),
                cost);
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
