package org.reliefplan.io.rasters;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Placing;
import org.reliefplan.io.geo.Projection;

/**
 * A grid of values, in rows from north to south. NaN is no data.
 *
 * @param west the outer edge of the first column, as {@code north} is of the first row, in the grid's own {@code system}
 */
public record Raster(
        int columns,
        int rows,
        double west,
        double north,
        double cellWidth,
        double cellHeight,
        float[] cells,
        Projection system) {
    public static final int MOST_CELLS = 60_000_000;

    /** No land is this low, so such a value marks a hole even where the file does not say so. */
    private static final double BELOW_ALL_LAND = -500;

    Raster(int columns, int rows, double west, double north, double cellWidth, double cellHeight, float[] cells) {
        this(columns, rows, west, north, cellWidth, cellHeight, cells, Projection.WORLD);
    }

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

    /** In the system that it declares, or that the user names. */
    Raster placed(Placing placing, String file, String declared, String lack) {
        Envelope own = ownExtent();
        // The cells on the edge of a map of the world may reach past the poles.
        own.expandBy(-cellWidth / 2, -cellHeight / 2);
        return new Raster(
                columns,
                rows,
                west,
                north,
                cellWidth,
                cellHeight,
                cells,
                placing.of(file, declared, lack, own.isNull() ? ownExtent() : own));
    }

    private Envelope ownExtent() {
        return new Envelope(west, west + columns * cellWidth, north - rows * cellHeight, north);
    }

    /** In longitude and latitude. */
    public Envelope extent() {
        return system.onWorld(ownExtent());
    }

    /** About the shorter side of a cell, in degrees. */
    public double cellDegrees() {
        return Math.min(extent().getWidth() / columns, extent().getHeight() / rows);
    }

    public Coordinate middleOf(int cell) {
        int row = cell / columns;
        return system.toWorld()
                .apply(new Coordinate(west + (cell % columns + 0.5) * cellWidth, north - (row + 0.5) * cellHeight));
    }

    /** The value of the cell that the place lies in; NaN outside. */
    public double at(double lon, double lat) {
        Coordinate own = system.fromWorld().apply(new Coordinate(system.isWorld() ? lon : Degrees.near(lon, 0), lat));
        double column =
                Math.floor(((system.isInDegrees() ? Degrees.near(own.x, west + columns * cellWidth / 2) : own.x) - west)
                        / cellWidth);
        double row = Math.floor((north - own.y) / cellHeight);
        return column >= 0 && column < columns && row >= 0 && row < rows
                ? cells[((int) row) * columns + (int) column]
                : Double.NaN;
    }
}
