package org.reliefplan.io.geo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    private final Map<String, Envelope> untouched = new LinkedHashMap<>();

    void addPolygons(Path file, Envelope roads) {
        Layer layer = Layer.read(file).beside(roads);
        untouched.put(layer.file(), layer.extent());
        List<Geometry> found = layer.features().stream()
                .flatMap(feature -> feature.parts().stream())
                .filter(Polygon.class::isInstance)
                .toList();
        if (found.isEmpty()) {
            throw new FaultyInput(file, "holds no polygons; for roads with a depth, use --depths");
        }
        found.forEach(part -> add(part, layer));
    }

    void addDepths(Path file, @Nullable String named, double deeperThan, Envelope roads) {
        Layer layer = Layer.read(file).beside(roads);
        untouched.put(layer.file(), layer.extent());
        String depth = layer.property(named, "depth", "depth_m");
        if (depth.isEmpty()) {
            throw new FaultyInput(file, "has no property depth; name it with --depth-property");
        }
        Faults faults = new Faults(layer.file());
        layer.features().stream()
                .filter(feature -> feature.number(depth, faults) > deeperThan)
                .forEach(feature -> feature.parts().forEach(part -> add(part, layer)));
        faults.throwIfAny();
    }

    /** The files of which nothing has touched a site or a road so far, with their extents. */
    Map<String, Envelope> untouched() {
        return untouched;
    }

    private void add(Geometry part, Layer layer) {
        part.setUserData(layer.file());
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
        return noted(near.stream()
                .map(PreparedGeometry.class::cast)
                .filter(polygon -> polygon.intersects(place))
                .map(PreparedGeometry::getGeometry));
    }

    /** Whether a wet line runs along one of the road's segments; one that crosses it or ends at it does not count. */
    boolean follow(Coordinate[] road) {
        for (int i = 1; i < road.length; i++) {
            LineSegment segment = new LineSegment(road[i - 1], road[i]);
            Point early = Layer.GEOMETRY.createPoint(segment.pointAlong(0.25));
            Point late = Layer.GEOMETRY.createPoint(segment.pointAlong(0.75));
            double tolerance = Math.min(ON_THE_LINE, segment.getLength() / 50 + 1e-7);
            List<?> near = segment.getLength() < ON_THE_LINE ? List.of() : lines.query(early.getEnvelopeInternal());
            if (noted(near.stream()
                    .map(Geometry.class::cast)
                    .filter(line ->
                            line.isWithinDistance(early, tolerance) && line.isWithinDistance(late, tolerance)))) {
                return true;
            }
        }
        return false;
    }

    private boolean noted(Stream<Geometry> touching) {
        List<Geometry> found =
                touching.limit(untouched.isEmpty() ? 1 : Long.MAX_VALUE).toList();
        found.forEach(part -> untouched.remove(String.valueOf(part.getUserData())));
        return !found.isEmpty();
    }
}
