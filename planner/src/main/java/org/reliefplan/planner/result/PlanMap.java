package org.reliefplan.planner.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.geo.Shapes;
import org.reliefplan.domain.io.Csv;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.solve.Outcome;

/** A plan as GeoJSON: the sites as points, and each row of the plan as a point or a line, with its table as {@code layer}. */
final class PlanMap {
    private final Outcome outcome;
    private final Network network;
    private final List<Map<String, @Nullable Object>> features = new ArrayList<>();

    PlanMap(Outcome outcome) {
        this.outcome = outcome;
        network = new Network(
                Models.readTables(
                        outcome.prepared().data(),
                        List.of(
                                Catalog.SITE_TABLE,
                                Catalog.LINK_TABLE.notNeeded().with(Shapes.SHAPE)),
                        new Faults("")),
                new Faults(""));
    }

    Map<String, Object> features() {
        for (Map<String, Object> row : outcome.prepared().data().rows(Catalog.SITES)) {
            Cells.textOf(row, Catalog.ID).ifPresent(id -> add("sites", row, List.of(id)));
        }
        outcome.plan()
                .forEach((table, rows) -> rows.forEach(row -> add(
                        table,
                        row,
                        Stream.of("centre", "site", "from", "to")
                                .filter(row::containsKey)
                                .map(column -> String.valueOf(row.get(column)))
                                .toList())));
        outcome.report()
                .tables()
                .getOrDefault("unserved", List.of())
                .forEach(row -> add("unserved", row, List.of(String.valueOf(row.get("site")))));
        return Dataset.row(
                "type", "FeatureCollection", "name", outcome.prepared().data().name(), "features", features);
    }

    /** A row whose sites have no coordinates keeps its values, with no geometry. */
    private void add(String layer, Map<String, Object> row, List<String> ids) {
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
                                ? Dataset.row("type", "Point", "coordinates", position(sites.get(0)))
                                : Dataset.row("type", "LineString", "coordinates", line(sites.get(0), sites.get(1))));
        features.add(feature);
    }

    private List<Double> position(int site) {
        return List.of(network.site(site).lon(), network.site(site).lat());
    }

    /** Along the link between them, if there is one. */
    private List<List<Double>> line(int from, int to) {
        for (Arc arc : network.between(from, to)) {
            Arc link = network.links().get(arc.link());
            List<List<Double>> course =
                    Shapes.read(network.site(link.from()), link.row().text(Shapes.SHAPE), network.site(link.to()))
                            .stream()
                            .flatMap(List::stream)
                            .map(point -> List.of(point[0], point[1]))
                            .collect(Collectors.toCollection(ArrayList::new));
            if (link.from() != from) {
                Collections.reverse(course);
            }
            if (!course.isEmpty()) {
                return course;
            }
        }
        return List.of(position(from), position(to));
    }
}
