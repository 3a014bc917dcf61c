package org.reliefplan.io.geo;

import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;

/**
 * A grid of heights, in rows from north to south. NaN is no data.
 *
 * @param west the outer edge of the first column, as {@code north} is of the first row
 */
public record Raster(
        int columns, int rows, double west, double north, double cellWidth, double cellHeight, float[] cells) {
    public static final int MOST_CELLS = 60_000_000;

    /** No land is this low, so such a value marks a hole even where the file does not say so. */
    private static final double BELOW_ALL_LAND = -500;

    static float[] newCells(long columns, long rows, String file) {
        if (columns < 1 || rows < 1 || columns > MOST_CELLS || rows > MOST_CELLS || columns * rows > MOST_CELLS) {
            throw new FaultyInput(
                    file,
                    "has " + columns + " by " + rows + " cells; the limit is " + Numbers.brief(MOST_CELLS)
                            + " in all, so cut it to the area that you need");
        }
        return new float[(int) (columns * rows)];
    }

    static float height(double value, double noData) {
        return (float) value == (float) noData || value < BELOW_ALL_LAND || Math.abs(value) > 1e30
                ? Float.NaN
                : (float) value;
    }

    Envelope extent() {
        return new Envelope(west, west + columns * cellWidth, north - rows * cellHeight, north);
    }

    /** The value of the cell that the place lies in; NaN outside. */
    public double at(double lon, double lat) {
        double column = Math.floor((Degrees.near(lon, west + columns * cellWidth / 2) - west) / cellWidth);
        double row = Math.floor((north - lat) / cellHeight);
        return column >= 0 && column < columns && row >= 0 && row < rows
                ? cells[((int) row) * columns + (int) column]
                : Double.NaN;
    }
}
