package org.reliefplan.io.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.layers.MadeUpExtract;

class JoiningTest {
    private static final double KM = Degrees.KM_PER_DEGREE;

    @TempDir
    Path folder;

    private Path layer(String name, String... features) throws IOException {
        return Towns.layer(folder.resolve(name + ".geojson"), features);
    }

    private Imported village(String place, String... roads) throws IOException {
        return Towns.map(
                "recovery",
                layer("roads", roads),
                "area",
                layer("people", "'id': 'village', 'people': 100 | " + place),
                "depot",
                layer("depot", "'id': 'depot' | 30 0"));
    }

    @Test
    void aVillageJoinsTheMainRoadWhereThatPassesAndNotTheStubBesideIt() throws IOException {
        Imported map = village("30.1 0.0005", "'name': 'Coast Road' | 30 0, 30.4 0", "| 30.1 0.0006, 30.1002 0.0006");

        assertThat(Towns.km(map.data(), "depot", "village")).isCloseTo(0.1005 * KM, within(1e-3));
        assertThat(map.data().rows("sites"))
                .extracting(site -> site.get("name"))
                .contains("Coast Road at village", "End of Coast Road");
    }

    @Test
    void aOneWayDeadEndIsPassedOver() throws IOException {
        Dataset data = village("30.1 0.009", "| 30 0, 30.1 0, 30.2 0", "'oneway': 'yes' | 30.1 0, 30.1 0.01")
                .data();

        assertThat(Towns.km(data, "village", "depot")).isCloseTo(0.109 * KM, within(1e-3));
    }

    @Test
    void aTrueIslandStaysOneAndIsReported() throws IOException {
        Imported map = village("30.1 0.2", "| 30 0, 30.4 0", "| 30.08 0.2, 30.12 0.2");

        assertThat(Towns.km(map.data(), "depot", "village")).isInfinite();
        assertThat(map.sections().toString())
                .contains("Cut off: 1 site with 100 people", "do not meet the others, which are 22.24 km away");
        assertThat(map.sketch().spots().get(0).trouble()).isNotEmpty();
    }

    @Test
    void nobodyJoinsAFerryAtSeaButALoopHasItsVillage() throws IOException {
        assertThat(Towns.km(
                        village("30.19 0.001", "| 30 0, 30.1 0", "'route': 'ferry' | 30.1 0, 30.2 0")
                                .data(),
                        "depot",
                        "village"))
                .isCloseTo(0.21005 * KM, within(0.01));
        assertThat(Towns.km(
                        village("30.11 0.005", "| 30 0, 30.1 0", "| 30.1 0, 30.11 0, 30.11 0.01, 30.1 0.01, 30.1 0")
                                .data(),
                        "depot",
                        "village"))
                .isCloseTo(0.115 * KM, within(0.01));
    }

    @Test
    void aChainKeepsItsShapeWayLowestPointAndName() throws IOException {
        String kind = "'name': 'Mill Lane', 'oneway': ";
        Dataset data = Towns.map(
                        "recovery",
                        layer(
                                "roads",
                                kind + "'yes', 'elevation_m': 4 | 1 0, 1.5 1, 2 0",
                                kind + "'-1', 'elevation_m': 3 | 3 0, 2 0",
                                "'name': 'High Street', 'oneway': 'yes' | 3 0, 4 0",
                                "| 4 0, 4 1, 5 1, 4 0"))
                .data();

        assertThat(data.rows("links")).hasSize(2).first().satisfies(link -> assertThat(link)
                .containsAllEntriesOf(Dataset.row(
                        "name", "Mill Lane", "one_way", true, "elevation_m", 3.0, "shape", "1.5 1.0; 2.0 0.0")));
        assertThat(data.rows("sites"))
                .extracting(site -> site.get("name"))
                .containsExactly("End of Mill Lane", "Mill Lane / High Street", "End of High Street");
    }

    @Test
    void theSitesOfTheBaseAreJoinedAndTheJunctionsThatItNamesStay() throws IOException {
        Dataset base = Fixtures.data(
                """
                {'model': 'recovery', 'sites': [{'id': '1', 'lat': 0.001, 'lon': 30.15}, {'id': 'nowhere'}],
                 'supply': [{'site': 2, 'amount': 1}], 'demand': [{'site': 1, 'amount': 1}]}""");

        Imported map =
                Towns.on(base, layer("roads", "'u': 1, 'v': 2 | 30 0, 30.1 0", "'u': 2, 'v': 3 | 30.1 0, 30.2 0"));

        assertThat(Towns.km(map.data(), "2", "1")).isCloseTo(0.051 * KM, within(1e-3));
        assertThat(map.sections().toString()).contains("for want of coordinates: nowhere");
    }

    @Test
    void placesOfAnotherRegionAreRefusedTogether() throws IOException {
        Path roads = layer("roads", "| 30 0, 30.1 0");
        Path far = layer("far", "'people': 1 | 50 0");
        Path swapped = layer("swapped", "| 0 30");

        assertThatThrownBy(() -> Towns.map("recovery", roads, "area", far, "depot", swapped))
                .hasMessageContainingAll("does not overlap the roads", "swapped");
    }

    @Test
    void everyWayKeepsItsLengthAndEveryPlaceReachesEveryOther() throws IOException {
        Path roads = MadeUpExtract.write(folder.resolve("a.pbf"), 25, 10);
        Random random = new Random(3);
        Path people = layer(
                "people",
                IntStream.range(0, 60)
                        .mapToObj(at -> "'people': 1.4 | " + (20 + 0.024 * random.nextDouble()) + " "
                                + (10 + 0.024 * random.nextDouble()))
                        .toArray(String[]::new));
        Dataset bare = Towns.map("recovery", roads).data();

        Dataset joined = Towns.map("recovery", roads, "area", people).data();

        List<Object> ends = List.of(
                bare.rows("sites").get(0).get("id"), bare.rows("sites").get(300).get("id"));
        assertThat(Towns.km(joined, (String) ends.get(0), (String) ends.get(1)))
                .isFinite()
                .isCloseTo(Towns.km(bare, (String) ends.get(0), (String) ends.get(1)), within(1e-3));
        assertThat(IntStream.rangeClosed(2, 60)
                        .mapToDouble(
                                at -> Towns.km(joined, "area1", "area" + at) + Towns.km(joined, "area" + at, "area1")))
                .allMatch(Double::isFinite);
        assertThat(joined.rows("sites").stream()
                        .mapToDouble(site -> (Double) site.getOrDefault("people", 0.0))
                        .sum())
                .isEqualTo(84);
    }

    @Test
    void aGridOfPeopleBecomesAFewSitesWithNobodyLost() throws IOException {
        Path grid = Files.writeString(
                folder.resolve("people.asc"),
                "ncols 20 nrows 20 xllcorner 30 yllcorner 0 cellsize 0.005 nodata_value -1 "
                        + IntStream.range(0, 400)
                                .mapToObj(cell -> cell % 2 == 0 ? "-1" : cell % 4 == 1 ? "0.25" : "10")
                                .collect(Collectors.joining(" ")));

        Dataset data = Towns.map("recovery", layer("roads", "| 30 0, 30.1 0.1"), "area", grid)
                .data();

        assertThat(data.rows("sites").stream()
                        .filter(site -> site.containsKey("people"))
                        .mapToDouble(site -> (Double) site.get("people"))
                        .summaryStatistics())
                .extracting(DoubleSummaryStatistics::getCount, DoubleSummaryStatistics::getSum)
                .containsExactly(7L, 1025.0);
    }

    @Test
    void aLooseSiteSplitsALinkAndSharesOutItsMinutes() {
        Dataset data = RoadExtension.joinLooseSites(
                Fixtures.data(
                        """
                {'model': 'delivery', 'sites': [{'id': 'a', 'lat': 0, 'lon': 0}, {'id': 'b', 'lat': 0, 'lon': 1}, {'id': 'c', 'lat': 0, 'lon': 0.25}],
                 'links': [{'from': 'a', 'to': 'b', 'km': 200, 'minutes': 100, 'closed_to': ['van']}]}"""),
                note -> {});

        assertThat(data.rows("links").subList(0, 2))
                .extracting(link -> link.get("km") + " " + link.get("minutes") + " " + link.get("closed_to"))
                .containsExactly("50.0 25.0 [van]", "150.0 75.0 [van]");
    }
}
