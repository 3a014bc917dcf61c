package org.reliefplan.io.geo;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a flood.
 *
 * @param level the water level in metres, which the rasters' heights are compared with
 * @param depths files whose features are wet where {@code depthProperty} is above {@code deeperThan}
 */
public record FloodMaps(
        List<Path> rasters,
        OptionalDouble level,
        List<Path> polygons,
        List<Path> depths,
        @Nullable String depthProperty,
        double deeperThan,
        boolean unknownIsFlooded) {}
