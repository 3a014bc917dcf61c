package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.geo.Outfit;
import org.reliefplan.io.geo.RoadReader;

/** Makes an instance from GeoJSON roads and points. Each setter changes this object and returns it. */
public final class RoadImport {
    private final Path roads;
    private final List<Map.Entry<String, Path>> points = new ArrayList<>();
    private final Map<String, String> properties = new HashMap<>();
    private @Nullable Path base;
    private @Nullable String model;
    private double farMetres = 500;

    public RoadImport(Path roads) {
        this.roads = roads;
    }

    /** Adds a layer of sites with a role, such as {@code area}, {@code meeting}, {@code shelter} or {@code depot}. */
    public RoadImport points(String role, Path layer) {
        if (!Catalog.ROLE.choices().contains(role)) {
            throw new IllegalArgumentException(
                    "The role (" + role + ") must be one of " + Catalog.ROLE.choices() + ".");
        }
        points.add(Map.entry(role, layer));
        return this;
    }

    /** Names the property for one of: from, to, speed, class, one-way, id, name, people, capacity, cost. */
    public RoadImport property(String purpose, String name) {
        if (!RoadReader.PROPERTIES.contains(purpose)) {
            throw new IllegalArgumentException(
                    "The purpose (" + purpose + ") must be one of " + RoadReader.PROPERTIES + ".");
        }
        properties.put(purpose, name);
        return this;
    }

    /** An instance whose tables, such as vehicles and goals, are taken over. */
    public RoadImport base(Path instance) {
        base = instance;
        return this;
    }

    /** By default that of the base, else {@code evacuation}. */
    public RoadImport model(String name) {
        model = name;
        return this;
    }

    /** Points farther than this from any road are reported. */
    public RoadImport farMetres(double metres) {
        farMetres = metres;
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
            Optional<Dataset> given = Optional.ofNullable(base).map(file -> InstanceFiles.read(file, faults));
            faults.throwIfAny();
            String name = Models.named(
                            model != null
                                    ? model
                                    : given.map(Dataset::model)
                                            .filter(text -> !text.isEmpty())
                                            .orElse(EvacuationModel.NAME),
                            faults)
                    .word();
            RoadReader reader = new RoadReader(roads, properties, farMetres / 1000);
            points.forEach(layer -> reader.addPoints(layer.getValue(), layer.getKey()));
            Set<String> used = given.stream()
                    .flatMap(own -> own.tables().values().stream())
                    .flatMap(List::stream)
                    .flatMap(row -> row.values().stream())
                    .map(cell -> cell instanceof Number number
                            ? Numbers.plain(number.doubleValue())
                            : Text.trimmed(cell.toString()))
                    .collect(Collectors.toSet());
            return new Conversion(Outfit.complete(reader.result(name, used), given));
        });
    }
}
