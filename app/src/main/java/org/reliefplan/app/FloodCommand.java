package org.reliefplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Flood;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "flood",
        description = "Marks the sites and links that a flood covers, and says who is cut off.",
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

    @Option(names = "--polygons", paramLabel = "GEOJSON", description = "Outlines of what is under water.")
    private List<Path> polygons = List.of();

    @Option(names = "--depths", paramLabel = "GEOJSON", description = "Roads or polygons with a depth.")
    private List<Path> depths = List.of();

    @Option(names = "--depth-property", paramLabel = "NAME", description = "Its name in --depths (default: depth).")
    private @Nullable String depthProperty;

    @Option(
            names = "--deeper-than",
            paramLabel = "METRES",
            description = "The depth that vehicles can still pass (default: 0).")
    private double deeperThan;

    @Override
    public Integer call() {
        if (depthProperty != null && depths.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "--depth-property needs --depths, the GeoJSON file that has the property");
        }
        if (level == null && rasters.isEmpty() && polygons.isEmpty() && depths.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "say where the water is: --level with --elevation, --polygons, or --depths");
        }
        Stream.of(List.of(file), rasters, polygons, depths)
                .flatMap(List::stream)
                .forEach(in -> out.prepared(spec, in));
        Flood flood = new Flood().deeperThan(deeperThan).unknownIsFlooded(unknownIsFlooded);
        rasters.forEach(flood::elevation);
        polygons.forEach(flood::polygons);
        depths.forEach(flood::depths);
        Optional.ofNullable(level).ifPresent(flood::level);
        Optional.ofNullable(depthProperty).ifPresent(flood::depthProperty);
        return ImportCommand.write(spec, flood.mark(file), out.path());
    }
}
