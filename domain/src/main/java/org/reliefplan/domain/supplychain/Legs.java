package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** Makes the legs from the links, or from the lanes where there are none. */
final class Legs {
    private static final int MOST_PAIRS = 10_000_000;
    private static final int MOST_LEGS = 500_000;
    private final Sheets sheets;
    private final Network network;
    private final Clock clock;
    private final Faults faults;
    private final List<Row> vehicles;
    private final List<Leg> legs = new ArrayList<>();

    private Legs(Sheets sheets, Network network, Clock clock, Faults faults) {
        this.sheets = sheets;
        this.network = network;
        this.clock = clock;
        this.faults = faults;
        this.vehicles = sheets.rows(Catalog.VEHICLES);
    }

    static List<Leg> of(Sheets sheets, Network network, Clock clock, Set<String> tiers, Faults faults) {
        Legs made = new Legs(sheets, network, clock, faults);
        List<Row> lanes = sheets.rows(ChainTables.LANES);
        if (!sheets.rows(Catalog.LINKS).isEmpty()) {
            if (!lanes.isEmpty()) {
                faults.warning(ChainTables.LANES, 0, "", null, "ignored, because there are links");
            }
            made.fromLinks();
        } else if (!sheets.has(ChainTables.LANES) && !sheets.has(Catalog.LINKS)) {
            faults.error(Catalog.LINKS, 0, "", null, "this table is missing; give links, or lanes between tiers");
        } else {
            for (Row lane : lanes) {
                for (Column column : List.of(ChainTables.FROM_TIERS, ChainTables.TO_TIERS)) {
                    lane.list(column).forEach(tier -> Chain.requireTier(tier, tiers, lane, column, faults));
                }
            }
            made.fromLanes(lanes);
        }
        return List.copyOf(made.legs);
    }

    private void fromLinks() {
        Map<Integer, Integer> steps = new HashMap<>();
        Set<Integer> untimed = new HashSet<>();
        for (Arc arc : network.arcs()) {
            int step =
                    steps.computeIfAbsent(arc.link(), link -> clock.step(arc.row(), ChainTables.STEP_MINUTES, faults));
            for (int type = 0; type < vehicles.size(); type++) {
                Row vehicle = vehicles.get(type);
                if (arc.row().list(Catalog.CLOSED_TO).contains(vehicle.text(Catalog.ID))) {
                    continue;
                }
                double minutes = network.minutes(arc, vehicle.limit(Catalog.KMH));
                if (Double.isNaN(minutes) || (Double.isNaN(arc.km()) && vehicle.number(Catalog.COST_PER_KM) > 0)) {
                    if (untimed.add(arc.link()) && !vehicle.faulty()) {
                        Network.reportUntimed(arc, faults);
                    }
                } else {
                    int link = ArcRows.write(network, arc).containsKey(ArcRows.LINK.name())
                            ? arc.row().position()
                            : 0;
                    add(
                            type,
                            arc.from(),
                            arc.to(),
                            Double.isNaN(arc.km()) ? 0 : arc.km(),
                            minutes,
                            step,
                            arc.row(),
                            link);
                }
            }
        }
    }

    private void fromLanes(List<Row> lanes) {
        List<Row> sites = sheets.rows(Catalog.SITES);
        int[] steps = lanes.stream()
                .mapToInt(lane -> clock.step(lane, ChainTables.STEP_MINUTES, faults))
                .toArray();
        if ((double) sites.size() * sites.size() * vehicles.size() > MOST_PAIRS) {
            faults.error(ChainTables.LANES, 0, "", null, "too many pairs of sites to match; list the links instead");
            return;
        }
        List<BitSet> ends = lanes.stream()
                .map(lane -> sitesIn(lane.list(ChainTables.TO_TIERS)))
                .toList();
        List<BitSet> starts = lanes.stream()
                .map(lane -> sitesIn(lane.list(ChainTables.FROM_TIERS)))
                .toList();
        Set<Integer> unplaced = new TreeSet<>();
        Set<Integer> untimed = new TreeSet<>();
        for (int type = 0; type < vehicles.size(); type++) {
            Row vehicle = vehicles.get(type);
            for (int from = 0; from < sites.size() && legs.size() <= MOST_LEGS; from++) {
                BitSet joined = new BitSet();
                joined.set(from);
                for (int i = 0; i < lanes.size(); i++) {
                    Row lane = lanes.get(i);
                    if (!starts.get(i).get(from) || !Handling.appliesTo(lane, vehicle)) {
                        continue;
                    }
                    double kmh = Math.min(lane.limit(Catalog.KMH), vehicle.limit(Catalog.KMH));
                    kmh = Double.isFinite(kmh) ? kmh : sheets.settings().limit(Catalog.DEFAULT_KMH);
                    for (int to : ends.get(i).stream().toArray()) {
                        if (joined.get(to)
                                || (lane.flag(ChainTables.SAME_REGION)
                                        && !sites.get(from)
                                                .text(ChainTables.REGION)
                                                .equals(sites.get(to).text(ChainTables.REGION)))) {
                            continue;
                        }
                        joined.set(to);
                        double km = network.site(from).greatCircleKm(network.site(to))
                                * sheets.settings().number(Catalog.DETOUR);
                        if (Double.isNaN(km)) {
                            unplaced.addAll(List.of(from, to));
                        } else if (Double.isInfinite(kmh)) {
                            untimed.add(i);
                        } else {
                            add(type, from, to, km, 60 * km / kmh, steps[i], lane, 0);
                        }
                    }
                }
            }
        }
        if (legs.size() > MOST_LEGS) {
            faults.error(
                    ChainTables.LANES,
                    0,
                    "",
                    null,
                    "they make more than " + MOST_LEGS + " links; narrow them by tier or with same_region");
        }
        unplaced.stream()
                .map(sites::get)
                .filter(site -> !site.faulty() && !(site.has(Catalog.LAT) && site.has(Catalog.LON)))
                .forEach(site -> faults.error(
                        site,
                        site.has(Catalog.LAT) ? Catalog.LON : Catalog.LAT,
                        "a lane reaches this site, so it needs lat and lon"));
        untimed.stream()
                .map(lanes::get)
                .filter(lane -> !lane.faulty())
                .forEach(lane -> faults.error(
                        lane, Catalog.KMH, "the lane has no speed; give kmh here, for the vehicle or in settings"));
    }

    private BitSet sitesIn(List<String> tiers) {
        List<Row> sites = sheets.rows(Catalog.SITES);
        BitSet chosen = new BitSet();
        IntStream.range(0, sites.size())
                .filter(site ->
                        tiers.isEmpty() || tiers.contains(sites.get(site).text(ChainTables.TIER)))
                .forEach(chosen::set);
        return chosen;
    }

    private void add(int type, int from, int to, double km, double minutes, int step, Row row, int link) {

        Row vehicle = vehicles.get(type);
        double cost = km * vehicle.number(Catalog.COST_PER_KM) + minutes / 60 * vehicle.number(Catalog.COST_PER_HOUR);
        legs.add(new Leg(
                legs.size(),
                type,
                from,
                to,
                km,
                minutes,
                (int) Math.min(1e8, clock.travel(minutes, step)),
                Math.min(step, 100_000_000),
                row.flag(ChainTables.EMPTY_ONLY),
                cost,
                link));
    }
}
