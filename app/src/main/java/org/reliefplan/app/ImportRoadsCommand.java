package org.reliefplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.RoadImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "roads",
        description = "Roads and points in GeoJSON, in longitude and latitude, as sites and links.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  reliefplan import roads data/rivertown/roads.geojson --people data/rivertown/people.geojson \\",
            "    --shelters data/rivertown/schools.geojson --out town.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportRoadsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ROADS", description = "GeoJSON lines.")
    private Path roads;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
    private Output out;

    @Option(names = "--people", paramLabel = "POINTS", description = "Where people live.")
    private List<Path> people = List.of();

    @Option(names = "--meetings", paramLabel = "POINTS", description = "Meeting points (default: one at each shelter).")
    private List<Path> meetings = List.of();

    @Option(names = "--shelters", paramLabel = "POINTS", description = "Shelters.")
    private List<Path> shelters = List.of();

    @Option(names = "--depots", paramLabel = "POINTS", description = "Depots.")
    private List<Path> depots = List.of();

    @Option(
            names = "--base",
            paramLabel = "FILE",
            description = "An instance with the other tables: vehicles, items, goals, settings.")
    private @Nullable Path base;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The model (default: that of --base, else evacuation).")
    private @Nullable String model;

    @Option(
            names = "--far",
            paramLabel = "METRES",
            description = "Report points this far from any road (default: 500).")
    private double far = 500;

    @Option(
            names = "--from-property",
            paramLabel = "NAME",
            description = "A road's first node (default: u, from, source).")
    private @Nullable String from;

    @Option(names = "--to-property", paramLabel = "NAME", description = "Its last node (default: v, to, target).")
    private @Nullable String to;

    @Option(
            names = "--speed-property",
            paramLabel = "NAME",
            description = "Its km/h (default: kmh, speed, avgspeed, maxspeed).")
    private @Nullable String speed;

    @Option(
            names = "--class-property",
            paramLabel = "NAME",
            description = "Its class (default: highway, fclass, class, type).")
    private @Nullable String roadClass;

    @Option(names = "--one-way-property", paramLabel = "NAME", description = "Whether it is one-way (default: oneway).")
    private @Nullable String oneWay;

    @Option(names = "--id-property", paramLabel = "NAME", description = "A point's id (default: id).")
    private @Nullable String id;

    @Option(names = "--name-property", paramLabel = "NAME", description = "Its name (default: name).")
    private @Nullable String name;

    @Option(
            names = "--people-property",
            paramLabel = "NAME",
            description = "Its people (default: people, population, pop).")
    private @Nullable String population;

    @Option(names = "--capacity-property", paramLabel = "NAME", description = "Its capacity (default: capacity, beds).")
    private @Nullable String capacity;

    @Option(
            names = "--cost-property",
            paramLabel = "NAME",
            description = "Its opening cost (default: open_cost, cost).")
    private @Nullable String cost;

    @Override
    public Integer call() {
        Stream.of(
                        List.of(roads),
                        people,
                        meetings,
                        shelters,
                        depots,
                        Stream.ofNullable(base).toList())
                .flatMap(List::stream)
                .forEach(in -> out.prepared(spec, in));
        RoadImport work = new RoadImport(roads).farMetres(far);
        people.forEach(layer -> work.points("area", layer));
        meetings.forEach(layer -> work.points("meeting", layer));
        shelters.forEach(layer -> work.points("shelter", layer));
        depots.forEach(layer -> work.points("depot", layer));
        Optional.ofNullable(base).ifPresent(work::base);
        Optional.ofNullable(model).ifPresent(work::model);
        name(work, "from", from);
        name(work, "to", to);
        name(work, "speed", speed);
        name(work, "class", roadClass);
        name(work, "one-way", oneWay);
        name(work, "id", id);
        name(work, "name", name);
        name(work, "people", population);
        name(work, "capacity", capacity);
        name(work, "cost", cost);
        return ImportCommand.write(spec, work.run(), out.path());
    }

    private static void name(RoadImport work, String purpose, @Nullable String property) {
        if (property != null) {
            work.property(purpose, property);
        }
    }
}
