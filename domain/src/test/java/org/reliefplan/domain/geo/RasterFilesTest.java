package org.reliefplan.domain.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.table.FaultyInput;

class RasterFilesTest {
    private static final String GRID =
            "NCOLS 3\r\nnrows 2\r\nxllcenter 10.5\r\nyllcenter -1.5\r\ncellsize 1e0\r\nNODATA_value -99\r\n1 2,5 3\r\n4 -99 -6\r\n";

    @TempDir
    Path folder;

    private Raster read(String name, byte[] bytes) throws IOException {
        return RasterFiles.read(Files.write(folder.resolve(name), bytes)).get(0);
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

    @Test
    void geoTiffs() throws IOException {
        Rasters values = new Rasters(3, 2, 1, FieldType.FLOAT);
        float[] heights = {1, 2.5f, 3, 4, -99, -6};
        IntStream.range(0, 6).forEach(i -> values.setFirstPixelSample(i % 3, i / 3, heights[i]));
        FileDirectory image = new FileDirectory();
        image.setImageWidth(3);
        image.setImageHeight(2);
        image.setBitsPerSample(32);
        image.setCompression(1);
        image.setPhotometricInterpretation(1);
        image.setSamplesPerPixel(1);
        image.setRowsPerStrip(2);
        image.setPlanarConfiguration(1);
        image.setSampleFormat(3);
        image.setModelPixelScale(List.of(1.0, 1.0, 0.0));
        image.setModelTiepoint(List.of(0.0, 0.0, 0.0, 10.5, -0.5, 0.0));
        image.setUnsignedIntegerListEntryValue(FieldTagType.GeoKeyDirectory, List.of(1, 1, 0, 1, 1025, 0, 1, 2));
        image.setStringEntryValue(FieldTagType.GDAL_NODATA, "-99");
        image.setWriteRasters(values);
        assertIsTheGrid(read("a.tif", TiffWriter.writeTiffToBytes(new TIFFImage(image))));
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
