package org.reliefplan.io.hazards;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a flood.
 *
 * @param level the water level in metres, which the rasters' heights are compared with
 * @param depths rasters of depths, or layers that have a {@code depthProperty}
 * @param deeperThan the depth that a vehicle with no wading depth of its own can still pass
 * @param wading depths by vehicle type, to be written into the instance
 */
public record FloodMaps(
        List<Path> rasters,
        OptionalDouble level,
        List<Path> polygons,
        List<Path> depths,
        @Nullable String depthProperty,
        double deeperThan,
        boolean unknownIsFlooded,
        Map<String, Double> wading) {
    boolean isEmpty() {
        return rasters.isEmpty() && level.isEmpty() && polygons.isEmpty() && depths.isEmpty();
    }
}
