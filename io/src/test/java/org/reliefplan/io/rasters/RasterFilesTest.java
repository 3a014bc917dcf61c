package org.reliefplan.io.rasters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.geo.Placing;

class RasterFilesTest {
    private static final String GRID =
            "NCOLS 3\r\nnrows 2\r\nxllcenter 10.5\r\nyllcenter -1.5\r\ncellsize 1e0\r\nNODATA_value -99\r\n1 2,5 3\r\n4 -99 -6\r\n";

    @TempDir
    Path folder;

    private Raster read(String name, byte[] bytes) throws IOException {
        return new RasterFiles(new Placing(List.of()), true)
                .read(Files.write(folder.resolve(name), bytes))
                .get(0);
    }

    private static void assertIsTheGrid(Raster raster) {
        assertThat(new double[] {raster.at(10.01, -0.01), raster.at(11.5, -0.99), raster.at(12.99, -1.99)})
                .containsExactly(1, 2.5, -6);
        assertThat(raster.at(11.5, -1.5)).isNaN();
        assertThat(raster.at(9.99, -0.5)).isNaN();
    }

    @Test
    void asciiGridsPackedOrNot() throws IOException {
        assertIsTheGrid(read("a.asc", ("\uFEFF" + GRID).getBytes(StandardCharsets.UTF_8)));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(GRID.getBytes(StandardCharsets.UTF_8));
        }
        assertIsTheGrid(read("a.asc.gz", packed.toByteArray()));
    }

    @Test
    void aTileIsPlacedByItsNameWithSamplesOnItsEdges() throws IOException {
        ByteBuffer heights = ByteBuffer.allocate(18);
        IntStream.of(1, 2, 3, 4, Short.MIN_VALUE, 6, 7, 8, -9).forEach(height -> heights.putShort((short) height));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            out.putNextEntry(new ZipEntry("tiles/S20W035.hgt"));
            out.write(heights.array());
        }
        Raster tile = read("download.zip", packed.toByteArray());
        assertThat(new double[] {tile.at(-35, -19), tile.at(-34.74, -19.24), tile.at(-34, -20)})
                .containsExactly(1, 2, -9);
        assertThat(tile.at(-34.5, -19.5)).isNaN();
    }

    private Raster hard(String name) {
        return new RasterFiles(new Placing(List.of()), true)
                .read(Fixtures.hardInput(name, folder))
                .get(0);
    }

    /** GDAL wrote each file from the same heights as its twin. */
    @ParameterizedTest
    @CsvSource({
        "scaled.tif,bigtiff.tif,0.051",
        "feet.tif,bigtiff.tif,1e-4",
        "float64-lzw.tif,bigtiff.tif,0",
        "tiled-floats.tif,bigtiff.tif,0",
        "point.tif,bigtiff.tif,0",
        "big-endian.tif,big-endian-twin.tif,0",
        "big-endian-twin.tif,bigtiff.tif,0.51",
        "alpha.tif,alpha-twin.tif,0",
        "alpha-packed.tif,alpha-twin.tif,0",
        "alpha-planes.tif,alpha-twin.tif,0",
        "masked.tif,alpha-twin.tif,0"
    })
    void aGeoTiffGivesMetresHoweverItIsStored(String name, String twinName, double tolerance) {
        Raster raster = hard(name);
        Raster twin = hard(twinName);
        assertThat(IntStream.range(0, twin.cells().length)
                        .filter(cell -> twin.cells()[cell] > 1)
                        .count())
                .isGreaterThan(1000);
        for (double lon = twin.west() - 39.75 * twin.cellWidth();
                lon < twin.extent().getMaxX();
                lon += twin.cellWidth()) {
            for (double lat = twin.north() - 0.25 * twin.cellHeight();
                    lat > twin.extent().getMinY();
                    lat -= twin.cellHeight()) {
                if (Double.isNaN(twin.at(lon, lat))) {
                    assertThat(raster.at(lon, lat)).isNaN();
                } else {
                    assertThat(raster.at(lon, lat)).isCloseTo(twin.at(lon, lat), within(tolerance));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 100, 3000})
    void aGeoTiffThatIsCutOffIsRefused(int length) throws IOException {
        byte[] bytes = Arrays.copyOf(Files.readAllBytes(Fixtures.hardInput("bigtiff.tif", folder)), length);
        assertThatThrownBy(() -> read("cut.tif", bytes)).isInstanceOf(FaultyInput.class);
    }

    @Test
    void aRasterMayRunPast180Degrees() throws IOException {
        assertThat(read("a.asc", GRID.replace("10.5", "179.5").getBytes(StandardCharsets.UTF_8))
                        .at(-178.5, -0.5))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "' -6', '', is cut off",
        "10.5, 500000, is projected",
        "NCOLS 3, ncols 90000000, the limit is",
        "' 3\r\n4', ' x 4', is not a number"
    })
    void faultsAreNamed(String old, String changed, String message) {
        assertThatThrownBy(() -> read("a.asc", GRID.replace(old, changed).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContaining(message);
    }
}
