package org.reliefplan.planner.page;

import static java.util.Objects.requireNonNull;
import static org.reliefplan.domain.table.Cells.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.solve.Outcome;

/** A sheet for each vehicle, with what a driver needs who sees nothing else: the depot, the load and the way back. */
final class DriverSheets {
    private static final Pattern VEHICLE = Pattern.compile("(?s).* #\\d.*");
    private static final int MOST_STREETS = 8;

    private final Outcome outcome;
    private final PlanWays ways;
    private final Network network;
    private final List<Map<String, Object>> hops;

    DriverSheets(Outcome outcome, PlanWays ways, List<Map<String, Object>> hops) {
        this.outcome = outcome;
        this.ways = ways;
        this.hops = hops;
        network = ways.network();
    }

    private List<Map<String, Object>> rows(String table) {
        return outcome.plan().getOrDefault(table, List.of());
    }

    private static int site(Map<String, Object> hop, String end) {
        return (int) figure(hop, end);
    }

    private String name(int site) {
        return network.site(site).title();
    }

    List<Map<String, Object>> json() {
        if (outcome.plan().containsKey("trips")) {
            return ofTrips();
        }
        Map<String, List<Map<String, Object>>> byVehicle = hops.stream()
                .collect(Collectors.groupingBy(
                        hop -> String.valueOf(hop.get("vehicle")), LinkedHashMap::new, Collectors.toList()));
        if (outcome.plan().containsKey("drives")) {
            return byVehicle.entrySet().stream()
                    .map(own -> ofDrives(own.getKey(), own.getValue()))
                    .toList();
        }
        Function<String, String> firstVehicle = title -> title.replaceFirst("(?s)(#\\d+\\)?).*", "$1");
        return outcome.report().details().stream()
                .filter(section -> VEHICLE.matcher(section.title()).matches()
                        && !section.table().isEmpty())
                .flatMap(section -> {
                    String label = firstVehicle.apply(section.title());
                    return Stream.ofNullable(byVehicle.getOrDefault(
                                    label, byVehicle.get(label.replaceFirst("(?s).*\\((.*)\\)$", "$1"))))
                            .map(own -> sheet(
                                    section,
                                    site(own.get(0), "from"),
                                    site(own.get(own.size() - 1), "to"),
                                    label.replaceAll(".*\\(| #.*", ""),
                                    firstLoad(section)));
                })
                .toList();
    }

    private static String firstLoad(Report.Section section) {
        int column = Math.max(
                section.table().get(0).indexOf("With"), section.table().get(0).indexOf("Then on board"));
        return section.table().stream()
                .skip(1)
                .map(row -> column < 0 ? "" : row.get(column))
                .filter(load -> !load.matches("empty|"))
                .findFirst()
                .orElse("");
    }

    private Map<String, Object> sheet(Report.Section section, int depot, int end, String type, String load) {
        Map<String, Object> sheet = Dataset.row(
                "title",
                section.title(),
                "sentences",
                section.sentences(),
                "table",
                section.table(),
                "depot",
                name(depot),
                "load",
                load);
        if (end != depot) {
            List<Arc> way = ways.of(end, depot, Map.of("vehicle", type));
            double km = way.isEmpty()
                    ? network.site(end).greatCircleKm(network.site(depot))
                    : way.stream().mapToDouble(Arc::km).sum();
            sheet.put(
                    "back",
                    Dataset.row(
                            "from",
                            name(end),
                            "km",
                            Double.isNaN(km) ? 0 : Numbers.tidy(km),
                            "by",
                            streets(way),
                            "road",
                            !way.isEmpty()));
        }
        return sheet;
    }

    /** The longest streets in their order, or the sites on the way where the links have no names. */
    private String streets(List<Arc> way) {
        Map<String, Double> km = new LinkedHashMap<>();
        way.forEach(arc -> km.merge(
                arc.row().has(Catalog.STREET)
                        ? arc.row().text(Catalog.STREET)
                        : arc.equals(way.get(way.size() - 1)) ? "" : name(arc.to()),
                arc.km(),
                Double::sum));
        km.remove("");
        Set<String> longest = km.keySet().stream()
                .sorted(Comparator.comparing(km::get).reversed())
                .limit(MOST_STREETS)
                .collect(Collectors.toSet());
        return km.keySet().stream().filter(longest::contains).collect(Collectors.joining(" > "));
    }

    /** A line for each stop of each drive. */
    private Map<String, Object> ofDrives(String vehicle, List<Map<String, Object>> own) {
        List<List<String>> table = new ArrayList<>(List.of(List.of("Day", "Route", "Times", "Site", "Drop in all")));
        Map<Object, Double> loads = new LinkedHashMap<>();
        Predicate<Map<String, Object>> isOwn = row -> Timeline.vehicle(row).equals(vehicle);
        Function<Map<String, Object>, List<Object>> drive =
                row -> List.of(figure(row, "day"), String.valueOf(row.get("route")));
        Map<List<Object>, Long> times =
                rows("drives").stream().filter(isOwn).collect(Collectors.groupingBy(drive, Collectors.counting()));
        rows("drops").stream().filter(isOwn).forEach(drop -> {
            loads.merge(drop.getOrDefault("item", ""), figure(drop, "amount"), Double::sum);
            table.add(List.of(
                    Numbers.plain(figure(drop, "day")),
                    String.valueOf(drop.get("route")),
                    String.valueOf(times.get(drive.apply(drop))),
                    name(network.indexOf(String.valueOf(drop.get("site")))),
                    (Numbers.brief(figure(drop, "amount")) + " " + drop.getOrDefault("item", "")).strip()));
        });
        int depot = site(own.get(0), "from");
        return sheet(Report.Section.table(vehicle, table), depot, depot, "", listed(loads));
    }

    private static String listed(Map<Object, Double> loads) {
        return loads.entrySet().stream()
                .map(load -> (Numbers.brief(load.getValue()) + " " + load.getKey()).strip())
                .collect(Collectors.joining(", "));
    }

    /** In an evacuation each vehicle drives one leg once, so all of a type on a leg share a sheet. */
    private List<Map<String, Object>> ofTrips() {
        Map<List<String>, Map<Object, Double>> loads = new HashMap<>();
        rows("people").forEach(row -> loads.computeIfAbsent(Past.ends(row), leg -> new LinkedHashMap<>())
                .merge("people", figure(row, "count"), Double::sum));
        rows("kits").forEach(row -> loads.computeIfAbsent(Past.ends(row), leg -> new LinkedHashMap<>())
                .merge(row.getOrDefault("item", ""), figure(row, "amount"), Double::sum));
        Map<List<String>, List<Map<String, Object>>> onLeg =
                rows("trips").stream().collect(Collectors.groupingBy(Past::ends));
        Map<String, Integer> used = new HashMap<>();
        return rows("trips").stream()
                .map(trip -> {
                    String type = String.valueOf(trip.get("vehicle"));
                    int count = (int) figure(trip, "count");
                    int last = used.merge(type, count, Integer::sum);
                    int from = network.indexOf(Past.ends(trip).get(0));
                    int to = network.indexOf(Past.ends(trip).get(1));
                    String load = listed(loads.getOrDefault(Past.ends(trip), Map.of()));
                    String sharing = requireNonNull(onLeg.get(Past.ends(trip))).stream()
                            .map(each -> Numbers.plain(figure(each, "count")) + " " + each.get("vehicle"))
                            .collect(Collectors.joining(", "));
                    return sheet(
                            Report.Section.table(
                                    type + " #" + (last - count + 1) + (count > 1 ? " – #" + last : "") + ": "
                                            + name(from) + " → " + name(to),
                                    List.of(
                                            List.of("From", "To", "By way of", "Load in all", "Shared by"),
                                            List.of(
                                                    name(from),
                                                    name(to),
                                                    streets(ways.of(from, to, trip)),
                                                    load,
                                                    sharing))),
                            from,
                            to,
                            type,
                            load);
                })
                .toList();
    }
}
