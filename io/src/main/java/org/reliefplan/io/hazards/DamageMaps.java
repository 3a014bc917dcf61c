package org.reliefplan.io.hazards;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What is known of damage: points, lines or outlines, or grids.
 *
 * @param property that of a feature's grade, as a number or in words
 * @param closesAt the least grade that closes a road, as {@code slowsAt} is the least that slows it to {@code slowKmh}
 */
public record DamageMaps(
        List<Path> files,
        @Nullable String property,
        double withinMetres,
        OptionalDouble closesAt,
        OptionalDouble slowsAt,
        double slowKmh) {
    public static final DamageMaps NONE =
            new DamageMaps(List.of(), null, 0, OptionalDouble.empty(), OptionalDouble.empty(), 1);
}
