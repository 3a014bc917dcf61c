package org.reliefplan.io.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.hazards.DamageMaps;
import org.reliefplan.io.hazards.FloodMaps;
import org.reliefplan.io.hazards.FloodMarker;
import org.reliefplan.io.layers.LayerSource;
import org.reliefplan.io.layers.MapFiles;

/** Imports and floods made-up maps, for the tests of this package. */
final class Towns {
    private Towns() {}

    /** The places are roles and files in turn. */
    static Imported map(String model, Path roads, Object... places) {
        return on(new Dataset("", model, "", "", Map.of()), roads, places);
    }

    static Imported on(Dataset base, Path roads, Object... places) {
        return new MapImport(
                        MapFiles.plain(),
                        Optional.of(LayerSource.of(roads)),
                        IntStream.range(0, places.length / 2)
                                .mapToObj(at ->
                                        Map.entry((String) places[2 * at], LayerSource.of((Path) places[2 * at + 1])))
                                .toList(),
                        Map.of(),
                        7,
                        0.5,
                        MapImport.USUAL_ISLAND_KM)
                .run(base);
    }

    static Imported complete(String model, Path roads, Object... places) {
        return Outfit.complete(map(model, roads, places), Provisioning.NONE);
    }

    static Imported flood(Dataset town, FloodMaps maps, Faults faults) {
        return FloodMarker.mark(town, maps, DamageMaps.NONE, MapFiles.plain(), faults);
    }

    /** Each feature is its properties, a bar, and its places as in {@code 1 2, 3 4}. */
    static Path layer(Path file, String... features) throws IOException {
        return Files.writeString(
                file,
                Fixtures.json("{'features': ["
                        + Stream.of(features)
                                .map(feature -> feature.split("\\|", -1))
                                .map(both -> {
                                    String places = both[1].strip().replaceAll("([^\\s,]+) ([^\\s,]+)", "[$1, $2]");
                                    return "{'properties': {" + both[0] + "}, 'geometry': "
                                            + (both[1].contains(",")
                                                    ? "{'type': 'LineString', 'coordinates': [" + places + "]}}"
                                                    : "{'type': 'Point', 'coordinates': " + places + "}}");
                                })
                                .collect(Collectors.joining(", "))
                        + "]}"));
    }

    static double km(Dataset data, String from, String to) {
        Network network = new Network(
                Models.readTables(data, List.of(Catalog.SITE_TABLE, Catalog.LINK_TABLE), new Faults("")),
                new Faults(""));
        return new ShortestPaths(network, Arc::km, false).from(network.indexOf(from))[network.indexOf(to)];
    }
}
