package org.reliefplan.io.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.TextFile;

/** The features of a GeoJSON file. */
record Layer(String file, List<Feature> features, Envelope extent) {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    static Layer read(Path path) {
        String file = path.toString();
        if (file.toLowerCase(Locale.ROOT).matches(".*\\.(shp|gpkg|kml|kmz|pbf|osm)")) {
            throw new FaultyInput(file, "is not GeoJSON; save the layer as GeoJSON in your GIS");
        }
        Map<String, Object> json = Json.parse(TextFile.read(path), file);
        List<?> raw = json.get("features") instanceof List<?> list
                ? list
                : json.containsKey("type") ? List.of(json) : List.of();
        if (raw.isEmpty()) {
            throw new FaultyInput(file, "holds no GeoJSON features");
        }
        Faults faults = new Faults(file);
        List<Feature> features = new ArrayList<>();
        Envelope extent = new Envelope();
        for (Object each : raw) {
            Map<?, ?> feature = each instanceof Map<?, ?> object ? object : Map.of();
            Map<String, Object> properties = new HashMap<>();
            if (feature.get("properties") instanceof Map<?, ?> given) {
                given.forEach((name, value) -> {
                    if (value != null) {
                        properties.putIfAbsent(Text.keyword(name.toString()), value);
                    }
                });
            }
            OsmTags.unpack(properties);
            if (feature.get("id") != null) {
                properties.putIfAbsent("id", feature.get("id"));
            }
            List<Geometry> parts = new ArrayList<>();
            try {
                addParts(feature.containsKey("geometry") ? feature.get("geometry") : feature, parts);
            } catch (IllegalArgumentException e) {
                faults.error(Feature.TABLE, features.size() + 1, "geometry", null, String.valueOf(e.getMessage()));
            }
            parts.forEach(part -> extent.expandToInclude(part.getEnvelopeInternal()));
            features.add(new Feature(features.size() + 1, properties, parts));
        }
        faults.throwIfAny();
        Degrees.require(extent, file);
        Layer layer = new Layer(file, features, extent);
        return features.stream()
                .flatMap(feature -> feature.parts().stream())
                .findFirst()
                .map(first -> layer.near(first.getCoordinate().x))
                .orElse(layer);
    }

    private static void addParts(@Nullable Object geometry, List<Geometry> parts) {
        if (!(geometry instanceof Map<?, ?> object)) {
            return;
        }
        String type = String.valueOf(object.get("type")).toLowerCase(Locale.ROOT);
        if (type.equals("geometrycollection")) {
            list(object.get("geometries")).forEach(member -> addParts(member, parts));
            return;
        }
        List<?> coordinates = list(object.get("coordinates"));
        for (Object part : type.startsWith("multi") || coordinates.isEmpty() ? coordinates : List.of(coordinates)) {
            parts.add(
                    switch (type.replace("multi", "")) {
                        case "point" -> GEOMETRY.createPoint(point(part));
                        case "linestring" -> GEOMETRY.createLineString(Degrees.unbroken(points(part, 2)));
                        case "polygon" -> polygon(list(part));
                        default -> throw new IllegalArgumentException("has the unknown type " + object.get("type"));
                    });
        }
    }

    private static List<?> list(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items;
        }
        throw new IllegalArgumentException("lacks its coordinates, or they are not nested as its type needs");
    }

    private static Coordinate point(@Nullable Object value) {
        List<?> numbers = list(value);
        if (numbers.size() >= 2 && numbers.get(0) instanceof Number x && numbers.get(1) instanceof Number y) {
            return new Coordinate(x.doubleValue(), y.doubleValue());
        }
        throw new IllegalArgumentException("a position must be two numbers, as [lon, lat]");
    }

    private static Coordinate[] points(@Nullable Object value, int least) {
        if (list(value).size() < least) {
            throw new IllegalArgumentException("needs at least " + least + " positions");
        }
        return list(value).stream().map(Layer::point).toArray(Coordinate[]::new);
    }

    private static Polygon polygon(List<?> rings) {
        LinearRing shell = ring(rings.stream().findFirst().orElse(null));
        return GEOMETRY.createPolygon(
                shell,
                rings.stream()
                        .skip(1)
                        .map(hole -> (LinearRing)
                                near(ring(hole), shell.getEnvelopeInternal().centre().x))
                        .toArray(LinearRing[]::new));
    }

    /** A ring round a pole does not close once it runs on past 180°, and stays as it is drawn. */
    private static LinearRing ring(@Nullable Object value) {
        CoordinateList ring = new CoordinateList(points(value, 3));
        ring.closeRing();
        Coordinate[] whole = Degrees.unbroken(ring.toCoordinateArray());
        return GEOMETRY.createLinearRing(whole[0].equals2D(whole[whole.length - 1]) ? whole : ring.toCoordinateArray());
    }

    private static Geometry near(Geometry part, double lon) {
        double own = part.getEnvelopeInternal().centre().x;
        double shift = Degrees.near(own, lon) - own;
        return shift == 0
                ? part
                : AffineTransformation.translationInstance(shift, 0).transform(part);
    }

    /** With every part on the same side of 180° as this longitude. */
    private Layer near(double lon) {
        List<Feature> moved = features.stream()
                .map(feature -> new Feature(
                        feature.position(),
                        feature.properties(),
                        feature.parts().stream().map(part -> near(part, lon)).toList()))
                .toList();
        Envelope all = new Envelope();
        moved.forEach(feature -> feature.parts().forEach(part -> all.expandToInclude(part.getEnvelopeInternal())));
        return new Layer(file, moved, all);
    }

    /** The layer in the roads' range of longitudes. Throws if its axes are swapped. */
    Layer beside(Envelope roads) {
        Degrees.requireUnswapped(extent, roads, file);
        return roads.isNull() ? this : near(roads.centre().x);
    }

    /** The property that the user named, which must exist; else the first of the usual ones that does, or nothing. */
    String property(@Nullable String named, String... usual) {
        Set<String> known = features.stream()
                .flatMap(feature -> feature.properties().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (named == null) {
            return Stream.of(usual).filter(known::contains).findFirst().orElse("");
        }
        if (!known.contains(Text.keyword(named))) {
            throw new FaultyInput(
                    file,
                    "no feature has a value for the property " + named + "; there are "
                            + Text.some(List.copyOf(known), 30));
        }
        return Text.keyword(named);
    }
}
