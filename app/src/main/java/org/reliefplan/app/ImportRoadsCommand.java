package org.reliefplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.RoadImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "roads",
        description = "Roads and places from map files, as an instance of any model.",
        sortOptions = false,
        footer = {
            "%nA map file is OpenStreetMap PBF or XML, a GeoPackage, a shapefile, GeoJSON or KML, zipped or not.",
            "PLACES may also be a CSV file or a workbook. With roads from OpenStreetMap it may be hospitals,",
            "schools, airfields, warehouses, settlements, or a tag such as amenity=place_of_worship.",
            "%nExample:",
            "  reliefplan import roads data/rivertown/roads.geojson --people data/rivertown/people.geojson \\",
            "    --shelters data/rivertown/schools.geojson --out town.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportRoadsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ROADS", description = "A map file of roads.")
    private Path roads;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
    private Output out;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The model (default: that of --base, else evacuation).")
    private @Nullable String model;

    @Option(names = "--people", paramLabel = "PLACES", description = "Where people live; or a raster of people.")
    private List<Path> people = List.of();

    @Option(names = "--centres", paramLabel = "PLACES", description = "Distribution centres that may open.")
    private List<Path> centres = List.of();

    @Option(names = "--meetings", paramLabel = "PLACES", description = "Meeting points (default: one at each shelter).")
    private List<Path> meetings = List.of();

    @Option(names = "--shelters", paramLabel = "PLACES", description = "Shelters.")
    private List<Path> shelters = List.of();

    @Option(names = "--depots", paramLabel = "PLACES", description = "Depots, where goods and vehicles start.")
    private List<Path> depots = List.of();

    @Option(names = "--warehouses", paramLabel = "PLACES", description = "Warehouses that may hold stock.")
    private List<Path> warehouses = List.of();

    @Option(names = "--hubs", paramLabel = "PLACES", description = "Hubs between warehouses and people.")
    private List<Path> hubs = List.of();

    @Option(
            names = "--sources",
            paramLabel = "PLACES",
            description = "Where centres and last-mile routes are supplied from.")
    private List<Path> sources = List.of();

    @Option(
            names = "--base",
            paramLabel = "FILE",
            description = "An instance with other tables, and with sites to join to the roads.")
    private @Nullable Path base;

    @Option(names = "--bbox", paramLabel = "W,S,E,N", description = "Cut the maps to this box, in degrees.")
    private @Nullable String box;

    @Option(names = "--within", paramLabel = "OUTLINE", description = "Cut the maps to the polygons of this file.")
    private @Nullable Path outline;

    @Option(
            names = "--most-sites",
            paramLabel = "N",
            description = "The most sites that a raster of people becomes (default: 500).")
    private int mostSites = 500;

    @Mixin
    private RationOptions rations;

    @Option(
            names = "--far",
            paramLabel = "METRES",
            description = "Report points this far from their road (default: 500).")
    private double far = 500;

    @Option(
            names = "--island",
            paramLabel = "METRES",
            description = "Pass over an island of roads for a network up to this much farther (default: 5000).")
    private double island = 5000;

    @Mixin
    private MapOptions maps;

    @Mixin
    private PropertyOptions properties;

    @Override
    public Integer call() {
        List<Map.Entry<String, List<Path>>> roles = List.of(
                Map.entry("area", people),
                Map.entry("meeting", meetings),
                Map.entry("shelter", shelters),
                Map.entry("depot", depots),
                Map.entry("centre", centres),
                Map.entry("warehouse", warehouses),
                Map.entry("hub", hubs),
                Map.entry("source", sources));
        maps.prepare(
                spec,
                out,
                Stream.concat(
                        roles.stream().map(Map.Entry::getValue),
                        Stream.of(
                                List.of(roads),
                                rations.inputs(),
                                Stream.ofNullable(base).toList(),
                                Stream.ofNullable(outline).toList())));
        RoadImport work = new RoadImport(roads)
                .farMetres(far)
                .islandMetres(island)
                .mostSites(mostSites)
                .needs(rations.needs());
        roles.forEach(role -> role.getValue().forEach(layer -> work.points(role.getKey(), layer)));
        maps.systems.forEach(work::crs);
        maps.layers.forEach(work::layer);
        Optional.ofNullable(base).ifPresent(work::base);
        Optional.ofNullable(model).ifPresent(work::model);
        Optional.ofNullable(outline).ifPresent(work::within);
        Optional.ofNullable(box).ifPresent(edges -> cut(work, edges));
        properties.names.forEach(work::property);
        return maps.write(spec, work.run(), out.path());
    }

    private void cut(RoadImport work, String edges) {
        if (outline != null) {
            throw new ParameterException(spec.commandLine(), "give --bbox or --within, not both");
        }
        List<String> four = List.of(edges.strip().split("\\s*[,; ]\\s*", -1));
        if (four.size() != 4 || !four.stream().allMatch(edge -> edge.matches("[-+]?\\d+(\\.\\d*)?"))) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--bbox " + edges + ": must be west,south,east,north in degrees, as in 1.49,42.48,1.56,42.52");
        }
        double[] degrees = four.stream().mapToDouble(Double::parseDouble).toArray();
        work.bbox(degrees[0], degrees[1], degrees[2], degrees[3]);
    }
}
