package org.reliefplan.io.layers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The places of OpenStreetMap's nodes by their ids, in 16 bytes each. */
final class OsmNodes {
    static final int MOST = 30_000_000;
    private static final double UNITS_OF_A_DEGREE = 1e7;

    private long[] ids = new long[1024];
    private long[] places = new long[ids.length];
    private int count;
    private boolean sorted = true;

    int count() {
        return count;
    }

    void add(long id, double lon, double lat) {
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, count + count / 2);
            places = Arrays.copyOf(places, ids.length);
        }
        sorted &= count == 0 || ids[count - 1] <= id;
        ids[count] = id;
        places[count++] =
                (Math.round(lon * UNITS_OF_A_DEGREE) << 32) | (Math.round(lat * UNITS_OF_A_DEGREE) & 0xFFFFFFFFL);
    }

    @Nullable
    Coordinate placeOf(long id) {
        if (!sorted) {
            sort();
        }
        int at = Arrays.binarySearch(ids, 0, count, id);
        return at < 0
                ? null
                : new Coordinate((int) (places[at] >> 32) / UNITS_OF_A_DEGREE, (int) places[at] / UNITS_OF_A_DEGREE);
    }

    private void sort() {
        long[] ordered = ids.clone();
        Arrays.sort(ordered, 0, count);
        long[] moved = new long[ids.length];
        for (int at = 0; at < count; at++) {
            moved[Arrays.binarySearch(ordered, 0, count, ids[at])] = places[at];
        }
        ids = ordered;
        places = moved;
        sorted = true;
    }
}
