package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.reliefplan.io.layers.Feature;

/** Junctions and the stretches of road between them. */
final class RoadGraph {

    final Map<String, Coordinate> junctions = new LinkedHashMap<>();
    final List<Stretch> stretches = new ArrayList<>();
    private int numbered;

    /** Its line runs from {@code from} to {@code to}, even where the file draws it backwards. */
    record Stretch(String from, String to, Coordinate[] line, boolean drawnBackwards, Feature road) {}

    private RoadGraph() {}

    private static List<Coordinate[]> lines(Feature road) {
        return road.parts().stream()
                .filter(LineString.class::isInstance)
                .map(Geometry::getCoordinates)
                .toList();
    }

    static boolean hasLine(Feature road) {
        return !lines(road).isEmpty();
    }

    /** Roads meet where they share a vertex, so a bridge that merely crosses another road does not join it. */
    static RoadGraph fromGeometry(List<Feature> roads) {
        SharedVertices shared = new SharedVertices();
        List<Map.Entry<Feature, List<SharedVertices.Vertex>>> drawn = new ArrayList<>();
        for (Feature road : roads) {
            for (Coordinate[] line : lines(road)) {
                List<SharedVertices.Vertex> vertices = new ArrayList<>(line.length);
                for (Coordinate place : line) {
                    SharedVertices.Vertex vertex = shared.at(place);
                    if (vertices.isEmpty() || !vertex.equals(vertices.get(vertices.size() - 1))) {
                        vertices.add(vertex);
                        vertex.uses++;
                    }
                }
                vertices.get(0).uses++;
                vertices.get(vertices.size() - 1).uses++;
                drawn.add(Map.entry(road, vertices));
            }
        }
        RoadGraph graph = new RoadGraph();
        drawn.forEach(line -> graph.addStretches(line.getValue(), line.getKey()));
        return graph;
    }

    private void addStretches(List<SharedVertices.Vertex> line, Feature road) {
        for (int start = 0, end = 1; end < line.size(); end++) {
            if (line.get(end).uses > 1) {
                add(
                        idOf(line.get(start)),
                        idOf(line.get(end)),
                        line.subList(start, end + 1).stream()
                                .map(vertex -> vertex.place)
                                .toArray(Coordinate[]::new),
                        false,
                        road);
                start = end;
            }
        }
    }

    private String idOf(SharedVertices.Vertex vertex) {
        if (vertex.id == null) {
            vertex.id = "j" + ++numbered;
        }
        return vertex.id;
    }

    /** A line may be drawn from either of its nodes, so a node lies at the end that most of its roads share. */
    static RoadGraph fromIds(List<Feature> roads, String from, String to) {
        Map<String, List<Coordinate>> ends = new HashMap<>();
        List<Coordinate[]> lines = roads.stream()
                .map(road -> lines(road).stream().flatMap(Stream::of).toArray(Coordinate[]::new))
                .toList();
        for (int i = 0; i < roads.size(); i++) {
            Coordinate[] line = lines.get(i);
            for (String end : List.of(from, to)) {
                Collections.addAll(
                        ends.computeIfAbsent(roads.get(i).text(end), id -> new ArrayList<>()),
                        line[0],
                        line[line.length - 1]);
            }
        }
        ToDoubleBiFunction<String, Coordinate> votes = (id, place) -> (double) requireNonNull(ends.get(id)).stream()
                .filter(end -> end.distance(place) <= 4 * SharedVertices.SAME_PLACE)
                .count();
        RoadGraph graph = new RoadGraph();
        for (int i = 0; i < roads.size(); i++) {
            Coordinate[] line = lines.get(i);
            String u = roads.get(i).text(from);
            String v = roads.get(i).text(to);
            Coordinate last = line[line.length - 1];
            boolean backwards = votes.applyAsDouble(u, last) + votes.applyAsDouble(v, line[0])
                    > votes.applyAsDouble(u, line[0]) + votes.applyAsDouble(v, last);
            if (backwards) {
                Collections.reverse(Arrays.asList(line));
            }
            graph.add(u, v, line, backwards, roads.get(i));
        }
        return graph;
    }

    /** A link cannot end where it starts, so a loop is cut in two. */
    private void add(String from, String to, Coordinate[] line, boolean drawnBackwards, Feature road) {
        if (!from.equals(to)) {
            junctions.putIfAbsent(from, line[0]);
            junctions.putIfAbsent(to, line[line.length - 1]);
            stretches.add(new Stretch(from, to, line, drawnBackwards, road));
        } else if (line.length > 2) {
            String middle = "j0" + stretches.size();
            add(from, middle, Arrays.copyOfRange(line, 0, line.length / 2 + 1), drawnBackwards, road);
            add(middle, to, Arrays.copyOfRange(line, line.length / 2, line.length), drawnBackwards, road);
        }
    }
}
