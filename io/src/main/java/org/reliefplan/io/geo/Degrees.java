package org.reliefplan.io.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;

/** Longitude and latitude, and what can be told from coordinates alone. */
public final class Degrees {
    public static final double KM_PER_DEGREE = 111.195;

    private Degrees() {}

    /** Whether these could be degrees, in either order. No projected map is so small and so near its origin. */
    static boolean couldBe(Envelope extent) {
        return extent.isNull()
                || (Math.max(-extent.getMinX(), extent.getMaxX()) <= 360.01
                        && Math.max(-extent.getMinY(), extent.getMaxY()) <= 180);
    }

    /** Throws if the extent cannot be longitude and latitude. */
    public static void require(Envelope extent, String file) {
        double x = Math.max(Math.abs(extent.getMinX()), Math.abs(extent.getMaxX()));
        double y = Math.max(Math.abs(extent.getMinY()), Math.abs(extent.getMaxY()));
        if (extent.isNull() || (x <= 360.01 && y <= 90.01)) {
            return;
        }
        throw new FaultyInput(
                file,
                "spans " + describe(extent)
                        + (x <= 90 && y <= 180
                                ? ", so latitude and longitude are swapped; longitude must come first"
                                : ", so it is projected; save it in longitude and latitude (WGS 84, EPSG:4326)"));
    }

    /** Throws if a layer lies elsewhere than the roads, but would lie on them with its axes swapped. */
    public static void requireUnswapped(Envelope layer, Envelope roads, String file) {
        Envelope near = roads.copy();
        near.expandBy(0.1);
        if (!layer.isNull()
                && !near.intersects(layer)
                && near.intersects(new Envelope(layer.getMinY(), layer.getMaxY(), layer.getMinX(), layer.getMaxX()))) {
            throw new FaultyInput(
                    file,
                    "spans " + describe(layer) + " and the roads " + describe(roads)
                            + ", so one of them has latitude and longitude swapped; longitude must come first");
        }
    }

    public static String describe(Envelope extent) {
        return "x " + Numbers.brief(extent.getMinX()) + " to " + Numbers.brief(extent.getMaxX()) + ", y "
                + Numbers.brief(extent.getMinY()) + " to " + Numbers.brief(extent.getMaxY());
    }

    public static double km(Coordinate... line) {
        double km = 0;
        for (int i = 1; i < line.length; i++) {
            km += new Site("", "", line[i - 1].y, line[i - 1].x).greatCircleKm(new Site("", "", line[i].y, line[i].x));
        }
        return km;
    }

    /** To about a centimetre. */
    public static double rounded(double degrees) {
        return Math.round(degrees * 1e7) / 1e7;
    }

    /** The same meridian, named by a longitude within half a turn of another. */
    public static double near(double lon, double other) {
        return lon + 360 * Math.rint((other - lon) / 360);
    }

    /** From -180 to 180, and rounded. */
    public static double longitude(double lon) {
        return rounded(near(lon, 0));
    }

    /** Lets a line run on past 180°, where the file makes it jump. A step from -180 to 180 is the edge of a map of the world. */
    public static Coordinate[] unbroken(Coordinate[] line) {
        Coordinate[] whole = new Coordinate[line.length];
        for (int i = 0; i < line.length; i++) {
            boolean rightRound = i > 0
                    && Math.abs(line[i].x) == 180
                    && line[i].x == -line[i - 1].x
                    && line[i].y == line[i - 1].y
                    && line[0].equals2D(line[line.length - 1]);
            whole[i] = i == 0 || Math.abs(line[i].x) > 360 || Math.abs(line[i].y) > 90
                    ? line[i]
                    : new Coordinate(
                            rightRound ? whole[i - 1].x + 2 * line[i].x : near(line[i].x, whole[i - 1].x), line[i].y);
        }
        return whole;
    }
}
