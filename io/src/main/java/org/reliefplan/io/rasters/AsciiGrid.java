package org.reliefplan.io.rasters;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.reliefplan.domain.table.FaultyInput;

/** An ESRI ASCII grid. Values are apart by white space, so a comma can only mark decimals. */
final class AsciiGrid {
    private final byte[] bytes;
    private final String file;
    private int at;
    private int line = 1;

    AsciiGrid(byte[] bytes, String file) {
        this.bytes = bytes;
        this.file = file;
    }

    Raster parse() {
        Map<String, Double> header = new HashMap<>();
        String word = next();
        while (word.matches("(?i)ncols|nrows|[xy]llc(orner|enter)|cellsize|d[xy]|nodata(_value)?")) {
            header.put(word.toLowerCase(Locale.ROOT).replace("_value", ""), number(next()));
            word = next();
        }
        int columns = (int) needed(header, "ncols", "ncols");
        int rows = (int) needed(header, "nrows", "nrows");
        double width = needed(header, "cellsize", "dx");
        double height = needed(header, "cellsize", "dy");
        if (!(width > 0 && height > 0)) {
            throw new FaultyInput(file, "its cellsize must be above 0");
        }
        double west = needed(header, "xllcorner", "xllcenter") - (header.containsKey("xllcorner") ? 0 : width / 2);
        double south = needed(header, "yllcorner", "yllcenter") - (header.containsKey("yllcorner") ? 0 : height / 2);
        double noData = header.getOrDefault("nodata", Double.NaN);
        float[] cells = Raster.newCells(columns, rows, file);
        for (int i = 0; i < cells.length; i++, word = next()) {
            if (word.isEmpty()) {
                throw new FaultyInput(
                        file, "is cut off at line " + line + ": it has " + i + " of its " + cells.length + " values");
            }
            cells[i] = Raster.height(number(word), noData);
        }
        if (!word.isEmpty()) {
            throw new FaultyInput(file, "line " + line + ": there are more values than ncols times nrows");
        }
        return new Raster(columns, rows, west, south + rows * height, width, height, cells);
    }

    private double needed(Map<String, Double> header, String key, String otherwise) {
        Double value = header.getOrDefault(key, header.get(otherwise));
        if (value == null) {
            throw new FaultyInput(file, "its header lacks " + key);
        }
        return value;
    }

    /** Bytes above 127 are negative, so a byte-order mark is skipped like a space. */
    private String next() {
        for (; at < bytes.length && bytes[at] <= ' '; at++) {
            line += bytes[at] == '\n' ? 1 : 0;
        }
        int start = at;
        while (at < bytes.length && bytes[at] > ' ' && at - start < 400) {
            at++;
        }
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
    }

    private double number(String word) {
        try {
            return word.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new FaultyInput(file, "line " + line + ": \"" + word + "\" is not a number");
        }
    }
}
