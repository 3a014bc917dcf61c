package org.reliefplan.io.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.table.FaultyInput;

/** The heights of one or more rasters. */
final class Terrain {
    private final List<Raster> rasters = new ArrayList<>();
    private final double step;

    /** The lowest known height, NaN if there is none, and whether any sample had no data. */
    record Lowest(double height, boolean hasGaps) {}

    Terrain(List<Path> files, Envelope roads) {
        for (Path file : files) {
            List<Raster> read = RasterFiles.read(file);
            Envelope extent = new Envelope();
            read.forEach(raster -> extent.expandToInclude(raster.extent()));
            Degrees.requireUnswapped(extent, roads, file.toString());
            Envelope beside = extent.copy();
            beside.translate(Degrees.near(extent.centre().x, roads.centre().x) - extent.centre().x, 0);
            if (!beside.intersects(roads)) {
                throw new FaultyInput(
                        file,
                        "spans " + Degrees.describe(extent) + ", but the sites lie at " + Degrees.describe(roads));
            }
            rasters.addAll(read);
        }
        step = rasters.stream()
                        .mapToDouble(raster -> Math.min(raster.cellWidth(), raster.cellHeight()))
                        .min()
                        .orElse(1)
                / 3;
    }

    /** Samples a line three times to a cell; or, unless {@code along}, only its vertices. */
    Lowest lowest(Coordinate[] line, boolean along) {
        double lowest = Double.POSITIVE_INFINITY;
        boolean gaps = false;
        for (int i = 0; i < line.length; i++) {
            Coordinate before = line[Math.max(0, i - 1)];
            int samples = along ? (int) Math.min(100_000, 1 + before.distance(line[i]) / step) : 1;
            for (int sample = 0; sample < samples; sample++) {
                double back = (double) sample / samples;
                double height =
                        at(line[i].x + back * (before.x - line[i].x), line[i].y + back * (before.y - line[i].y));
                gaps |= Double.isNaN(height);
                lowest = height < lowest ? height : lowest;
            }
        }
        // Through its text, a float of 2.1 stays 2.1 and is not below a level of 2.1.
        return new Lowest(
                Double.isFinite(lowest) ? Double.parseDouble(Float.toString((float) lowest)) : Double.NaN, gaps);
    }

    private double at(double lon, double lat) {
        for (Raster raster : rasters) {
            double height = raster.at(lon, lat);
            if (!Double.isNaN(height)) {
                return height;
            }
        }
        return Double.NaN;
    }
}
