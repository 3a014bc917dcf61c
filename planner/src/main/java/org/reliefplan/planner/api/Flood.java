package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.geo.FloodMaps;
import org.reliefplan.io.geo.FloodMarker;

/** Marks what a flood covers in an instance. Each setter changes this object and returns it. */
public final class Flood {
    private final List<Path> rasters = new ArrayList<>();
    private final List<Path> polygons = new ArrayList<>();
    private final List<Path> depths = new ArrayList<>();
    private OptionalDouble level = OptionalDouble.empty();
    private @Nullable String depthProperty;
    private double deeperThan;
    private boolean unknownIsFlooded;

    /** The water level, in the heights' metres. */
    public Flood level(double metres) {
        level = OptionalDouble.of(metres);
        return this;
    }

    /** Adds an ESRI ASCII grid, an SRTM tile or a GeoTIFF, packed or not. */
    public Flood elevation(Path raster) {
        rasters.add(raster);
        return this;
    }

    /** Adds GeoJSON polygons of what is under water. */
    public Flood polygons(Path layer) {
        polygons.add(layer);
        return this;
    }

    /** Adds GeoJSON roads or polygons that have a depth. */
    public Flood depths(Path layer) {
        depths.add(layer);
        return this;
    }

    public Flood depthProperty(String name) {
        depthProperty = name;
        return this;
    }

    /** The depth in metres up to which a road can still be used; 0 by default. */
    public Flood deeperThan(double metres) {
        deeperThan = metres;
        return this;
    }

    /** Whether a place with no height counts as flooded. By default it counts as dry; it is reported either way. */
    public Flood unknownIsFlooded(boolean value) {
        unknownIsFlooded = value;
        return this;
    }

    /**
     * Marks the instance in a file, of which only the sites and links need be valid.
     *
     * @throws BadInputException if a file cannot be used
     */
    public Conversion mark(Path instance) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(instance.toString());
            Imported marked = FloodMarker.mark(
                    InstanceFiles.read(instance, faults),
                    new FloodMaps(rasters, level, polygons, depths, depthProperty, deeperThan, unknownIsFlooded),
                    faults);
            return new Conversion(marked.withWarnings(faults.warnings().stream()
                    .filter(warning ->
                            warning.table().isEmpty() || !warning.cell().isEmpty())
                    .toList()));
        });
    }
}
