package org.reliefplan.io.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Placing;
import org.reliefplan.io.geo.Projection;

/** Gathers the features of a layer in its own coordinates, within the limits on size. */
final class LayerDraft {
    static final int MOST_FEATURES = 1_500_000;
    static final int MOST_VERTICES = 15_000_000;

    final String file;
    final Faults faults;
    private final List<Feature> features = new ArrayList<>();
    private final Map<String, String> keywords = new HashMap<>();
    private final Envelope extent = new Envelope();
    private long vertices;

    /** The coordinate system as the file gives it, and why it gives none where it should. */
    String declared = "";

    String lack = "";

    /** Finds the points, lines and polygons of one feature, and throws an {@link IllegalArgumentException} on a fault. */
    interface Parts {
        void addTo(List<Geometry> parts);
    }

    LayerDraft(String file) {
        this.file = file;
        faults = new Faults(file);
    }

    void add(Map<?, ?> given, Parts geometry) {
        Map<String, Object> properties = new HashMap<>();
        given.forEach((name, value) -> {
            if (value != null && !value.equals("")) {
                properties.putIfAbsent(keywords.computeIfAbsent(name.toString(), Text::keyword), value);
            }
        });
        OsmTags.unpack(properties);
        List<Geometry> parts = new ArrayList<>(1);
        try {
            geometry.addTo(parts);
            parts.removeIf(Geometry::isEmpty);
            if (!parts.stream()
                    .flatMap(part -> Stream.of(part.getCoordinates()))
                    .allMatch(Coordinate::isValid)) {
                throw new IllegalArgumentException("has a position that is no number");
            }
        } catch (IllegalArgumentException e) {
            parts.clear();
            faults.error(Feature.TABLE, features.size() + 1, "geometry", null, String.valueOf(e.getMessage()));
        }
        for (Geometry part : parts) {
            extent.expandToInclude(part.getEnvelopeInternal());
            vertices += part.getNumPoints();
        }
        features.add(new Feature(features.size() + 1, properties, parts));
        requireWithinLimits(file, features.size(), vertices);
    }

    boolean isEmpty() {
        return features.isEmpty();
    }

    static void requireWithinLimits(String file, long features, long vertices) {
        if (features > MOST_FEATURES || vertices > MOST_VERTICES) {
            throw new FaultyInput(
                    file,
                    "passes the limit of " + Numbers.brief(MOST_FEATURES) + " features or "
                            + Numbers.brief(MOST_VERTICES)
                            + " vertices; take a smaller area, or an OpenStreetMap PBF file with --bbox");
        }
    }

    static void flatten(Geometry geometry, List<Geometry> parts) {
        if (geometry instanceof org.locationtech.jts.geom.GeometryCollection) {
            IntStream.range(0, geometry.getNumGeometries()).forEach(at -> flatten(geometry.getGeometryN(at), parts));
        } else {
            parts.add(geometry);
        }
    }

    static LineString line(Coordinate[] points) {
        return Layer.GEOMETRY.createLineString(atLeast(points, 2));
    }

    /** Closed, whether or not the file closes it. */
    static LinearRing ring(Coordinate[] points) {
        CoordinateList ring = new CoordinateList(atLeast(points, 3));
        ring.closeRing();
        return Layer.GEOMETRY.createLinearRing(ring.toCoordinateArray());
    }

    private static Coordinate[] atLeast(Coordinate[] points, int least) {
        if (points.length < least) {
            throw new IllegalArgumentException("needs at least " + least + " positions");
        }
        return points;
    }

    /** In longitude and latitude. */
    Layer placed(Placing placing) {
        faults.throwIfAny();
        if (features.isEmpty()) {
            throw new FaultyInput(
                    file,
                    "is an empty layer: it holds no features; check the area and the filter that it was saved with");
        }
        faults.warnings().stream()
                .limit(10)
                .forEach(warning -> placing.note(file, "at " + warning.cell() + ": " + warning.message()));
        Projection system = placing.of(file, declared, lack, extent);
        features.forEach(feature -> feature.parts().replaceAll(part -> onWorld(part, system, feature)));
        faults.throwIfAny();
        return Layer.of(file, features).whole();
    }

    private Geometry onWorld(Geometry part, Projection system, Feature feature) {
        Function<Geometry, Coordinate[]> moved = own -> system.isWorld()
                ? own.getCoordinates()
                : Stream.of(own.getCoordinates()).map(system.toWorld()).toArray(Coordinate[]::new);
        if (!system.isWorld() && !Stream.of(moved.apply(part)).allMatch(Coordinate::isValid)) {
            faults.error(Feature.TABLE, feature.position(), "geometry", null, "lies outside " + system.name());
            return part;
        }
        if (part instanceof Polygon polygon) {
            LinearRing shell = unbrokenRing(moved.apply(polygon.getExteriorRing()));
            return Layer.GEOMETRY.createPolygon(
                    shell,
                    IntStream.range(0, polygon.getNumInteriorRing())
                            .mapToObj(hole -> (LinearRing) Layer.near(
                                    unbrokenRing(moved.apply(polygon.getInteriorRingN(hole))),
                                    shell.getEnvelopeInternal().centre().x))
                            .toArray(LinearRing[]::new));
        }
        return part instanceof LineString
                ? Layer.GEOMETRY.createLineString(Degrees.unbroken(moved.apply(part)))
                : Layer.GEOMETRY.createPoint(moved.apply(part)[0]);
    }

    /** A ring round a pole does not close once it runs on past 180°, and stays as it is drawn. */
    private static LinearRing unbrokenRing(Coordinate[] ring) {
        Coordinate[] whole = Degrees.unbroken(ring);
        return Layer.GEOMETRY.createLinearRing(
                whole.length > 0 && whole[0].equals2D(whole[whole.length - 1]) ? whole : ring);
    }
}
