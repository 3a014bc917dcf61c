package org.reliefplan.domain.centres;

import java.util.Arrays;

/** For each of some points, the nearest few centres that have been offered to it. */
final class Shortlists {
    private static final int[] NO_PLACES = new int[0];
    private static final double[] NO_KM = new double[0];

    private final int most;
    private final int[] sizes;

    /** Each list is a heap with its farthest centre on top. */
    private final int[][] places;

    private final double[][] km;

    Shortlists(int points, int most) {
        this.most = most;
        sizes = new int[points];
        places = new int[points][];
        km = new double[points][];
        Arrays.fill(places, NO_PLACES);
        Arrays.fill(km, NO_KM);
    }

    /** Only a centre nearer than this gets on the point's list. Infinite while the list has room. */
    double threshold(int point) {
        return sizes[point] < most ? Double.POSITIVE_INFINITY : km[point][0];
    }

    /** Returns whether the centre got on the list. */
    boolean offer(int point, int place, double distance) {
        if (!(distance < threshold(point))) {
            return false;
        }
        int at = sizes[point] < most ? risen(point, distance) : sunk(point, distance);
        places[point][at] = place;
        km[point][at] = distance;
        return true;
    }

    private int risen(int point, double distance) {
        int at = sizes[point]++;
        if (at == km[point].length) {
            int room = Math.min(most, Math.max(32, 2 * at));
            places[point] = Arrays.copyOf(places[point], room);
            km[point] = Arrays.copyOf(km[point], room);
        }
        double[] keys = km[point];
        for (; at > 0 && keys[(at - 1) / 2] < distance; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
            places[point][at] = places[point][(at - 1) / 2];
        }
        return at;
    }

    private int sunk(int point, double distance) {
        double[] keys = km[point];
        int[] own = places[point];
        int at = 0;
        for (int child = 1; child < most; child = 2 * at + 1) {
            child += child + 1 < most && keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= distance) {
                break;
            }
            keys[at] = keys[child];
            own[at] = own[child];
            at = child;
        }
        return at;
    }

    Distances.Nearest of(int point) {
        return new Distances.Nearest(
                Arrays.copyOf(places[point], sizes[point]), Arrays.copyOf(km[point], sizes[point]), threshold(point));
    }
}
