package org.reliefplan.io.layers;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.TextFile;

/** A GeoJSON file, with the {@code crs} member that older ones have. */
final class GeoJsonLayer {
    private GeoJsonLayer() {}

    static LayerDraft read(Path path, String file) {
        Map<String, Object> json = Json.parse(TextFile.read(path), file);
        if (!json.containsKey("features") && !json.containsKey("type")) {
            throw new FaultyInput(file, "holds no GeoJSON features");
        }
        LayerDraft layer = new LayerDraft(file);
        if (json.get("crs") instanceof Map<?, ?> system && system.get("properties") instanceof Map<?, ?> named) {
            layer.declared = String.valueOf(named.containsKey("code") ? named.get("code") : named.get("name"));
        }
        for (Object each : json.get("features") instanceof List<?> list ? list : List.of(json)) {
            Map<?, ?> feature = each instanceof Map<?, ?> object ? object : Map.of();
            Map<Object, @Nullable Object> properties =
                    new LinkedHashMap<>(feature.get("properties") instanceof Map<?, ?> given ? given : Map.of());
            properties.putIfAbsent("id", feature.get("id"));
            layer.add(
                    properties,
                    parts -> addParts(feature.containsKey("geometry") ? feature.get("geometry") : feature, parts));
        }
        return layer;
    }

    static void addParts(@Nullable Object geometry, List<Geometry> parts) {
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
                        case "point" -> Layer.GEOMETRY.createPoint(point(part));
                        case "linestring" -> LayerDraft.line(points(part));
                        case "polygon" ->
                            Layer.GEOMETRY.createPolygon(
                                    LayerDraft.ring(points(
                                            list(part).stream().findFirst().orElse(null))),
                                    list(part).stream()
                                            .skip(1)
                                            .map(hole -> LayerDraft.ring(points(hole)))
                                            .toArray(LinearRing[]::new));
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

    private static Coordinate[] points(@Nullable Object value) {
        return list(value).stream().map(GeoJsonLayer::point).toArray(Coordinate[]::new);
    }
}
