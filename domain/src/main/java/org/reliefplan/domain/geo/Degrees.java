package org.reliefplan.domain.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;

/** What can be told from coordinates alone. They count for more than any system that a file declares. */
public final class Degrees {
    public static final double KM_PER_DEGREE = 111.195;

    private Degrees() {}

    /** Throws if the extent cannot be longitude and latitude. */
    static void require(Envelope extent, String file) {
        double x = Math.max(Math.abs(extent.getMinX()), Math.abs(extent.getMaxX()));
        double y = Math.max(Math.abs(extent.getMinY()), Math.abs(extent.getMaxY()));
        if (extent.isNull() || (x <= 180.01 && y <= 90.01)) {
            return;
        }
        throw new FaultyInput(
                file,
                "spans " + describe(extent)
                        + (x <= 90 && y <= 180
                                ? ", so latitude and longitude are swapped; longitude must come first"
                                : x <= 360 && y <= 90
                                        ? "; longitudes must run from -180 to 180"
                                        : ", so it is projected; save it in longitude and latitude (WGS 84, EPSG:4326)"));
    }

    /** Throws if a layer lies elsewhere than the roads, but would lie on them with its axes swapped. */
    static void requireUnswapped(Envelope layer, Envelope roads, String file) {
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

    static String describe(Envelope extent) {
        return "x " + Numbers.brief(extent.getMinX()) + " to " + Numbers.brief(extent.getMaxX()) + ", y "
                + Numbers.brief(extent.getMinY()) + " to " + Numbers.brief(extent.getMaxY());
    }

    static double km(Coordinate... line) {
        double km = 0;
        for (int i = 1; i < line.length; i++) {
            km += new Site("", "", line[i - 1].y, line[i - 1].x).greatCircleKm(new Site("", "", line[i].y, line[i].x));
        }
        return km;
    }

    /** To about a centimetre. */
    static double rounded(double degrees) {
        return Math.round(degrees * 1e7) / 1e7;
    }
}
