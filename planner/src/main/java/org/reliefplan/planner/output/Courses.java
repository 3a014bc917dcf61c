package org.reliefplan.planner.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Shapes;
import org.reliefplan.planner.page.PlanWays;
import org.reliefplan.planner.solve.Outcome;

/** Where on the map the rows of a plan run, as longitudes and latitudes. */
final class Courses {
    private final Network network;
    private final PlanWays ways;

    Courses(Outcome outcome) {
        ways = new PlanWays(outcome.prepared().data(), outcome.plan());
        network = ways.network();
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
                            : ofRow(section.from(), section.to(), Map.of(ArcRows.LINK.name(), section.link())))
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

    /** Along the roads that the row stands for, or straight where there are none. */
    List<List<Double>> ofRow(int from, int to, Map<String, Object> row) {
        List<List<Double>> line = new ArrayList<>(List.of(position(from)));
        List<Arc> way = PlanWays.inOrderFrom(from, ways.of(from, to, row));
        int at = from;
        for (Arc arc : way) {
            along(arc, at).stream()
                    .skip(1)
                    .filter(point -> !point.contains(Double.NaN))
                    .forEach(line::add);
            at = arc.from() == at ? arc.to() : arc.from();
        }
        if (way.isEmpty()) {
            line.add(position(to));
        }
        return line;
    }

    List<List<Double>> through(List<Integer> stops) {
        List<List<Double>> line = new ArrayList<>(List.of(position(stops.get(0))));
        for (int leg = 1; leg < stops.size(); leg++) {
            ofRow(stops.get(leg - 1), stops.get(leg), Map.of()).stream().skip(1).forEach(line::add);
        }
        return line;
    }

    List<List<Double>> shaped(int from, int to, String shape) {
        return Shapes.read(network.site(from), shape, network.site(to))
                .map(line -> line.stream().map(point -> List.of(point[0], point[1])))
                .orElse(Stream.of(position(from), position(to)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<List<Double>> along(Arc arc, int start) {
        Arc link = network.links().get(arc.link());
        List<List<Double>> course = shaped(link.from(), link.to(), link.row().text(Catalog.SHAPE));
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
