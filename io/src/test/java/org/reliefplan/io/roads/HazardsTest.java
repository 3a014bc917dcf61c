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
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.hazards.DamageMaps;
import org.reliefplan.io.hazards.FloodMaps;
import org.reliefplan.io.hazards.FloodMarker;
import org.reliefplan.io.hazards.Wading;
import org.reliefplan.io.layers.MapFiles;

class HazardsTest {
    /** Three links in a row along the equator, each across one cell of the grids. */
    private static final String LINE =
            """
            {'model': 'delivery',
             'sites': [{'id': 'a', 'lat': 0, 'lon': 0.005}, {'id': 'b', 'lat': 0, 'lon': 0.025}, {'id': 'c', 'lat': 0, 'lon': 0.045}, {'id': 'd', 'lat': 0, 'lon': 0.065}],
             'links': [{'from': 'a', 'to': 'b', 'kmh': 60}, {'from': 'b', 'to': 'c', 'kmh': 60}, {'from': 'c', 'to': 'd', 'kmh': 60}],
             'vehicles': [{'id': 'van', 'wading_m': 0.3}, {'id': 'truck', 'wading_m': 0.8}, {'id': 'plane', 'travels': 'air', 'kmh': 200}],
             'fleet': [{'site': 'a', 'vehicle': 'van'}], 'demand': [{'site': 'd', 'amount': 1}]}""";

    @TempDir
    Path folder;

    private Path grid(String cells) throws IOException {
        return Files.writeString(
                folder.resolve("grid.asc"), "ncols 7 nrows 1 xllcorner 0 yllcorner -0.005 cellsize 0.01 " + cells);
    }

    private static FloodMaps depths(List<Path> files) {
        return new FloodMaps(List.of(), OptionalDouble.empty(), List.of(), files, null, 0, false, Map.of());
    }

    private static List<String> states(Dataset data) {
        return data.rows("links").stream()
                .map(link -> link.containsKey("closed")
                        ? "closed"
                        : String.valueOf(link.getOrDefault("closed_to", link.get("kmh"))))
                .toList();
    }

    private List<String> damaged(Path file, OptionalDouble closesAt, OptionalDouble slowsAt) {
        return states(FloodMarker.mark(
                        Fixtures.data(LINE),
                        depths(List.of()),
                        new DamageMaps(List.of(file), null, 15, closesAt, slowsAt, 10),
                        MapFiles.plain(),
                        new Faults(""))
                .data());
    }

    @Test
    void aRoadIsShutToVansAndOpenToTrucks() throws IOException {
        Imported marked =
                Towns.flood(Fixtures.data(LINE), depths(List.of(grid("0 0.3 0 0.5 0 0.9 0"))), new Faults(""));

        assertThat(states(marked.data())).containsExactly("60", "[van]", "closed");
        assertThat(marked.sections().toString()).contains("Too deep for van", "supply site: 1 site", "no dry road");
    }

    @Test
    void aWadingDepthThatIsLoweredAfterTheFloodDrawsAWarning() throws IOException {
        Dataset marked = Towns.flood(Fixtures.data(LINE), depths(List.of(grid("0 0.3 0 0 0 0 0"))), new Faults(""))
                .data();
        Dataset lowered = marked.withTable("vehicles", List.of(Dataset.row("id", "van", "wading_m", 0.1)));
        Faults faults = new Faults("");

        Models.readWithCare(lowered, faults);

        assertThat(faults.warnings()).singleElement().asString().contains("run flood again");
        assertThat(states(Wading.applyTo(lowered))).containsExactly("closed", "60", "60");
    }

    @Test
    void aFloodedCentreMayNotOpen() throws IOException {
        Dataset centres = Fixtures.data(Fixtures.edit(LINE, "{'id': 'd',", "{'id': 'd', 'role': 'centre',"))
                .withModel("centres-cost");

        assertThat(Towns.flood(centres, depths(List.of(grid("0 0 0 0 0 0 1"))), new Faults(""))
                        .data()
                        .rows("pins"))
                .containsExactly(Dataset.row("pin", "forbid", "decision", "opening", "site", "d"));
    }

    @Test
    void aGridOfDamageSlowsOnlyThePartThatItCovers() throws IOException {
        Path grid = grid("0 1 0 2 0 3 0");

        List<String> states = damaged(grid, OptionalDouble.of(3), OptionalDouble.of(2));

        assertThat(List.of(states.get(0), states.get(2))).containsExactly("60", "closed");
        assertThat(Double.parseDouble(states.get(1))).isCloseTo(1 / (0.5 / 60 + 0.5 / 10), within(0.5));
        assertThatThrownBy(() -> damaged(grid, OptionalDouble.empty(), OptionalDouble.empty()))
                .hasMessageContainingAll("from 0 to 3", "--closes-at");
    }

    @Test
    void gradesInWordsCloseOrSlowTheRoadsBesideThem() throws IOException {
        List<String> states = damaged(
                Towns.layer(
                        folder.resolve("ruins.geojson"),
                        "'damage': 'Destroyed' | 0.01 0.0001",
                        "'damage': 'Moderate Damage' | 0.03 0",
                        "'damage': 'No visible damage' | 0.05 0",
                        "'damage': 'Severe Damage' | 0.05 0.0002"),
                OptionalDouble.empty(),
                OptionalDouble.empty());

        assertThat(List.of(states.get(0), states.get(2))).containsExactly("closed", "60");
        assertThat(Double.parseDouble(states.get(1))).isBetween(55.0, 58.0);
    }
}
