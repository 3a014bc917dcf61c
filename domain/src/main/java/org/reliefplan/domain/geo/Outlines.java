package org.reliefplan.domain.geo;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/** Where maps show water: polygons, and roads or polygons with a depth. */
final class Outlines {
    /** In degrees: about half a metre. */
    private static final double ON_THE_LINE = 5e-6;

    private final STRtree polygons = new STRtree();
    private final STRtree lines = new STRtree();

    void addPolygons(Path file, Envelope roads) {
        Layer layer = read(file, roads);
        List<Geometry> found = layer.features().stream()
                .flatMap(feature -> feature.parts().stream())
                .filter(Polygon.class::isInstance)
                .toList();
        if (found.isEmpty()) {
            throw new FaultyInput(file, "holds no polygons; for roads with a depth, use --depths");
        }
        found.forEach(this::add);
    }

    void addDepths(Path file, @Nullable String named, double deeperThan, Envelope roads) {
        Layer layer = read(file, roads);
        String depth = layer.property(named, "depth", "depth_m");
        if (depth.isEmpty()) {
            throw new FaultyInput(file, "has no property depth; name it with --depth-property");
        }
        Faults faults = new Faults(layer.file());
        layer.features().stream()
                .filter(feature -> feature.number(depth, faults) > deeperThan)
                .forEach(feature -> feature.parts().forEach(this::add));
        faults.throwIfAny();
    }

    private static Layer read(Path file, Envelope roads) {
        Layer layer = Layer.read(file);
        Degrees.requireUnswapped(layer.extent(), roads, layer.file());
        return layer;
    }

    private void add(Geometry part) {
        if (part instanceof Polygon) {
            polygons.insert(part.getEnvelopeInternal(), PreparedGeometryFactory.prepare(part));
        } else if (part instanceof LineString) {
            Envelope around = part.getEnvelopeInternal();
            around.expandBy(ON_THE_LINE);
            lines.insert(around, part);
        }
    }

    /** Whether a polygon touches the site or the road. */
    boolean touch(Geometry place) {
        List<?> near = polygons.query(place.getEnvelopeInternal());
        return near.stream().anyMatch(polygon -> ((PreparedGeometry) polygon).intersects(place));
    }

    /** Whether a wet line runs along one of the road's segments; one that crosses it or ends at it does not count. */
    boolean follow(Coordinate[] road) {
        for (int i = 1; i < road.length; i++) {
            LineSegment segment = new LineSegment(road[i - 1], road[i]);
            Point early = Layer.GEOMETRY.createPoint(segment.pointAlong(0.25));
            Point late = Layer.GEOMETRY.createPoint(segment.pointAlong(0.75));
            double tolerance = Math.min(ON_THE_LINE, segment.getLength() / 50 + 1e-7);
            List<?> near = segment.getLength() < ON_THE_LINE ? List.of() : lines.query(early.getEnvelopeInternal());
            if (near.stream()
                    .anyMatch(line -> ((Geometry) line).isWithinDistance(early, tolerance)
                            && ((Geometry) line).isWithinDistance(late, tolerance))) {
                return true;
            }
        }
        return false;
    }
}
