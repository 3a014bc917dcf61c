package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.io.layers.MadeUpExtract;

class MapCommandsTest {
    private static final Path TOWN = Path.of("..", "data", "rivertown");

    @TempDir
    Path folder;

    private Run succeed(Object... words) {
        Run run = Run.of(words);
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    private Path town(String model, Object... more) {
        Path file = folder.resolve(model + ".json");
        Run run = succeed(Stream.concat(
                        Stream.of(
                                "import",
                                "roads",
                                TOWN.resolve("roads.geojson"),
                                "--people",
                                TOWN.resolve("people.geojson"),
                                "--centres",
                                TOWN.resolve("schools.geojson"),
                                "--depots",
                                TOWN.resolve("depots.geojson"),
                                "--model",
                                model,
                                "--out",
                                file),
                        Stream.of(more))
                .toArray());
        assertThat(run.out()).doesNotContain("Before it can be solved");
        return file;
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private JsonNode network(Path roads, Object... more) throws IOException {
        succeed(Stream.concat(
                        Stream.of("import", "roads", roads, "--no-map", "--out", folder.resolve("network.json")),
                        Stream.of(more))
                .toArray());
        return json(folder.resolve("network.json"));
    }

    private static void assertSameNetwork(JsonNode found, JsonNode wanted) {
        assertThat(found.get("links").size())
                .isEqualTo(wanted.get("links").size())
                .isGreaterThan(50);
        for (int at = 0; at < wanted.get("links").size(); at++) {
            for (String column : List.of("from", "to", "kmh", "one_way", "bridge", "name")) {
                assertThat(found.get("links").get(at).get(column))
                        .isEqualTo(wanted.get("links").get(at).get(column));
            }
            assertThat(found.get("links").get(at).get("km").asDouble())
                    .isCloseTo(wanted.get("links").get(at).get("km").asDouble(), within(1e-4));
        }
        for (String axis : List.of("lat", "lon")) {
            assertThat(found.get("sites").get(0).get(axis).asDouble())
                    .isCloseTo(wanted.get("sites").get(0).get(axis).asDouble(), within(2e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distribution",
                "convoy",
                "recovery",
                "supply-chain",
                "evacuation",
                "stock-coverage",
                "stock-two-echelon",
                "stock-reliability",
                "centres-cost",
                "centres-fewest",
                "centres-coverage",
                "last-mile",
                "delivery"
            })
    void everyModelGetsAValidInstanceAndAMap(String model) {
        succeed("validate", model.equals("evacuation") ? town(model) : town(model, "--days", 1));

        assertThat(folder.resolve(model + ".map.html")).content().contains("Every joined site can reach every other");
    }

    /** The last three have a datum of their own, a sphere, and no code. The known shifts of one datum differ by a metre. */
    @ParameterizedTest
    @CsvSource({
        "a.gpkg,EPSG:32634",
        "a.kml,EPSG:4326",
        "a.geojson,EPSG:3857",
        "a.shp.zip,EPSG:32634",
        "a.shp,EPSG:20135",
        "a.shp,ESRI:54009",
        "a.gpkg,+proj=laea +lat_0=10 +lon_0=20 +datum=WGS84"
    })
    void anotherFormatOrProjectionGivesTheSameNetwork(String name, String system) throws Exception {
        Witness.run("ogr2ogr", "-t_srs", system, folder.resolve(name), TOWN.resolve("roads.geojson"));

        assertSameNetwork(network(folder.resolve(name)), network(TOWN.resolve("roads.geojson")));
    }

    @Test
    void aPbfAgreesWithGdalsExportOfIt() throws Exception {
        Path extract = MadeUpExtract.write(folder.resolve("a.osm.pbf"), 12, 5);
        Witness.run("ogr2ogr", folder.resolve("a.gpkg"), extract);

        assertSameNetwork(network(extract), network(folder.resolve("a.gpkg"), "--layer", "lines"));
    }

    @Test
    void aProjectedRasterFloodsWhatThePlainOneDoesWhereverItsIndexStands() throws Exception {
        Path warped = folder.resolve("heights.tif");
        Witness.run(
                "gdalwarp",
                "-s_srs",
                "EPSG:4326",
                "-t_srs",
                "EPSG:32634",
                "-tr",
                5,
                5,
                "-co",
                "COMPRESS=LZW",
                TOWN.resolve("elevation.asc"),
                warped);
        // An edit moves the index of the file to its end.
        Witness.run("gdalinfo", "-stats", "--config", "GDAL_PAM_ENABLED", "NO", warped);
        Witness.run("gdaladdo", warped, 2);
        List<Long> under = new ArrayList<>();
        for (Path heights : List.of(TOWN.resolve("elevation.asc"), warped)) {
            succeed(
                    "flood",
                    town("recovery"),
                    "--elevation",
                    heights,
                    "--level",
                    2,
                    "--out",
                    folder.resolve("flooded.json"));
            under.add((long)
                    json(folder.resolve("flooded.json")).findValues("damaged").size());
        }

        assertThat(under.get(1)).isGreaterThan(10).isCloseTo(under.get(0), within(2L));
    }

    @Test
    void aGisReadsThePlan() throws Exception {
        Path plan = folder.resolve("plan.gpkg");
        succeed(
                "solve",
                town("centres-cost"),
                "--method",
                "search",
                "--step-limit",
                50,
                "--out",
                plan,
                "--out",
                folder.resolve("plan.geojson"));

        assertThat(Witness.run("ogrinfo", "-so", "-al", plan))
                .doesNotContain("ERROR", "Warning")
                .contains(
                        "Layer name: assignments\nGeometry: Multi Line String",
                        "Layer name: openings\nGeometry: Point",
                        "Layer name: links",
                        "ID[\"EPSG\",4326]");
        assertThat(Witness.run(
                        "ogrinfo",
                        plan,
                        "-dialect",
                        "sqlite",
                        "-sql",
                        "SELECT max(ST_NPoints(geom)) > 4 AS bends FROM assignments"))
                .contains("bends (Integer) = 1");
        assertThat(Witness.run("ogrinfo", "-so", "-al", folder.resolve("plan.geojson")))
                .contains("Feature Count: "
                        + json(folder.resolve("plan.geojson")).get("features").size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-mile", "delivery"})
    void aChainHandsTheRoadsOn(String model) throws IOException {
        Path centres = town("centres-cost");
        JsonNode corner = json(centres).get("sites").get(0);
        Path next = Files.writeString(
                folder.resolve("next.json"),
                Fixtures.json(
                        """
                {'model': '%s', 'sites': [{'id': 'yard', 'role': 'source', 'lat': %s, 'lon': %s}], 'supply': [{'site': 'yard', 'amount': 1e6}],
                 'vehicles': [{'id': 'truck', 'capacity': 1e6, 'count': 3, 'cost_per_km': 1}], 'fleet': [{'site': 'yard', 'vehicle': 'truck'}]}"""
                                .formatted(model, corner.get("lat"), corner.get("lon"))));

        Run run = succeed(
                "chain", centres, next, "--method", "search", "--step-limit", 50, "--out", folder.resolve("chain"));

        assertThat(run.err())
                .contains("goes by the " + json(centres).get("links").size() + " links", "1 site had no link");
        assertThat(json(folder.resolve("chain/2-" + model + ".result.json"))
                        .get("levels")
                        .get(0)
                        .get("value")
                        .asDouble())
                .isZero();
    }

    @Test
    void theStandardRationsCanBeEditedAndUsed() throws IOException {
        Path table = folder.resolve("rations.csv");
        succeed("rations", "--out", table);
        Files.writeString(table, Fixtures.edit(Files.readString(table), "water,15", "water,20"));

        assertThat(succeed(
                                "rations",
                                town("delivery"),
                                "--days",
                                2,
                                "--rations",
                                table,
                                "--out",
                                folder.resolve("fed.json"))
                        .out())
                .contains("2 days: 20 litres of water");
    }
}
