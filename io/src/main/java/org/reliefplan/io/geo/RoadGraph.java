package org.reliefplan.io.geo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Junctions and the stretches of road between them. */
final class RoadGraph {
    /** Vertices this near, in degrees, are one place: about half a metre. */
    private static final double SAME_PLACE = 5e-6;

    final Map<String, Coordinate> junctions = new LinkedHashMap<>();
    final List<Stretch> stretches = new ArrayList<>();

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
        Map<Long, Coordinate> cells = new HashMap<>();
        Map<Coordinate, Integer> uses = new HashMap<>();
        for (Feature road : roads) {
            for (Coordinate[] line : lines(road)) {
                for (int i = 0; i < line.length; i++) {
                    line[i] = snapped(line[i], cells);
                    uses.merge(
                            line[i],
                            i == 0 || i == line.length - 1 ? 2 : line[i].equals(line[i - 1]) ? 0 : 1,
                            Integer::sum);
                }
            }
        }
        RoadGraph graph = new RoadGraph();
        Map<Coordinate, String> ids = new HashMap<>();
        Function<Coordinate, String> idOf = place -> ids.computeIfAbsent(place, any -> "j" + (ids.size() + 1));
        for (Feature road : roads) {
            for (Coordinate[] line : lines(road)) {
                Arrays.setAll(line, i -> snapped(line[i], cells));
                for (int start = 0, end = 1; end < line.length; end++) {
                    if (uses.getOrDefault(line[end], 0) > 1) {
                        graph.add(
                                idOf.apply(line[start]),
                                idOf.apply(line[end]),
                                Arrays.copyOfRange(line, start, end + 1),
                                false,
                                road);
                        start = end;
                    }
                }
            }
        }
        return graph;
    }

    private static Coordinate snapped(Coordinate vertex, Map<Long, Coordinate> cells) {
        long cell = (Math.round(vertex.x / SAME_PLACE) << 30) + Math.round(vertex.y / SAME_PLACE);
        Coordinate own = cells.get(cell);
        for (int around = 0; around < 9 && own == null; around++) {
            Coordinate near = cells.get(cell + ((around / 3 - 1L) << 30) + around % 3 - 1);
            if (near != null && near.distance(vertex) <= SAME_PLACE) {
                cells.put(cell, near);
                own = near;
            }
        }
        return own != null ? own : cells.computeIfAbsent(cell, any -> vertex);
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
                .filter(end -> end.distance(place) <= 4 * SAME_PLACE)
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

    /** A loop leads nowhere, and is left out. */
    private void add(String from, String to, Coordinate[] line, boolean drawnBackwards, Feature road) {
        if (!from.equals(to)) {
            junctions.putIfAbsent(from, line[0]);
            junctions.putIfAbsent(to, line[line.length - 1]);
            stretches.add(new Stretch(from, to, line, drawnBackwards, road));
        }
    }

    /** The junctions of each connected part, the largest part first. Directions do not count. */
    List<List<String>> parts() {
        UnionFind<String> joined = new UnionFind<>(junctions.keySet());
        stretches.forEach(stretch -> joined.union(stretch.from, stretch.to));
        return junctions.keySet().stream()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(part -> -part.size()))
                .toList();
    }
}
