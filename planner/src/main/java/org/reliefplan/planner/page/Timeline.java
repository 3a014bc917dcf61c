package org.reliefplan.planner.page;

import static java.util.Objects.requireNonNull;
import static org.reliefplan.domain.table.Cells.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.lastmile.Tour;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.solve.Outcome;

/** The vehicles' hops and the unmet demand of a plan, over time. */
final class Timeline {
    private final Outcome outcome;
    private final MapView map;
    private final List<Track> tracks;

    Timeline(Outcome outcome, MapView map) {
        this.outcome = outcome;
        this.map = map;
        tracks = outcome.tracks();
    }

    private List<Map<String, Object>> rows(String table) {
        return outcome.plan().getOrDefault(table, List.of());
    }

    boolean isByDay() {
        return outcome.plan().containsKey("drives");
    }

    /** Each has its {@code vehicle}, {@code from}, {@code to}, {@code depart}, {@code arrive} and {@code load}. */
    List<Map<String, Object>> hops() {
        if (!tracks.isEmpty()) {
            return tracks.stream()
                    .flatMap(track -> track.sections().stream().map(section -> hop(track, section)))
                    .toList();
        }
        return isByDay()
                ? drives()
                : rows("itineraries").stream()
                        .map(row -> hop(
                                row,
                                map.site(row, "from"),
                                map.site(row, "to"),
                                figure(row, "depart"),
                                figure(row, "arrive"),
                                figure(row, "load")))
                        .toList();
    }

    /** A link that a night cuts in two says which part of it is meant. */
    private static Map<String, Object> hop(Track track, Track.Section section) {
        Map<String, Object> hop = hop(
                Map.of("link", section.link()),
                section.from(),
                section.to(),
                section.depart(),
                section.arrive(),
                section.load());
        hop.put("vehicle", track.vehicle());
        if (section.link() == 0) {
            hop.put("straight", true);
        }
        if (section.fromShare() > 0 || section.toShare() < 1) {
            hop.put("part", List.of(section.fromShare(), section.toShare()));
        }
        return hop;
    }

    static String vehicle(Map<String, Object> row) {
        return row.get("vehicle") + " #" + Numbers.plain(figure(row, "number"));
    }

    private static Map<String, Object> hop(
            Map<String, Object> row, int from, int to, double depart, double arrive, double load) {
        return Dataset.row(
                "vehicle",
                vehicle(row),
                "from",
                from,
                "to",
                to,
                "depart",
                Numbers.tidy(depart),
                "arrive",
                Numbers.tidy(arrive),
                "load",
                Numbers.tidy(load),
                "link",
                row.getOrDefault("link", 0));
    }

    /** In days. A plan gives no time for each stop, so a drive's minutes are spread evenly over its legs. */
    private List<Map<String, Object>> drives() {
        Dataset data = outcome.prepared().data();
        Rounds rounds = ((LastMileProblem) Models.read(data)).rounds();
        Map<String, Tour> tours = rounds.tours().stream().collect(Collectors.toMap(Tour::id, tour -> tour));
        Function<Map<String, Object>, List<Object>> driveOf =
                row -> List.of(vehicle(row), figure(row, "day"), String.valueOf(row.get("route")));
        Map<List<Object>, List<Map<String, Object>>> drops =
                rows("drops").stream().collect(Collectors.groupingBy(driveOf));
        Map<List<Object>, Long> repeats =
                rows("drives").stream().collect(Collectors.groupingBy(driveOf, Collectors.counting()));
        Map<List<Object>, Double> clocks = new HashMap<>();
        List<Map<String, Object>> hops = new ArrayList<>();
        for (Map<String, Object> drive : rows("drives")) {
            Tour tour = requireNonNull(tours.get(String.valueOf(drive.get("route"))));
            List<Integer> stops = rounds.sitesOn(tour);
            double length = tour.minutes() / Math.max(1, rounds.dayMinutes());
            double start = clocks.merge(driveOf.apply(drive).subList(0, 2), length, Double::sum)
                    - length
                    + figure(drive, "day")
                    - 1;
            double leg = length / Math.max(1, stops.size() - 1);
            for (int at = 1; at < stops.size(); at++) {
                List<Integer> ahead =
                        stops.subList(at, (stops.size() + tour.stops().size()) / 2);
                double load = drops.getOrDefault(driveOf.apply(drive), List.of()).stream()
                        .filter(drop -> ahead.contains(map.site(drop, "site")))
                        .mapToDouble(drop -> figure(drop, "amount"))
                        .sum();
                hops.add(hop(
                        drive,
                        stops.get(at - 1),
                        stops.get(at),
                        start + (at - 1) * leg,
                        start + at * leg,
                        load / repeats.getOrDefault(driveOf.apply(drive), 1L)));
            }
        }
        return hops;
    }

    /** Pairs of a time and all that is unmet from then on. */
    List<List<Double>> unmet() {
        Map<String, List<Map<String, Object>>> reports = outcome.report().tables();
        if (isByDay() || reports.containsKey("unmet")) {
            return reports.getOrDefault(isByDay() ? "days" : "unmet", List.of()).stream()
                    .map(row -> List.of(
                            figure(row, isByDay() ? "day" : "minute"), figure(row, isByDay() ? "unmet" : "amount")))
                    .toList();
        }
        return rows("itineraries").isEmpty() ? List.of() : unmetByStock();
    }

    /** Aid counts as delivered from the moment after which it never leaves its site again. */
    private List<List<Double>> unmetByStock() {
        Dataset data = outcome.prepared().data();
        Map<Integer, NavigableMap<Double, Double>> changes = new HashMap<>();
        Function<Integer, NavigableMap<Double, Double>> at =
                site -> changes.computeIfAbsent(site, key -> new TreeMap<>(Map.of(0.0, 0.0)));
        data.rows(Catalog.SUPPLY).forEach(row -> at.apply(map.site(row, "site"))
                .merge(0.0, Cells.numberOf(row, Catalog.AMOUNT).orElse(0), Double::sum));
        for (Map<String, Object> hop : rows("itineraries")) {
            at.apply(map.site(hop, "from")).merge(figure(hop, "depart"), -figure(hop, "load"), Double::sum);
            at.apply(map.site(hop, "to")).merge(figure(hop, "arrive"), figure(hop, "load"), Double::sum);
        }
        NavigableMap<Double, Double> met = new TreeMap<>(Map.of(0.0, 0.0));
        for (Map<String, Object> delivery : rows("deliveries")) {
            NavigableMap<Double, Double> own = at.apply(map.site(delivery, "site"));
            double stock = own.values().stream().mapToDouble(change -> change).sum();
            double lasting = figure(delivery, "amount");
            for (Map.Entry<Double, Double> change : own.descendingMap().entrySet()) {
                stock -= change.getValue();
                double before = Math.max(0, Math.min(lasting, stock));
                met.merge(change.getKey(), lasting - before, Double::sum);
                lasting = before;
            }
        }
        double left = data.rows(Catalog.DEMAND).stream()
                .mapToDouble(row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0))
                .sum();
        List<List<Double>> series = new ArrayList<>();
        for (Map.Entry<Double, Double> step : met.entrySet()) {
            left -= step.getValue();
            series.add(List.of(step.getKey(), Numbers.tidy(Math.max(0, left))));
        }
        return series;
    }
}
