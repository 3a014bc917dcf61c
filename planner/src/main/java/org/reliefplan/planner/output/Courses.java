package org.reliefplan.planner.output;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Shapes;

/** Where on the map the rows of a plan run, as longitudes and latitudes. */
final class Courses {
    private final Network network;
    private final ShortestPaths toSite;
    private final Map<Integer, double[]> kmTo = new HashMap<>();

    Courses(Network network) {
        this.network = network;
        toSite = new ShortestPaths(network, Arc::km, true);
    }

    static Courses of(Dataset data) {
        return new Courses(new Network(
                Models.readTables(
                        data,
                        List.of(
                                Catalog.SITE_TABLE,
                                Catalog.LINK_TABLE.notNeeded().with(Catalog.SHAPE, Catalog.CLOSED_TO)),
                        new Faults("")),
                new Faults("")));
    }

    Network network() {
        return network;
    }

    /** Along the roads of a driver's day. Junctions with no place are passed over. */
    List<List<Double>> along(Track track) {
        List<List<Double>> line = new ArrayList<>();
        for (Track.Section section : track.sections()) {
            List<List<Double>> whole = (section.link() == 0
                            ? List.of(position(section.from()), position(section.to()))
                            : direct(section.from(), section.to(), Map.of(ArcRows.LINK.name(), section.link())))
                    .stream().filter(point -> !point.contains(Double.NaN)).toList();
            part(whole, section.fromShare(), section.toShare()).stream()
                    .filter(point -> line.isEmpty() || !point.equals(line.get(line.size() - 1)))
                    .forEach(line::add);
        }
        return line;
    }

    private static List<List<Double>> part(List<List<Double>> line, double fromShare, double toShare) {
        if (line.size() < 2 || (fromShare == 0 && toShare == 1)) {
            return line;
        }
        Geometry whole = new GeometryFactory()
                .createLineString(line.stream()
                        .map(point -> new Coordinate(
                                Degrees.near(point.get(0), line.get(0).get(0)), point.get(1)))
                        .toArray(Coordinate[]::new));
        return Stream.of(new LengthIndexedLine(whole)
                        .extractLine(fromShare * whole.getLength(), toShare * whole.getLength())
                        .getCoordinates())
                .map(point -> List.of(Numbers.tidy(Degrees.near(point.x, 0)), Numbers.tidy(point.y)))
                .toList();
    }

    List<Double> position(int site) {
        return List.of(network.site(site).lon(), network.site(site).lat());
    }

    /** Along the link that the row names, else the shortest between the two that its vehicle may take, else straight. */
    List<List<Double>> direct(int from, int to, Map<String, Object> row) {
        List<Arc> arcs = network.between(from, to).isEmpty() && row.containsKey(ArcRows.LINK.name())
                ? network.between(to, from)
                : network.between(from, to);
        return arcs.stream()
                .filter(arc -> !(row.get(ArcRows.LINK.name()) instanceof Number link)
                        || link.intValue() == arc.row().position())
                .min(Comparator.comparing((Arc arc) ->
                                arc.row().list(Catalog.CLOSED_TO).contains(String.valueOf(row.get("vehicle"))))
                        .thenComparingDouble(Arc::km))
                .map(arc -> along(arc, from))
                .orElse(List.of(position(from), position(to)));
    }

    /** Through the stops in turn, by the shortest roads, or straight where there are none. */
    List<List<Double>> through(List<Integer> stops) {
        List<List<Double>> line = new ArrayList<>(List.of(position(stops.get(0))));
        for (int leg = 1; leg < stops.size(); leg++) {
            List<Arc> way = way(stops.get(leg - 1), stops.get(leg));
            way.forEach(arc -> along(arc, arc.from()).stream()
                    .skip(1)
                    .filter(point -> !point.contains(Double.NaN))
                    .forEach(line::add));
            if (way.isEmpty()) {
                line.add(position(stops.get(leg)));
            }
        }
        return line;
    }

    /** Empty if there is none. Links of no length may form rings, so each site is entered once. */
    private List<Arc> way(int from, int to) {
        double[] km = kmTo.computeIfAbsent(to, toSite::from);
        Map<Integer, Arc> entered = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(Double.isFinite(km[from]) ? List.of(from) : List.of());
        while (!open.isEmpty()) {
            for (Arc arc : network.leaving(open.remove())) {
                if (arc.to() != from
                        && arc.km() + km[arc.to()] <= km[arc.from()] + Tolerances.ROUNDING
                        && entered.putIfAbsent(arc.to(), arc) == null) {
                    open.add(arc.to());
                }
            }
        }
        List<Arc> way = new ArrayList<>();
        for (Arc arc = entered.get(to); arc != null; arc = entered.get(arc.from())) {
            way.add(arc);
        }
        Collections.reverse(way);
        return way;
    }

    private List<List<Double>> along(Arc arc, int start) {
        Arc link = network.links().get(arc.link());
        List<List<Double>> course = Shapes.read(
                        network.site(link.from()), link.row().text(Catalog.SHAPE), network.site(link.to()))
                .map(line -> line.stream().map(point -> List.of(point[0], point[1])))
                .orElse(Stream.of(position(link.from()), position(link.to())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (link.from() != start) {
            Collections.reverse(course);
        }
        return course;
    }

    /** GeoJSON has a line cut where it crosses 180°. */
    static Map<String, Object> geometry(List<List<Double>> line) {
        List<List<List<Double>>> parts = new ArrayList<>(List.of(new ArrayList<>(line.subList(0, 1))));
        for (int i = 1; i < line.size(); i++) {
            List<Double> before = line.get(i - 1);
            List<Double> point = line.get(i);
            if (Math.abs(point.get(0) - before.get(0)) > 180) {
                double edge = Math.signum(before.get(0)) * 180;
                double span = Degrees.near(point.get(0), before.get(0)) - before.get(0);
                double lat = before.get(1)
                        + (span == 0 ? 0 : (point.get(1) - before.get(1)) * (edge - before.get(0)) / span);
                parts.get(parts.size() - 1).add(List.of(edge, lat));
                parts.add(new ArrayList<>(List.of(List.of(-edge, lat))));
            }
            parts.get(parts.size() - 1).add(point);
        }
        return parts.size() == 1
                ? Dataset.row("type", "LineString", "coordinates", line)
                : Dataset.row("type", "MultiLineString", "coordinates", parts);
    }
}
