package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Shapes;

/** The sites and links of an instance while it is being made. */
final class RoadNetwork {
    /** The rows of the junctions, and of the other sites, by their ids. */
    final Map<String, Map<String, Object>> junctions = new LinkedHashMap<>();

    final Map<String, Map<String, Object>> places = new LinkedHashMap<>();
    final List<RoadLink> roads = new ArrayList<>();

    /** The straight links from places to the roads. */
    final List<RoadLink> approaches = new ArrayList<>();

    private int lastNumber;

    /** The sites and links of an instance, with all their cells. */
    static RoadNetwork of(List<Map<String, Object>> sites, List<Map<String, Object>> links) {
        RoadNetwork network = new RoadNetwork();
        sites.forEach(site -> network.junctions.put(idOf(site), site));
        double middle = sites.stream()
                .flatMap(site -> placeOf(site).stream())
                .mapToDouble(place -> place.x)
                .findFirst()
                .orElse(0);
        Function<String, Site> end = id -> placeOf(network.junctions.getOrDefault(id, Map.of()))
                .map(place -> new Site(id, "", place.y, place.x))
                .orElse(new Site(id, "", Double.NaN, Double.NaN));
        for (Map<String, Object> link : links) {
            List<String> ends = Past.ends(link);
            Map<String, Object> cells = new LinkedHashMap<>(link);
            cells.keySet().removeAll(List.of("from", "to", Catalog.SHAPE.name()));
            Coordinate[] line = Shapes.read(
                            end.apply(ends.get(0)),
                            Cells.textOf(link, Catalog.SHAPE).orElse(""),
                            end.apply(ends.get(1)))
                    .orElse(List.of())
                    .stream()
                    .map(point -> new Coordinate(Degrees.near(point[0], middle), point[1]))
                    .toArray(Coordinate[]::new);
            network.roads.add(new RoadLink(ends.get(0), ends.get(1), line, cells, false));
        }
        return network;
    }

    static String idOf(Map<String, Object> site) {
        return Cells.textOf(site, Catalog.ID).orElse("");
    }

    static Optional<Coordinate> placeOf(Map<String, Object> site) {
        OptionalDouble lon = Cells.numberOf(site, Catalog.LON);
        OptionalDouble lat = Cells.numberOf(site, Catalog.LAT);
        return lon.isPresent() && lat.isPresent()
                ? Optional.of(new Coordinate(lon.getAsDouble(), lat.getAsDouble()))
                : Optional.empty();
    }

    static Map<String, Object> siteAt(String id, Coordinate place) {
        return Dataset.row("id", id, "lat", Degrees.rounded(place.y), "lon", Degrees.longitude(place.x));
    }

    boolean has(String id) {
        return junctions.containsKey(id) || places.containsKey(id);
    }

    String addJunction(Coordinate place) {
        lastNumber = Math.max(lastNumber, junctions.size());
        String id;
        do {
            id = "j" + ++lastNumber;
        } while (has(id));
        junctions.put(id, siteAt(id, place));
        return id;
    }

    /** Gives the junctions with these ids others, so that places can have them. */
    void vacate(Set<String> ids) {
        Map<String, String> moved = new HashMap<>();
        ids.stream()
                .filter(junctions::containsKey)
                .sorted()
                .forEach(id -> moved.put(
                        id,
                        addJunction(placeOf(requireNonNull(junctions.get(id))).orElseThrow())));
        junctions.keySet().removeAll(moved.keySet());
        roads.replaceAll(road -> new RoadLink(
                moved.getOrDefault(road.from(), road.from()),
                moved.getOrDefault(road.to(), road.to()),
                road.line(),
                road.cells(),
                road.endsOnly()));
    }

    Envelope extent() {
        Envelope extent = new Envelope();
        roads.forEach(road -> Stream.of(road.line()).forEach(extent::expandToInclude));
        return extent;
    }

    /** The places come first, since they are what a user edits. */
    List<Map<String, Object>> siteRows() {
        return Stream.concat(places.values().stream(), junctions.values().stream())
                .toList();
    }

    List<Map<String, Object>> linkRows() {
        return Stream.concat(roads.stream(), approaches.stream())
                .map(RoadLink::row)
                .toList();
    }
}
