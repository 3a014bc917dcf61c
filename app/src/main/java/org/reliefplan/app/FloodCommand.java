package org.reliefplan.app;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Flood;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "flood",
        description = "Marks the sites and links that a flood or damage takes out, and says who is cut off.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  reliefplan flood town.json --elevation data/rivertown/elevation.asc --level 2 --out flooded.json",
            "  reliefplan flood town.json --polygons data/rivertown/last-flood.geojson --out flooded.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FloodCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The marked instance to write.")
    private Output out;

    @Option(names = "--level", paramLabel = "METRES", description = "The water level.")
    private @Nullable Double level;

    @Option(
            names = "--elevation",
            paramLabel = "RASTER",
            description = "An ESRI ASCII grid, SRTM .hgt or GeoTIFF, zipped or not. Repeat for more tiles.")
    private List<Path> rasters = List.of();

    @Option(names = "--unknown-is-flooded", description = "Count places with no height as flooded, not as dry.")
    private boolean unknownIsFlooded;

    @Option(names = "--polygons", paramLabel = "MAP", description = "Outlines of what is under water.")
    private List<Path> polygons = List.of();

    @Option(
            names = "--depths",
            paramLabel = "MAP",
            description = "A raster of depths, or roads or outlines with a depth.")
    private List<Path> depths = List.of();

    @Option(names = "--depth-property", paramLabel = "NAME", description = "Its name in --depths (default: depth).")
    private @Nullable String depthProperty;

    @Option(
            names = "--deeper-than",
            paramLabel = "METRES",
            description = "The depth that vehicles with no wading_m can still pass (default: 0).")
    private double deeperThan;

    @Option(
            names = "--wading",
            paramLabel = "VEHICLE=METRES",
            description = "The depth that one vehicle type can pass.")
    private Map<String, Double> wading = new LinkedHashMap<>();

    @Option(names = "--damage", paramLabel = "MAP", description = "Points, outlines or a grid of damage.")
    private List<Path> damage = List.of();

    @Option(
            names = "--damage-property",
            paramLabel = "NAME",
            description = "Its grade, in words or as a number (default: damage, grade).")
    private @Nullable String damageProperty;

    @Option(
            names = "--damage-within",
            paramLabel = "METRES",
            description = "How near a road it must lie (default: 15).")
    private double damageMetres = 15;

    @Option(
            names = "--closes-at",
            paramLabel = "GRADE",
            description = "The least grade that closes a road (default for words: severe, 3).")
    private @Nullable Double closesAt;

    @Option(
            names = "--slows-at",
            paramLabel = "GRADE",
            description = "The least that slows it (default for words: moderate, 2).")
    private @Nullable Double slowsAt;

    @Option(names = "--slow-kmh", paramLabel = "KMH", description = "The speed past such damage (default: 10).")
    private double slowKmh = 10;

    @Mixin
    private MapOptions maps;

    @Override
    public Integer call() {
        if (depthProperty != null && depths.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "--depth-property needs --depths, the file that has the property");
        }
        if (level == null
                && rasters.isEmpty()
                && polygons.isEmpty()
                && depths.isEmpty()
                && damage.isEmpty()
                && wading.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "say where the water is: --level with --elevation, --polygons, or --depths; or give --damage");
        }
        if (damage.isEmpty() && (damageProperty != null || closesAt != null || slowsAt != null)) {
            throw new ParameterException(spec.commandLine(), "grades of damage need --damage, the file that has them");
        }
        maps.prepare(spec, out, Stream.of(List.of(file), rasters, polygons, depths, damage));
        Flood flood = new Flood()
                .deeperThan(deeperThan)
                .unknownIsFlooded(unknownIsFlooded)
                .damageWithinMetres(damageMetres)
                .slowKmh(slowKmh);
        wading.forEach(flood::wading);
        damage.forEach(flood::damage);
        maps.systems.forEach(flood::crs);
        maps.layers.forEach(flood::layer);
        Optional.ofNullable(damageProperty).ifPresent(flood::damageProperty);
        Optional.ofNullable(closesAt).ifPresent(flood::closesAt);
        Optional.ofNullable(slowsAt).ifPresent(flood::slowsAt);
        rasters.forEach(flood::elevation);
        polygons.forEach(flood::polygons);
        depths.forEach(flood::depths);
        Optional.ofNullable(level).ifPresent(flood::level);
        Optional.ofNullable(depthProperty).ifPresent(flood::depthProperty);
        return maps.write(spec, flood.mark(file), out.path());
    }
}
