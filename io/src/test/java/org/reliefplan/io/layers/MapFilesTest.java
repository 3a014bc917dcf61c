package org.reliefplan.io.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;

class MapFilesTest {
    private static final double[] STREET = {15, 10, 15.01, 10};
    private static final String OSM =
            """
            <osm version="0.6">
             <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="99"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/></way>
             <way id="2"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
             <way id="3"><nd ref="3"/><nd ref="1"/></way>
             <way id="4" action="delete"><nd ref="1"/><nd ref="4"/><tag k="highway" v="track"/></way>
             <node id="4" lat="10.01" lon="15.02"><tag k="amenity" v="clinic"/><tag k="beds" v="a few"/></node>
             <node id="1" lat="10" lon="15"><tag k="amenity" v="school"/></node>
             <node id="2" lat="10" lon="15.01"/>
             <node id="3" lat="10.01" lon="15.01"/>
             <relation id="1"><member type="way" ref="2"/><member type="way" ref="3"/>
              <tag k="type" v="multipolygon"/><tag k="amenity" v="school"/><tag k="name" v="Hill School"/></relation>
            </osm>""";

    @TempDir
    Path folder;

    private MapFiles files = MapFiles.plain();

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Layer read(Object file) {
        return files.places(LayerSource.of(Path.of(file.toString())));
    }

    private Path street(String stem, double[] line) throws IOException {
        return MadeUpFiles.shapefile(folder, stem, 3, List.of("Rue de l'Église"), line);
    }

    @Test
    void aShapefileIsReprojectedByItsPrjAndKeepsItsAccents() throws IOException {
        Path file = street("roads", new double[] {500_000, 0, 500_000, 1_105_412.4913});
        text("ROADS.PRJ", MadeUpFiles.UTM_33N);

        Feature road = read(file).features().get(0);

        assertThat(road.text("name")).isEqualTo("Rue de l'Église");
        assertThat(road.parts().get(0).getCoordinates()[1].distance(new Coordinate(15, 10)))
                .isLessThan(1e-7);
    }

    @Test
    void aShapefileThatLacksAFileSaysWhich() throws IOException {
        Path projected = street("utm", new double[] {500_000, 0, 500_000, 1000});
        assertThatThrownBy(() -> read(projected)).hasMessageContainingAll("no .prj", "--crs");
        files = new MapFiles(List.of("EPSG:32633"), List.of(), Map.of());
        assertThat(read(projected).extent().getMinX()).isCloseTo(15, within(1e-9));

        files = MapFiles.plain();
        read(street("plain", STREET));
        assertThat(files.notes()).singleElement().asString().contains("no .prj", "look like degrees");
        Files.delete(folder.resolve("plain.dbf"));
        assertThatThrownBy(() -> read(folder.resolve("plain.shp"))).hasMessageContaining("no .dbf");
    }

    @Test
    void aDeclarationThatCannotBeTrueIsReportedAndPassedOver() throws IOException {
        Path file = street("roads", STREET);
        text("roads.prj", MadeUpFiles.UTM_33N);

        assertThat(read(file).extent().getMinY()).isEqualTo(10);
        assertThat(files.notes()).singleElement().asString().contains("its coordinates are degrees");
    }

    @Test
    void aRingThatRunsTheOtherWayIsAHole() throws IOException {
        Path file = MadeUpFiles.shapefile(
                folder, "lake", 5, List.of("lake"), new double[] {1, 1, 2, 1, 2, 2, 1, 2, 1, 1}, new double[] {
                    0, 0, 0, 3, 3, 3, 3, 0, 0, 0
                });

        assertThat(read(file).parts())
                .singleElement()
                .extracting(Geometry::getArea)
                .isEqualTo(8.0);
    }

    @Test
    void aZipOfSeveralLayersListsThemAndTakesOneByName() throws IOException {
        Path zip = MadeUpFiles.zip(
                folder.resolve("all.zip"),
                street("roads", STREET),
                folder.resolve("roads.dbf"),
                text("camps.csv", "name;lat;lon\nA;10,5;15,25\nB;;\n"));

        assertThatThrownBy(() -> read(zip)).hasMessageContaining("2 layers: roads, camps");
        assertThat(read(zip + "#camps").parts()).singleElement().hasToString("POINT (15.25 10.5)");
        assertThat(files.notes().toString()).contains("no coordinates in 1 row, left out: 3");
        files = new MapFiles(List.of(), List.of("Roads"), Map.of());
        assertThat(read(zip).parts()).singleElement().hasToString("LINESTRING (15 10, 15.01 10)");
        assertThat(folder.resolveSibling("download")).doesNotExist();
    }

    @Test
    void whatExpandsPastTheLimitIsRefused() throws IOException {
        Path zip = MadeUpFiles.zip(
                folder.resolve("bomb.zip"), Files.write(folder.resolve("a.geojson"), new byte[30 << 20]));
        Path pbf = folder.resolve("bomb.pbf");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(pbf))) {
            MadeUpExtract.block(out, "OSMHeader", new byte[33 << 20]);
        }

        assertThatThrownBy(() -> read(zip)).hasMessageContaining("unpacks to more than the limit");
        assertThatThrownBy(() -> files.roads(LayerSource.of(pbf))).hasMessageContaining("the format's limit");
    }

    @Test
    void kmlHasFoldersDataAndHoles() throws IOException {
        Path file = text(
                "map.kml",
                """
                <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Map</name>
                 <Folder><name>Camps</name><Placemark><name>North</name>
                  <ExtendedData><Data name="People"><displayName>All</displayName><value>40</value></Data></ExtendedData>
                  <Point><coordinates> 15, 10, 0 </coordinates></Point></Placemark></Folder>
                 <Folder><name>Water</name><Placemark><MultiGeometry><Polygon>
                  <outerBoundaryIs><LinearRing><coordinates>0,0 3,0 3,3 0,3</coordinates></LinearRing></outerBoundaryIs>
                  <innerBoundaryIs><LinearRing><coordinates>1,1 2,1 2,2 1,2 1,1</coordinates></LinearRing></innerBoundaryIs>
                 </Polygon></MultiGeometry></Placemark></Folder></Document></kml>""");

        assertThatThrownBy(() -> read(file)).hasMessageContaining("Camps, Water, all");
        assertThat(read(file + "#camps").features().get(0).properties())
                .isEqualTo(Map.of("name", "North", "people", "40"));
        assertThat(read(file + "#water").parts())
                .singleElement()
                .extracting(Geometry::getArea)
                .isEqualTo(8.0);
        assertThat(read(file + "#all").features()).hasSize(2);
    }

    @Test
    void noOutsideEntityIsResolved() throws IOException {
        String entity = "<!DOCTYPE x [<!ENTITY secret SYSTEM \""
                + text("secret.txt", "hidden").toUri() + "\">]>";
        Path kml = text(
                "a.kml",
                entity
                        + "<kml><Placemark><name>&secret;</name><Point><coordinates>1,2</coordinates></Point></Placemark></kml>");
        Path osm = text("a.osm", entity + "<osm><remark>&secret;</remark></osm>");

        assertThatThrownBy(() -> read(kml)).hasMessageContaining("entity").hasMessageNotContaining("hidden");
        assertThatThrownBy(() -> read(osm + "#all"))
                .hasMessageContaining("entity")
                .hasMessageNotContaining("hidden");
    }

    @Test
    void aWayEndsWhereItsNodesDoInWhateverOrderTheFileHasThem() throws IOException {
        assertThat(files.roads(LayerSource.of(text("a.osm", OSM))).parts().map(Geometry::toText))
                .containsExactly("LINESTRING (15 10, 15.01 10)", "LINESTRING (15.01 10.01, 15.02 10.01)");
    }

    @Test
    void aSiteThatIsDrawnTwiceIsPickedOnce() throws IOException {
        Path file = text("a.osm", OSM);

        assertThat(read(file + "#schools").features()).singleElement().satisfies(school -> {
            assertThat(school.text("name")).isEqualTo("Hill School");
            assertThat(school.parts().get(0).getArea()).isCloseTo(5e-5, within(1e-9));
        });
        assertThat(read(file + "#schools,amenity=clinic").features()).hasSize(2);
        assertThatThrownBy(() -> read(file + "#airfields")).hasMessageContaining("finds no such place");
        assertThatThrownBy(() -> read(file)).hasMessageContaining("hospitals, schools");
    }

    @Test
    void aPbfIsCutToItsBox() throws IOException {
        LayerSource file = LayerSource.of(MadeUpExtract.write(folder.resolve("a.osm.pbf"), 60, 10));
        Envelope box = new Envelope(20.01, 20.02, 10.01, 10.02);
        files.cropTo(Crop.ofBox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));

        Envelope roads = files.roads(file).extent();

        assertThat(roads.covers(box)).isTrue();
        assertThat(roads.getWidth()).isLessThan(box.getWidth() + 2 * MadeUpExtract.BLOCK);
        assertThat(box.covers(read(file.path() + "#settlements").extent())).isTrue();
        files.cropTo(Crop.ofBox(10.01, 20.01, 10.02, 20.02));
        assertThatThrownBy(() -> files.roads(file)).hasMessageContaining("look swapped");
    }

    private Path geoPackage() {
        Path file = folder.resolve("plan #1?.gpkg");
        GeoPackageWriter.write(
                file,
                List.of(
                        Dataset.row(
                                "properties",
                                Dataset.row("layer", "sites", "na\"me", "'); DROP", "people", 2),
                                "geometry",
                                Dataset.row("type", "Point", "coordinates", List.of(15, 10))),
                        Dataset.row(
                                "properties",
                                Dataset.row("layer", "links", "km", 1.5),
                                "geometry",
                                Dataset.row(
                                        "type",
                                        "LineString",
                                        "coordinates",
                                        List.of(List.of(15, 10), List.of(16, 10))))));
        return file;
    }

    @Test
    void aGeoPackageReadsBackWithUsersTextAsText() {
        Path file = geoPackage();

        assertThatThrownBy(() -> read(file)).hasMessageContaining("2 layers: sites, links");
        assertThat(read(file + "#sites").features().get(0).properties())
                .containsEntry("na\"me", "'); DROP")
                .containsEntry("people", 2);
    }

    @Test
    void anEmptyLayerAndAFailedDownloadAreNamed() throws IOException {
        assertThatThrownBy(() -> read(text("a.geojson", "{\"type\": \"FeatureCollection\", \"features\": []}")))
                .hasMessageContaining("empty layer");
        assertThatThrownBy(() -> read(text("a.zip", "<!DOCTYPE html><p>Sign in")))
                .hasMessageContaining("is a web page");
    }

    private Path sample(String kind) throws IOException {
        Path shapes = MadeUpFiles.shapefile(
                folder, "a", 5, List.of("one", "two"), new double[] {0, 0, 0, 3, 3, 3, 0, 0}, new double[] {
                    1, 2, 2, 2.5, 1, 2.5, 1, 2
                });
        return switch (kind) {
            case "pbf" -> MadeUpExtract.write(folder.resolve("a.pbf"), 4, 2);
            case "gpkg" -> geoPackage();
            case "zip" -> MadeUpFiles.zip(folder.resolve("a.zip"), shapes, folder.resolve("a.dbf"));
            default -> folder.resolve("a." + kind);
        };
    }

    private void readAsRoads(Path file) {
        MapFiles.plain().roads(new LayerSource(file, file.toString().endsWith("gpkg") ? List.of("links") : List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "dbf", "pbf", "gpkg", "zip"})
    void aDownloadThatIsCutOffSaysSo(String kind) throws IOException {
        Path file = sample(kind);
        readAsRoads(file);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) (0.7 * (double) Files.size(file))));

        assertThatThrownBy(() -> readAsRoads(file))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContainingAll("cut off", "download it again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "dbf", "pbf", "gpkg", "zip"})
    void damagedBytesGiveALayerOrAMessageAndNothingElse(String kind) throws IOException {
        Path file = sample(kind);
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            Files.write(file, damaged(sound, random));
            try {
                readAsRoads(file);
            } catch (FaultyInput e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 300);
    }

    /** Packing hides damage behind a checksum, so the block is damaged before it is packed. */
    @Test
    void damageInsideABlockOrAGeometryGivesAMessageToo() throws IOException {
        byte[] block = crosby.binary.Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(crosby.binary.Osmformat.StringTable.newBuilder()
                        .addAllS(Stream.of("", "highway", "track")
                                .map(com.google.protobuf.ByteString::copyFromUtf8)
                                .toList()))
                .addPrimitivegroup(crosby.binary.Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(crosby.binary.Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(1L, 1L))
                                .addAllLon(List.of(5L, 5000L))
                                .addAllLat(List.of(5L, 5L))
                                .addAllKeysVals(List.of(1, 2, 0, 0))))
                .addPrimitivegroup(crosby.binary.Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(crosby.binary.Osmformat.Way.newBuilder()
                                .setId(1)
                                .addKeys(1)
                                .addVals(2)
                                .addAllRefs(List.of(1L, 1L))))
                .build()
                .toByteArray();
        byte[] shape = ByteBuffer.allocate(49)
                .put(new byte[] {'G', 'P', 0, 0, 0, 0, 0, 0, 0})
                .putInt(2)
                .putInt(2)
                .putDouble(1)
                .putDouble(2)
                .putDouble(3)
                .putDouble(4)
                .array();
        Random random = new Random(2);
        int[] outcomes = new int[2];
        for (int round = 0; round < 500; round++) {
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(folder.resolve("a.pbf")))) {
                MadeUpExtract.block(out, "OSMHeader", new byte[0]);
                MadeUpExtract.block(out, "OSMData", damaged(block, random));
            }
            try {
                LayerDraft draft = new LayerDraft("a");
                draft.add(
                        Map.of(),
                        parts -> LayerDraft.flatten(
                                GeoPackageLayer.decoded(
                                        damaged(shape, random), new org.locationtech.jts.io.WKBReader()),
                                parts));
                readAsRoads(folder.resolve("a.pbf"));
                draft.placed(files.placing());
                outcomes[0]++;
            } catch (FaultyInput e) {
                outcomes[1]++;
            }
        }
        assertThat(outcomes).doesNotContain(0);
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int left = 1 + random.nextInt(2 + sound.length / 300); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextInt(3) - 1);
        }
        return bytes;
    }
}
