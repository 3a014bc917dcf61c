package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationModel;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.layers.Crop;
import org.reliefplan.io.layers.LayerSource;
import org.reliefplan.io.layers.MapFiles;
import org.reliefplan.io.roads.MapImport;
import org.reliefplan.io.roads.Outfit;
import org.reliefplan.io.roads.Provisioning;
import org.reliefplan.io.roads.RoadExtension;

/**
 * Makes an instance from map files of roads and places. A path may end in {@code #LAYER} to choose within its file. Each
 * setter changes this object and returns it.
 */
public final class RoadImport {
    private final Optional<LayerSource> roads;
    private final List<Map.Entry<String, LayerSource>> points = new ArrayList<>();
    private final Map<String, String> properties = new HashMap<>();
    private final List<String> systems = new ArrayList<>();
    private final List<String> layers = new ArrayList<>();
    private Function<MapFiles, Crop> crop = files -> Crop.NONE;
    private Needs needs = new Needs();
    private @Nullable Path base;
    private @Nullable String model;
    private double farMetres = 500;
    private double islandMetres = 1000 * MapImport.USUAL_ISLAND_KM;
    private int mostSites = 500;

    public RoadImport(Path roads) {
        this(roads, Map.of());
    }

    /** With the roads' own properties by their purpose, as for {@link #property}. An empty name means that there is none. */
    public RoadImport(Path roads, Map<String, String> properties) {
        this(Optional.of(LayerSource.of(roads).naming(properties)));
    }

    private RoadImport(Optional<LayerSource> roads) {
        this.roads = roads;
    }

    /** For places alone, between which a model then goes by straight lines. */
    public static RoadImport withoutRoads() {
        return new RoadImport(Optional.empty());
    }

    /**
     * Joins each site of an instance that has coordinates and no link to the nearest of its roads.
     *
     * @throws BadInputException if the file cannot be read
     */
    public static Conversion joinLooseSites(Path instance) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(instance.toString());
            Dataset data = InstanceFiles.read(instance, faults);
            Models.readTables(data, List.of(Catalog.SITE_TABLE, Catalog.LINK_TABLE), faults);
            faults.throwIfAny();
            List<String> notes = new ArrayList<>();
            return new Conversion(
                    new Imported(RoadExtension.joinLooseSites(data, notes::add), List.of(Report.Section.of(notes))));
        });
    }

    private LayerSource sourceOf(Path layer) {
        return roads.map(lines -> LayerSource.of(layer, lines)).orElseGet(() -> LayerSource.of(layer));
    }

    /**
     * Adds a layer of sites with a role, such as {@code area}, {@code shelter}, {@code centre} or {@code depot}. For
     * {@code area} it may be a raster of people. With roads from OpenStreetMap, it may be a kind such as {@code schools}.
     */
    public RoadImport points(String role, Path layer) {
        return points(role, layer, Map.of());
    }

    /** The same, with this layer's own properties by their purpose. */
    public RoadImport points(String role, Path layer, Map<String, String> own) {
        if (!Catalog.ROLE.choices().contains(role)) {
            throw new IllegalArgumentException(
                    "The role (" + role + ") must be one of " + Catalog.ROLE.choices() + ".");
        }
        points.add(Map.entry(role, sourceOf(layer).naming(own)));
        return this;
    }

    /** Names the property for one of: from, to, speed, class, one-way, street, id, name, people, capacity, cost, lat, lon. */
    public RoadImport property(String purpose, String name) {
        if (!MapImport.PROPERTIES.contains(purpose)) {
            throw new IllegalArgumentException(
                    "The purpose (" + purpose + ") must be one of " + MapImport.PROPERTIES + ".");
        }
        properties.put(purpose, name);
        return this;
    }

    /** An instance whose tables, such as vehicles and goals, are taken over, and whose sites are joined to the roads. */
    public RoadImport base(Path instance) {
        base = instance;
        return this;
    }

    /** By default that of the base, else {@code evacuation}. */
    public RoadImport model(String name) {
        model = name;
        return this;
    }

    /** Points farther than this from their road are reported. */
    public RoadImport farMetres(double metres) {
        farMetres = metres;
        return this;
    }

    /** A point stays on an island of roads only where the connected network is more than this farther away; 5,000 by default. */
    public RoadImport islandMetres(double metres) {
        islandMetres = metres;
        return this;
    }

    /** The most sites that a raster of people becomes; 500 by default. */
    public RoadImport mostSites(int count) {
        mostSites = count;
        return this;
    }

    /** The coordinate system of all projected files, such as {@code EPSG:32736}, or {@code FILE=SYSTEM} for one. */
    public RoadImport crs(String system) {
        systems.add(system);
        return this;
    }

    /** The layer to take from each file that has several. */
    public RoadImport layer(String name) {
        layers.add(name);
        return this;
    }

    /** Cuts the maps to a box, in degrees. */
    public RoadImport bbox(double west, double south, double east, double north) {
        crop = files -> Crop.ofBox(west, south, east, north);
        return this;
    }

    /** Cuts the maps to the polygons of a layer. */
    public RoadImport within(Path outline) {
        crop = files -> Crop.within(files.places(sourceOf(outline)));
        return this;
    }

    /** How the demand is worked out; by default it is 1 for each person. */
    public RoadImport needs(Needs rules) {
        needs = rules;
        return this;
    }

    /**
     * Reads the files.
     *
     * @throws BadInputException if one cannot be used
     */
    public Conversion run() {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(base == null ? "" : base.toString());
            Dataset given = base == null ? new Dataset("", "", "", "", Map.of()) : InstanceFiles.read(base, faults);
            faults.throwIfAny();
            String name = Models.named(
                            model != null ? model : given.model().isEmpty() ? EvacuationModel.NAME : given.model(),
                            faults)
                    .word();
            if (mostSites < 1 || !(islandMetres >= 0)) {
                throw new FaultyInput(
                        mostSites < 1 ? "--most-sites" : "--island", "must be " + (mostSites < 1 ? 1 : 0) + " or more");
            }
            Provisioning provisioning = needs.provisioning();
            MapFiles files = new MapFiles(systems, layers, properties);
            files.cropTo(crop.apply(files));

            return new Conversion(Outfit.complete(
                    new MapImport(files, roads, points, properties, mostSites, farMetres / 1000, islandMetres / 1000)
                            .run(given.withModel(name)),
                    provisioning));
        });
    }
}
