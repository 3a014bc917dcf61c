package org.reliefplan.io.geo;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Finds the junction and the road nearest to a point, on a plane that is true to scale at the roads' latitude. */
final class Nearness {
    private final RoadGraph graph;
    private final double shrink;
    private final STRtree junctions = new STRtree();
    private @Nullable IndexedFacetDistance roads;

    Nearness(RoadGraph graph, Envelope extent) {
        this.graph = graph;
        shrink = Math.cos(Math.toRadians(extent.centre().y));
        graph.junctions.forEach((id, place) -> junctions.insert(new Envelope(flat(place)), id));
    }

    private Coordinate flat(Coordinate place) {
        return new Coordinate(place.x * shrink, place.y);
    }

    String junction(Coordinate place) {
        return (String) junctions.nearestNeighbour(
                new Envelope(flat(place)), "", (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds()));
    }

    double kmToRoad(Coordinate place) {
        if (roads == null) {
            roads = new IndexedFacetDistance(Layer.GEOMETRY.createMultiLineString(graph.stretches.stream()
                    .map(stretch -> Layer.GEOMETRY.createLineString(
                            Stream.of(stretch.line()).map(this::flat).toArray(Coordinate[]::new)))
                    .toArray(LineString[]::new)));
        }
        return Degrees.KM_PER_DEGREE * roads.distance(Layer.GEOMETRY.createPoint(flat(place)));
    }
}
