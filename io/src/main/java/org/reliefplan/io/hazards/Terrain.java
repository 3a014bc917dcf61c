package org.reliefplan.io.hazards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.rasters.Raster;
import org.reliefplan.io.rasters.RasterFiles;

/** The heights or the depths of one or more rasters. Where they overlap, the first that has a value counts. */
final class Terrain {
    private static final int MOST_SAMPLES = 100_000;

    private final List<Raster> rasters = new ArrayList<>();
    private final double step;

    /** The lowest and the highest known value, NaN if there is none, and whether any sample had no data. */
    record Profile(double lowest, double highest, boolean hasGaps) {}

    Terrain(List<Path> files, RasterFiles reader, Envelope roads) {
        for (Path file : files) {
            List<Raster> read = reader.read(file);
            Envelope extent = new Envelope();
            read.forEach(raster -> extent.expandToInclude(raster.extent()));
            Degrees.requireUnswapped(extent, roads, file.toString());
            Envelope beside = extent.copy();
            beside.translate(Degrees.near(extent.centre().x, roads.centre().x) - extent.centre().x, 0);
            if (!beside.intersects(roads)) {
                throw new FaultyInput(
                        file,
                        "spans " + Degrees.describe(extent) + ", but the sites lie at " + Degrees.describe(roads)
                                + ", so they do not overlap; take a file of this region, or name its coordinate system with --crs");
            }
            rasters.addAll(read);
        }
        step = rasters.stream().mapToDouble(Raster::cellDegrees).min().orElse(1) / 3;
    }

    boolean isEmpty() {
        return rasters.isEmpty();
    }

    /** In degrees: a third of the smallest cell. */
    double step() {
        return step;
    }

    DoubleSummaryStatistics range() {
        return rasters.stream()
                .flatMapToDouble(
                        raster -> IntStream.range(0, raster.cells().length).mapToDouble(cell -> raster.cells()[cell]))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    /** Samples a line three times to a cell; or, unless {@code along}, only its vertices. */
    Profile along(Coordinate[] line, boolean along) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        boolean gaps = false;
        for (int i = 0; i < line.length; i++) {
            Coordinate before = line[Math.max(0, i - 1)];
            int samples = along ? (int) Math.min(MOST_SAMPLES, 1 + before.distance(line[i]) / step) : 1;
            for (int sample = 0; sample < samples; sample++) {
                double back = (double) sample / samples;
                double value = at(line[i].x + back * (before.x - line[i].x), line[i].y + back * (before.y - line[i].y));
                gaps |= Double.isNaN(value);
                lowest = value < lowest ? value : lowest;
                highest = value > highest ? value : highest;
            }
        }
        return new Profile(asStored(lowest), asStored(highest), gaps);
    }

    /** Through its text, a float of 2.1 stays 2.1 and is not below a level of 2.1. */
    static double asStored(double value) {
        return Double.isFinite(value) ? Double.parseDouble(Float.toString((float) value)) : Double.NaN;
    }

    double at(double lon, double lat) {
        for (Raster raster : rasters) {
            double value = raster.at(lon, lat);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return Double.NaN;
    }
}
