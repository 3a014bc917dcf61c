package org.reliefplan.io.hazards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.layers.Feature;
import org.reliefplan.io.layers.Layer;

/** Where layers show water, and how deep. In an outline with no depth it is infinitely deep. */
final class Outlines {
    /** In degrees: about half a metre. */
    private static final double ON_THE_LINE = 5e-6;

    private record Pool(PreparedGeometry shape, double depth, String file) {}

    private final STRtree polygons = new STRtree();
    private final STRtree lines = new STRtree();
    private final Map<String, Envelope> untouched = new LinkedHashMap<>();

    void addPolygons(Layer layer) {
        untouched.put(layer.file(), layer.extent());
        List<Geometry> found = layer.parts().filter(Polygon.class::isInstance).toList();
        if (found.isEmpty()) {
            throw new FaultyInput(layer.file(), "holds no polygons; for roads with a depth, use --depths");
        }
        found.forEach(part -> add(part, Double.POSITIVE_INFINITY, layer));
    }

    void addDepths(Layer layer, @Nullable String named) {
        untouched.put(layer.file(), layer.extent());
        String property = layer.property(named, "depth", "depth_m");
        if (property.isEmpty()) {
            throw new FaultyInput(
                    layer.file(),
                    "has no property depth; name it with --depth-property, from " + Text.some(layer.properties(), 30));
        }
        Faults faults = new Faults(layer.file());
        for (Feature feature : layer.features()) {
            double depth = feature.number(property, faults);
            if (depth > 0) {
                feature.parts().forEach(part -> add(part, depth, layer));
            }
        }
        faults.throwIfAny();
    }

    /** The files of which nothing has touched a site or a road so far, with their extents. */
    Map<String, Envelope> untouched() {
        return untouched;
    }

    private void add(Geometry part, double depth, Layer layer) {
        Envelope around = part.getEnvelopeInternal();
        around.expandBy(ON_THE_LINE);
        if (part.getDimension() > 0) {
            (part instanceof Polygon ? polygons : lines)
                    .insert(around, new Pool(PreparedGeometryFactory.prepare(part), depth, layer.file()));
        }
    }

    /** Of the deepest polygon that touches the site or the road; 0 if none does. */
    double depthAt(Geometry place) {
        return deepest(polygons.query(place.getEnvelopeInternal()), pool -> pool.shape.intersects(place));
    }

    /** Of the deepest wet line that runs along one of the road's segments; one that crosses it or ends at it does not count. */
    double depthAlong(Coordinate[] road) {
        double depth = 0;
        for (int i = 1; i < road.length && !lines.isEmpty(); i++) {
            LineSegment segment = new LineSegment(road[i - 1], road[i]);
            Point early = Layer.GEOMETRY.createPoint(segment.pointAlong(0.25));
            Point late = Layer.GEOMETRY.createPoint(segment.pointAlong(0.75));
            double tolerance = Math.min(ON_THE_LINE, segment.getLength() / 50 + 1e-7);
            if (segment.getLength() >= ON_THE_LINE) {
                depth = Math.max(
                        depth,
                        deepest(
                                lines.query(early.getEnvelopeInternal()),
                                pool -> pool.shape.getGeometry().isWithinDistance(early, tolerance)
                                        && pool.shape.getGeometry().isWithinDistance(late, tolerance)));
            }
        }
        return depth;
    }

    private double deepest(List<?> near, Predicate<Pool> touches) {
        List<Pool> found = near.stream().map(Pool.class::cast).filter(touches).toList();
        found.forEach(pool -> untouched.remove(pool.file));
        return found.stream().mapToDouble(Pool::depth).max().orElse(0);
    }
}
