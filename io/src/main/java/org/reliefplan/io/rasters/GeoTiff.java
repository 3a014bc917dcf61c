package org.reliefplan.io.rasters;

import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.storage.DataStoreException;
import org.apache.sis.storage.StorageConnector;
import org.apache.sis.storage.geotiff.GeoTiffStore;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Placing;

/** The first band of a GeoTIFF's first image. Apache SIS decodes the samples. */
final class GeoTiff {
    private static final int MODEL_KEY = 1024;
    private static final int GEOGRAPHIC = 2;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int PROJECTED_KEY = 3072;
    private static final int USER_DEFINED = 32767;
    private static final int RASTER_TYPE_KEY = 1025;
    private static final int PIXEL_IS_POINT = 2;
    private static final int PALETTE = 3;
    private static final int MASK = 4;
    private static final int OVERVIEW = 1;
    private static final int ROWS_AT_ONCE = 512;

    /** Held, since a logger that is not loses its level. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    private final TiffTags image;
    private final int columns;
    private final int rows;
    private final float[] cells;

    /** Gives one row of one band. */
    private interface Decoder {
        double[] row(java.awt.image.Raster stored, int row, int band);
    }

    private GeoTiff(TiffTags image, String file) {
        this.image = image;
        columns = image.number(TiffTags.WIDTH, 0);
        rows = image.number(TiffTags.HEIGHT, 0);
        cells = Raster.newCells(columns, rows, file);
        if ((long) image.number(TiffTags.TILE_WIDTH, 1) * image.number(TiffTags.TILE_HEIGHT, 1) > Raster.MOST_CELLS) {
            throw new FaultyInput(file, "has tiles of more than " + Numbers.brief(Raster.MOST_CELLS) + " cells");
        }
        if (image.number(TiffTags.SAMPLES, 1) >= 3 || image.number(TiffTags.PHOTOMETRIC, 1) == PALETTE) {
            throw new FaultyInput(file, "is a colour picture, not a raster of values");
        }
    }

    /** The bytes are changed. */
    static Raster parse(byte[] bytes, String file, boolean inMetres, Placing placing, String beside)
            throws IOException {
        SIS_LOG.setLevel(Level.OFF);
        try {
            List<TiffTags> images = TiffTags.ofEachImage(bytes);
            String declared = systemOf(images.get(0));
            return new GeoTiff(images.get(0), file)
                    .read(bytes, images, file, inMetres)
                    .placed(
                            placing,
                            file,
                            declared.isEmpty() ? beside : declared,
                            declared.isEmpty() && beside.isEmpty() ? "gives no code for its coordinate system" : "");
        } catch (FaultyInput e) {
            throw e;
        } catch (DataStoreException | RuntimeException e) {
            throw new FaultyInput(
                    file,
                    "cannot be read as a TIFF ("
                            + (e instanceof IndexOutOfBoundsException || e.getMessage() == null
                                    ? "it is cut off or damaged"
                                    : e.getMessage())
                            + "); save it as a plain GeoTIFF, uncompressed or with LZW or Deflate");
        }
    }

    /** Its code, or for a system that has none the text that ESRI and GDAL put among the citations. */
    private static String systemOf(TiffTags image) {
        int code = image.geoKey(
                image.geoKey(PROJECTED_KEY) > 0 || image.geoKey(MODEL_KEY) != GEOGRAPHIC
                        ? PROJECTED_KEY
                        : GEOGRAPHIC_KEY);
        Matcher text = Pattern.compile("ESRI PE String = ([^|]*)").matcher(image.text(TiffTags.GEO_TEXT));
        return code > 0 && code < USER_DEFINED ? "EPSG:" + code : text.find() ? text.group(1) : "";
    }

    private Raster read(byte[] bytes, List<TiffTags> images, String file, boolean inMetres)
            throws DataStoreException, IOException {
        double[] place = placeOf(file);
        HeightScale scale = HeightScale.of(image, file, inMetres);
        Decoder plain = (stored, row, band) -> stored.getSamples(0, row, columns, 1, band, (double[]) null);
        Decoder decoder = FloatPredictor.takenFrom(image)
                .<Decoder>map(predictor -> predictor::restore)
                .orElse(plain);
        // SIS is to give the samples as they are stored, and to look up no coordinate system.
        images.forEach(each -> each.hide(
                TiffTags.PIXEL_SCALE,
                TiffTags.TIE_POINT,
                TiffTags.TRANSFORMATION,
                TiffTags.GEO_KEYS,
                TiffTags.GEO_NUMBERS,
                TiffTags.GEO_TEXT,
                TiffTags.GDAL_METADATA,
                TiffTags.GDAL_NO_DATA));
        // SIS cannot go back in a stream, and fails on some files in a buffer.
        Path scratch = Files.write(Files.createTempFile("reliefplan-raster", ".tif"), bytes);
        try (GeoTiffStore store = new GeoTiffStore(null, new StorageConnector(scratch))) {
            RenderedImage first = render(store, 0);
            forEachCell(first, decoder, 0, (cell, stored) -> cells[cell] = scale.metres(stored));
            CellAction clearIfTransparent = (cell, opacity) -> cells[cell] = opacity == 0 ? Float.NaN : cells[cell];
            if (image.number(TiffTags.EXTRA_SAMPLES, 0) > 0) {
                forEachCell(first, decoder, 1, clearIfTransparent);
            }
            List<Integer> kinds = images.stream()
                    .map(each -> each.number(TiffTags.KIND, 0))
                    .filter(kind -> (kind & OVERVIEW) == 0)
                    .toList();
            if (kinds.contains(MASK)) {
                forEachCell(render(store, kinds.indexOf(MASK)), plain, 0, clearIfTransparent);
            }
        } finally {
            Files.deleteIfExists(scratch);
        }
        if (!image.text(TiffTags.GDAL_NO_DATA).isEmpty()) {
            clearMissingTiles();
        }
        double shift = image.geoKey(RASTER_TYPE_KEY) == PIXEL_IS_POINT ? 0.5 : 0;
        return new Raster(
                columns, rows, place[0] - shift * place[2], place[1] + shift * place[3], place[2], place[3], cells);
    }

    private static RenderedImage render(GeoTiffStore store, int place) throws DataStoreException {
        return store.components()
                .get(place)
                .read(null)
                .forConvertedValues(false)
                .render(null);
    }

    private interface CellAction {
        void accept(int cell, double value);
    }

    private void forEachCell(RenderedImage source, Decoder decoder, int band, CellAction action) {
        for (int top = 0; top < rows; top += ROWS_AT_ONCE) {
            java.awt.image.Raster stored =
                    source.getData(new Rectangle(0, top, source.getWidth(), Math.min(ROWS_AT_ONCE, rows - top)));
            for (int row = top; row < top + stored.getHeight(); row++) {
                double[] values = decoder.row(stored, row, band);
                for (int column = 0; column < columns; column++) {
                    action.accept(row * columns + column, values[column]);
                }
            }
        }
    }

    /** A sparse file leaves out the tiles or strips that hold no data. */
    private void clearMissingTiles() {
        int width = image.number(TiffTags.TILE_WIDTH, columns);
        int height = image.number(TiffTags.TILE_HEIGHT, image.number(TiffTags.STRIP_HEIGHT, rows));
        double[] bytes =
                image.numbers(image.number(TiffTags.TILE_WIDTH, 0) > 0 ? TiffTags.TILE_BYTES : TiffTags.STRIP_BYTES);
        int across = (columns + width - 1) / width;
        for (int cell = 0; cell < cells.length && bytes.length > 0; cell++) {
            if (bytes[cell / columns / height * across + cell % columns / width] == 0) {
                cells[cell] = Float.NaN;
            }
        }
    }

    /** West, north, and a cell's width and height. */
    private double[] placeOf(String file) {
        double[] scale = image.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = image.numbers(TiffTags.TIE_POINT);
        if (scale.length >= 2 && tie.length >= 6 && scale[0] > 0 && scale[1] != 0) {
            // Some writers give the height of a cell a minus sign. GDAL reads that as north up too.
            scale[1] = Math.abs(scale[1]);
            return new double[] {tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], scale[1]};
        }
        double[] matrix = image.numbers(TiffTags.TRANSFORMATION);
        if (matrix.length == 16 && matrix[0] > 0 && matrix[1] == 0 && matrix[4] == 0 && matrix[5] < 0) {
            return new double[] {matrix[3], matrix[7], matrix[0], -matrix[5]};
        }
        throw new FaultyInput(
                file, "does not say where it lies, or north is not up; save it as a GeoTIFF with north up");
    }
}
