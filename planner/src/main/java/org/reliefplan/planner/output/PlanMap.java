package org.reliefplan.planner.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Csv;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;

/** A plan as GeoJSON: the sites as points, and each row of the plan as a point or a line, with its table as {@code layer}. */
final class PlanMap {
    private final Outcome outcome;
    private final Network network;
    private final Courses courses;
    private final Map<String, List<String>> routes;
    private final List<Map<String, @Nullable Object>> features = new ArrayList<>();

    PlanMap(Outcome outcome) {
        this.outcome = outcome;
        courses = new Courses(outcome);
        network = courses.network();
        routes = ModelDefinition.of(outcome.prepared().data())
                .routes(outcome.prepared().data());
    }

    /** The features, and a layer of the instance's links. */
    List<Map<String, @Nullable Object>> withRoads() {
        features();
        for (Map<String, Object> link : outcome.prepared().data().rows(Catalog.LINKS)) {
            Map<String, Object> cells = new LinkedHashMap<>(link);
            cells.remove(Catalog.SHAPE.name());
            add(
                    "links",
                    cells,
                    Past.ends(link),
                    sites -> courses.shaped(
                            sites.get(0),
                            sites.get(1),
                            Cells.textOf(link, Catalog.SHAPE).orElse("")));
        }
        return features;
    }

    Map<String, Object> features() {
        for (Map<String, Object> row : outcome.prepared().data().rows(Catalog.SITES)) {
            Cells.textOf(row, Catalog.ID).ifPresent(id -> add("sites", row, List.of(id)));
        }
        Map<List<Object>, String> siteOfStop = outcome.plan().getOrDefault("stops", List.of()).stream()
                .collect(Collectors.toMap(PlanMap::stopOf, row -> String.valueOf(row.get("site"))));
        outcome.plan()
                .forEach((table, rows) -> rows.forEach(row -> add(
                        table,
                        row,
                        row.containsKey("stop")
                                ? Stream.ofNullable(siteOfStop.get(stopOf(row))).toList()
                                : sitesOf(row))));
        outcome.tracks().forEach(this::add);
        outcome.report()
                .tables()
                .getOrDefault("unserved", List.of())
                .forEach(row -> add("unserved", row, List.of(String.valueOf(row.get("site")))));
        return Dataset.row(
                "type", "FeatureCollection", "name", outcome.prepared().data().name(), "features", features);
    }

    private static List<Object> stopOf(Map<String, Object> row) {
        return Stream.of("vehicle", "number", "stop")
                .map(column -> row.getOrDefault(column, ""))
                .toList();
    }

    /** A driver's day as a line along its roads, and the lines of its sheet as points. */
    private void add(Track track) {
        List<List<Double>> line = courses.along(track);
        Map<String, @Nullable Object> feature = new LinkedHashMap<>();
        feature.put("type", "Feature");
        feature.put(
                "properties",
                Dataset.row(
                        "layer",
                        "days",
                        "vehicle",
                        track.vehicle(),
                        "day",
                        track.day(),
                        "title",
                        track.title(),
                        "km",
                        track.km()));
        feature.put("geometry", line.size() < 2 ? null : Courses.geometry(line));
        features.add(feature);
        track.waypoints()
                .forEach(stop -> add(
                        "sheets",
                        Dataset.row(
                                "vehicle",
                                track.vehicle(),
                                "day",
                                track.day(),
                                "time",
                                stop.time(),
                                "place",
                                stop.name(),
                                "to_do",
                                stop.task()),
                        List.of(network.site(stop.site()).id())));
    }

    private void add(String layer, Map<String, Object> row, List<String> ids) {
        add(
                layer,
                row,
                ids,
                sites -> row.containsKey("route")
                        ? courses.through(sites)
                        : courses.ofRow(sites.get(0), sites.get(1), row));
    }

    /** A row whose sites have no coordinates keeps its values, with no geometry. */
    private void add(
            String layer,
            Map<String, Object> row,
            List<String> ids,
            Function<List<Integer>, List<List<Double>>> course) {
        List<Integer> sites = ids.stream().map(network::indexOf).toList();
        Map<String, @Nullable Object> feature = new LinkedHashMap<>();
        feature.put("type", "Feature");
        Map<String, Object> properties = Dataset.row("layer", layer);
        row.forEach((column, value) -> properties.putIfAbsent(column, value instanceof List ? Csv.text(value) : value));
        feature.put("properties", properties);
        boolean placed = !sites.isEmpty()
                && sites.stream()
                        .allMatch(site -> site >= 0
                                && !Double.isNaN(network.site(site).lat()
                                        + network.site(site).lon()));
        feature.put(
                "geometry",
                !placed
                        ? null
                        : sites.size() == 1
                                ? Dataset.row("type", "Point", "coordinates", courses.position(sites.get(0)))
                                : Courses.geometry(course.apply(sites)));
        features.add(feature);
    }

    /** A drive's sites in order, and else those that the row names. */
    private List<String> sitesOf(Map<String, Object> row) {
        List<String> named = Stream.of("centre", "site", "from", "to")
                .filter(row::containsKey)
                .map(column -> String.valueOf(row.get(column)))
                .toList();
        return named.isEmpty() ? routes.getOrDefault(String.valueOf(row.get("route")), List.of()) : named;
    }
}
