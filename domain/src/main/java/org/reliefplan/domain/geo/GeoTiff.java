package org.reliefplan.domain.geo;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.FaultyInput;

/** The first band of a GeoTIFF's first image. */
final class GeoTiff {
    private static final int RASTER_TYPE_KEY = 1025;
    private static final int PIXEL_IS_POINT = 2;

    private GeoTiff() {}

    static Raster parse(byte[] bytes, String file) {
        try {
            return of(TiffReader.readTiff(bytes).getFileDirectory(), file);
        } catch (FaultyInput e) {
            throw e;
        } catch (RuntimeException e) {
            throw new FaultyInput(
                    file,
                    "cannot be read as a TIFF (" + e.getMessage()
                            + "); save it as a plain GeoTIFF, uncompressed or with LZW or Deflate");
        }
    }

    private static Raster of(FileDirectory image, String file) {
        int columns = image.getImageWidth().intValue();
        int rows = image.getImageHeight().intValue();
        float[] cells = Raster.newCells(columns, rows, file);
        double[] place = placeOf(image, file);
        if (image.getSamplesPerPixel() >= 3) {
            throw new FaultyInput(file, "is a colour picture, not a raster of heights");
        }
        String declared =
                image.get(FieldTagType.GDAL_NODATA) == null ? "" : image.getStringEntryValue(FieldTagType.GDAL_NODATA);
        double noData = Cells.numberOf(
                        Map.of("value", declared),
                        Column.number("value", "m", "").signed())
                .orElse(Double.NaN);
        Rasters values = image.readRasters();
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Raster.height(
                    values.getFirstPixelSample(i % columns, i / columns).doubleValue(), noData);
        }
        double shift = isPointRegistered(image) ? 0.5 : 0;
        return new Raster(
                columns, rows, place[0] - shift * place[2], place[1] + shift * place[3], place[2], place[3], cells);
    }

    /** West, north, and a cell's width and height. */
    private static double[] placeOf(FileDirectory image, String file) {
        List<Double> scale = image.getModelPixelScale();
        List<Double> tie = image.getModelTiepoint();
        if (scale != null && tie != null && scale.get(0) > 0 && scale.get(1) > 0) {
            return new double[] {
                tie.get(3) - tie.get(0) * scale.get(0),
                tie.get(4) + tie.get(1) * scale.get(1),
                scale.get(0),
                scale.get(1)
            };
        }
        List<Double> matrix = image.getDoubleListEntryValue(FieldTagType.ModelTransformation);
        if (matrix != null && matrix.get(0) > 0 && matrix.get(1) == 0 && matrix.get(4) == 0 && matrix.get(5) < 0) {
            return new double[] {matrix.get(3), matrix.get(7), matrix.get(0), -matrix.get(5)};
        }
        throw new FaultyInput(
                file, "does not say where it lies, or north is not up; save it as a GeoTIFF in longitude and latitude");
    }

    private static boolean isPointRegistered(FileDirectory image) {
        List<Integer> keys = image.getIntegerListEntryValue(FieldTagType.GeoKeyDirectory);
        return keys != null
                && IntStream.range(1, keys.size() / 4)
                        .anyMatch(
                                key -> keys.get(4 * key) == RASTER_TYPE_KEY && keys.get(4 * key + 3) == PIXEL_IS_POINT);
    }
}
