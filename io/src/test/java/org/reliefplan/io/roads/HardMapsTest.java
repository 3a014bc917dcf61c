package org.reliefplan.io.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.hazards.FloodMaps;

/** OpenStreetMap's tags as it defines them, and maps across 180°. */
class HardMapsTest {
    @TempDir
    Path folder;

    /** With every junction named, so that each line stays a link of its own. */
    private Dataset roads(String name) {
        return Towns.on(
                        new Dataset(
                                "",
                                "recovery",
                                "",
                                "",
                                Map.of(
                                        "supply",
                                        IntStream.range(0, 50)
                                                .mapToObj(at -> Dataset.row("site", "j" + at))
                                                .toList())),
                        Fixtures.hardInput(name, folder))
                .data();
    }

    /** The link of the k-th line, which runs from longitude 20 + k / 100. */
    private Optional<Map<String, Object>> tagged(int k) {
        Dataset data = roads("osm-tags.geojson");
        Map<Object, Double> lon = data.rows("sites").stream()
                .collect(Collectors.toMap(site -> site.get("id"), site -> (Double) site.get("lon")));
        return data.rows("links").stream()
                .filter(link ->
                        Math.round(100 * (Math.min(lon.get(link.get("from")), lon.get(link.get("to"))) - 20)) == k)
                .findFirst();
    }

    private List<Object> flooded(Path polygons, Faults faults) {
        return Towns.flood(
                        InstanceFiles.read(Fixtures.hardInput("date-line.json", folder), new Faults("date-line.json"))
                                .withModel("evacuation"),
                        new FloodMaps(
                                List.of(),
                                OptionalDouble.empty(),
                                List.of(polygons),
                                List.of(),
                                null,
                                0,
                                false,
                                Map.of()),
                        faults)
                .data()
                .rows("links")
                .stream()
                .filter(link -> link.containsKey("flooded"))
                .map(link -> link.get("from"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 6, 7, 17})
    void whatNoVehicleMayDriveIsNoRoad(int k) {
        assertThat(tagged(k)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0,one_way,true",
        "3,minutes,120.0",
        "3,bridge,true",
        "8,bridge,null",
        "9,kmh,30.0",
        "10,kmh,18.52",
        "11,kmh,6.0",
        "14,bridge,null",
        "15,kmh,48.28032",
        "16,one_way,null"
    })
    void eachTagMeansWhatItIsDefinedTo(int k, String column, String value) {
        assertThat(String.valueOf(tagged(k).orElseThrow().get(column))).isEqualTo(value);
    }

    @Test
    void gdalsOtherTagsAreRead() {
        assertThat(roads("other-tags.geojson").rows("links")).singleElement().satisfies(link -> assertThat(link)
                .containsEntry("kmh", 20.0)
                .containsEntry("one_way", true)
                .containsEntry("bridge", true));
    }

    @Test
    void aRoadThatIsCutAt180DegreesIsOne() {
        assertThat(roads("date-line-roads.geojson").rows("sites"))
                .extracting(site -> site.get("lon"))
                .containsExactly(179.9, 180.0, -179.9);
    }

    @Test
    void aPolygonAcross180DegreesTakesTheShortWay() {
        Faults faults = new Faults("");
        assertThat(flooded(Fixtures.hardInput("date-line-flood.geojson", folder), faults))
                .containsExactly("near");
        assertThat(faults.warnings()).noneMatch(warning -> warning.message().contains("floods nothing"));
    }

    @Test
    void aFloodLayerThatTouchesNothingDrawsAWarning() throws IOException {
        Faults faults = new Faults("");
        assertThat(flooded(
                        Files.writeString(
                                folder.resolve("far.geojson"),
                                Fixtures.json(
                                        "{'type': 'Polygon', 'coordinates': [[[0, -17], [1, -17], [1, -16], [0, -17]]]}")),
                        faults))
                .isEmpty();
        assertThat(faults.warnings())
                .anyMatch(warning -> warning.describe().contains("far.geojson: no water in it touches"));
    }
}
