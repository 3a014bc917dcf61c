package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.hazards.DamageMaps;
import org.reliefplan.io.hazards.FloodMaps;
import org.reliefplan.io.hazards.FloodMarker;
import org.reliefplan.io.layers.MapFiles;

/** Marks what a flood or damage does to an instance. A path may end in {@code #LAYER}. Each setter changes this object and returns it. */
public final class Flood {
    private final List<Path> rasters = new ArrayList<>();
    private final List<Path> polygons = new ArrayList<>();
    private final List<Path> depths = new ArrayList<>();
    private OptionalDouble level = OptionalDouble.empty();
    private @Nullable String depthProperty;
    private double deeperThan;
    private boolean unknownIsFlooded;
    private final Map<String, Double> wading = new LinkedHashMap<>();
    private final List<Path> damage = new ArrayList<>();
    private @Nullable String damageProperty;
    private double damageMetres = 15;
    private OptionalDouble closesAt = OptionalDouble.empty();
    private OptionalDouble slowsAt = OptionalDouble.empty();
    private double slowKmh = 10;
    private final List<String> systems = new ArrayList<>();
    private final List<String> layers = new ArrayList<>();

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

    /** Adds a map file with outlines of what is under water. */
    public Flood polygons(Path layer) {
        polygons.add(layer);
        return this;
    }

    /** Adds a raster of depths, or a map file of roads or outlines that have a depth. */
    public Flood depths(Path layer) {
        depths.add(layer);
        return this;
    }

    public Flood depthProperty(String name) {
        depthProperty = name;
        return this;
    }

    /** The depth in metres up to which a vehicle with no wading depth can still pass; 0 by default. */
    public Flood deeperThan(double metres) {
        deeperThan = metres;
        return this;
    }

    /** Whether a place with no height counts as flooded. By default it counts as dry; it is reported either way. */
    public Flood unknownIsFlooded(boolean value) {
        unknownIsFlooded = value;
        return this;
    }

    /** Sets a vehicle type's {@code wading_m}. */
    public Flood wading(String vehicle, double metres) {
        wading.put(vehicle, metres);
        return this;
    }

    /** Adds a map file or a grid of damage. */
    public Flood damage(Path file) {
        damage.add(file);
        return this;
    }

    public Flood damageProperty(String name) {
        damageProperty = name;
        return this;
    }

    /** How near a road damage must lie to count; 15 by default. */
    public Flood damageWithinMetres(double metres) {
        damageMetres = metres;
        return this;
    }

    /** The least grade of damage that closes a road. */
    public Flood closesAt(double grade) {
        closesAt = OptionalDouble.of(grade);
        return this;
    }

    /** The least grade of damage that slows a road. */
    public Flood slowsAt(double grade) {
        slowsAt = OptionalDouble.of(grade);
        return this;
    }

    /** The speed past such damage; 10 by default. */
    public Flood slowKmh(double kmh) {
        slowKmh = kmh;
        return this;
    }

    /** As {@link RoadImport#crs}. */
    public Flood crs(String system) {
        systems.add(system);
        return this;
    }

    /** As {@link RoadImport#layer}. */
    public Flood layer(String name) {
        layers.add(name);
        return this;
    }

    /**
     * Marks the instance in a file, of which only the sites and links need be valid.
     *
     * @throws BadInputException if a file cannot be used
     */
    public Conversion mark(Path instance) {
        return BadInputException.translating(() -> {
            if (!(slowKmh > 0 && damageMetres >= 0 && damageMetres <= 5000)) {
                throw new FaultyInput(
                        slowKmh > 0 ? "--damage-within" : "--slow-kmh",
                        slowKmh > 0 ? "must be from 0 to 5000" : "must be above 0");
            }
            Faults faults = new Faults(instance.toString());
            Imported marked = FloodMarker.mark(
                    InstanceFiles.read(instance, faults),
                    new FloodMaps(
                            rasters, level, polygons, depths, depthProperty, deeperThan, unknownIsFlooded, wading),
                    new DamageMaps(damage, damageProperty, damageMetres, closesAt, slowsAt, slowKmh),
                    new MapFiles(systems, layers, Map.of()),
                    faults);
            return new Conversion(marked.withWarnings(faults.warnings().stream()
                    .filter(warning ->
                            warning.table().isEmpty() || !warning.cell().isEmpty())
                    .toList()));
        });
    }
}
