package org.reliefplan.io.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.hazards.FloodMaps;

class MapsTest {
    /** A street with a bend in the south, a one-way road drawn backwards from its middle, and a road that only crosses. */
    private static final String ROADS =
            """
            {'type': 'FeatureCollection', 'crs': {'type': 'name', 'properties': {'name': 'EPSG:32633'}}, 'features': [
             {'properties': {'Highway': 'primary_link', 'depth': 0.4}, 'geometry': {'type': 'LineString', 'coordinates': [[30, 10], [30.01, 9.99], [30.02, 10], [30.03, 10]]}},
             {'properties': {'maxspeed': '10 mph', 'oneway': '-1'}, 'geometry': {'type': 'MultiLineString', 'coordinates': [[[30.020001, 10], [30.02, 10.01]]]}},
             {'properties': {}, 'geometry': {'type': 'LineString', 'coordinates': [[30.025, 10.005], [30.025, 9.995]]}},
             {'properties': {'highway': 'footway'}, 'geometry': {'type': 'LineString', 'coordinates': [[30, 10], [30.02, 10.01]]}}]}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), Fixtures.json(text));
    }

    private Path point(String name, String place) throws IOException {
        return file(
                name,
                "{'type': 'Feature', 'properties': {'population': '40'}, 'geometry': {'type': 'Point', 'coordinates': ["
                        + place + "]}}");
    }

    private Imported town(String model) throws IOException {
        return Towns.complete(
                model,
                file("roads.json", ROADS),
                "area",
                point("people.json", "29.99, 10"),
                "shelter",
                point("school.json", "30.03, 10.001"));
    }

    private static Imported flood(Imported town, List<Path> rasters, List<Path> polygons, List<Path> depths) {
        return Towns.flood(
                town.data(),
                new FloodMaps(rasters, OptionalDouble.of(2), polygons, depths, null, 0.3, false, Map.of()),
                new Faults(""));
    }

    @Test
    void roadsMeetAtSharedVerticesOnly() throws IOException {
        Imported town = town("evacuation");
        assertThat(town.data().rows("links").subList(0, 4))
                .extracting(link -> link.get("from") + (link.containsKey("one_way") ? ">" : "-") + link.get("to") + " "
                        + Math.round((Double) link.get("kmh")))
                .containsExactly("j1-j2 60", "j2-j3 60", "j4>j2 16", "j5-j6 30");
        assertThat((Double) town.data().rows("links").get(0).get("km")).isCloseTo(3.121, within(0.001));
        assertThat(town.sections().toString()).contains("2 parts", "1 footpath", "(area1), area, 1.09");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "evacuation",
                "recovery",
                "distribution",
                "convoy",
                "supply-chain",
                "centres-cost",
                "centres-fewest",
                "centres-coverage",
                "delivery"
            })
    void theOutputIsAValidInstance(String model) throws IOException {
        Faults faults = new Faults("");
        Models.read(town(model).data(), faults);
        assertThat(faults.warnings()).isEmpty();
    }

    @Test
    void aNodeLiesWhereItsRoadsMeetHoweverTheyAreDrawn() throws IOException {
        Imported map = Towns.map(
                "recovery",
                file(
                        "roads.json",
                        """
                {'features': [{'properties': {'u': 1, 'v': 2, 'oneway': 1}, 'geometry': {'type': 'LineString', 'coordinates': [[2, 0], [1, 0]]}},
                              {'properties': {'u': 2.0, 'v': 3}, 'geometry': {'type': 'LineString', 'coordinates': [[2, 0], [3, 0]]}}]}"""));
        assertThat(map.data().rows("sites"))
                .extracting(site -> site.get("id") + "@" + site.get("lon"))
                .containsExactly("1@1.0", "2@2.0", "3@3.0");
    }

    /** A one-way ring 1, 2, 3, whose last road is given by {@code ids} and drawn as {@code line}. */
    private Imported ring(String ids, String line) throws IOException {
        String roads =
                """
                {'features': [{'properties': {'u': 1, 'v': 2, 'oneway': 1}, 'geometry': {'type': 'LineString', 'coordinates': [[1, 0], [2, 0]]}},
                              {'properties': {'u': 2, 'v': 3, 'oneway': 1}, 'geometry': {'type': 'LineString', 'coordinates': [[2, 0], [2, 1]]}},
                              {'properties': {%s, 'oneway': 1}, 'geometry': {'type': 'LineString', 'coordinates': [%s]}}]}"""
                        .formatted(ids, line);
        return Towns.on(
                new Dataset(
                        "",
                        "recovery",
                        "",
                        "",
                        Map.of("sites", List.of(Dataset.row("id", 1), Dataset.row("id", 2), Dataset.row("id", 3)))),
                file("roads.json", roads));
    }

    @Test
    void aOneWayRoadWhoseIdsAndDrawingDisagreeRunsTheWayThatConnectsTheNetwork() throws IOException {
        Imported sortedIds = ring("'u': 1, 'v': 3", "[2, 1], [1, 0]");
        Imported drawnBackwards = ring("'u': 3, 'v': 1", "[1, 0], [2, 1]");
        for (Imported map : List.of(sortedIds, drawnBackwards)) {
            assertThat(map.data().rows("links"))
                    .extracting(link -> link.get("from") + ">" + link.get("to"))
                    .containsExactly("1>2", "2>3", "3>1");
        }
        assertThat(sortedIds.sections().toString()).contains("1 one-way road. The drawing counts");
        assertThat(drawnBackwards.sections().toString()).contains("1 one-way road. The node ids count");
        assertThat(ring("'u': 3, 'v': 1", "[2, 1], [1, 0]").sections().toString())
                .doesNotContain("disagree");
    }

    @Test
    void placesThatTheRoadsThemselvesCutOffAreToldApartFromFloodedOnes() throws IOException {
        Imported town = town("evacuation");
        Imported apart = new Imported(
                town.data()
                        .withTable(
                                "links",
                                town.data().rows("links").stream().skip(1).toList()),
                List.of());
        List<Path> depths = List.of(folder.resolve("roads.json"));

        assertThat(flood(apart, List.of(), List.of(), depths).sections().toString())
                .contains("no road, even with no flood");
        assertThat(flood(town, List.of(), List.of(), depths).sections().toString())
                .contains("no dry road");
    }

    @ParameterizedTest
    @CsvSource({"'500000, 1100000', is projected", "'10, 30', swapped", "'14, 121', swapped"})
    void projectedAndSwappedLayersAreNamed(String place, String message) {
        assertThatThrownBy(() -> Towns.map("recovery", file("roads.json", ROADS), "area", point("a.json", place)))
                .hasMessageContaining(message);
    }

    @Test
    void aDipBetweenDryEndsFloodsTheRoadAndNoDataIsNotSeaLevel() throws IOException {
        Path raster = file(
                "dem.asc",
                "ncols 5 nrows 3 xllcenter 29.99 yllcenter 9.99 cellsize 0.01 nodata_value 0  9 9 9 0 9  9 9 9 9 9  9 9 1.5 9 9");
        Imported marked = flood(town("evacuation"), List.of(raster), List.of(), List.of());
        assertThat(marked.data().rows("links").subList(0, 3))
                .extracting(link -> link.get("elevation_m"))
                .containsExactly(1.5, 9.0, 9.0);
        assertThat(marked.data().rows("sites").get(5)).doesNotContainKeys("elevation_m", "flooded");
        assertThat(marked.sections().toString())
                .contains("1 area with 40 of 40 people", "No height is known for 2 sites (j4, j5)");
    }

    @Test
    void polygonsAndDepthsMarkTheRoadsThatTheyCover() throws IOException {
        Path pond = file(
                "pond.json", "{'type': 'Polygon', 'coordinates': [[[30.009, 9.98], [30.011, 9.98], [30.01, 9.991]]]}");
        assertThat(flood(town("recovery"), List.of(), List.of(pond), List.of())
                        .data()
                        .rows("links")
                        .subList(0, 4))
                .extracting(link -> link.containsKey("damaged"))
                .containsExactly(true, false, false, false);
        assertThat(flood(town("distribution"), List.of(), List.of(), List.of(folder.resolve("roads.json")))
                        .data()
                        .rows("links")
                        .subList(0, 4))
                .extracting(link -> link.containsKey("closed"))
                .containsExactly(true, true, false, false);
    }
}
