package org.reliefplan.planner.page;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Lines in the encoded polyline format, to about a metre, with a space between them. Each starts from the end of the one
 * before, which keeps a map of many short roads small.
 */
public final class Polylines {
    private static final double UNITS_OF_A_DEGREE = 1e5;

    private Polylines() {}

    public static String encoded(List<Coordinate[]> lines) {
        StringBuilder text = new StringBuilder();
        long lat = 0;
        long lon = 0;
        for (Coordinate[] line : lines) {
            for (Coordinate place : line) {
                long north = Math.round(place.y * UNITS_OF_A_DEGREE);
                long east = Math.round(place.x * UNITS_OF_A_DEGREE);
                append(north - lat, text);
                append(east - lon, text);
                lat = north;
                lon = east;
            }
            text.append(' ');
        }
        return text.toString().stripTrailing();
    }

    private static void append(long step, StringBuilder text) {
        long bits = step < 0 ? ~(step << 1) : step << 1;
        for (; bits >= 32; bits >>= 5) {
            text.append((char) (63 + (32 | (bits & 31))));
        }
        text.append((char) (63 + bits));
    }
}
