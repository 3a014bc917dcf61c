package org.reliefplan.domain.delivery;

import java.util.Arrays;

/** The ways from one point to those nearest to it, or from them to it. Immutable. */
final class Surroundings {
    private final int[] inOrder;
    private final double[] km;
    private final double[] minutes;
    private final boolean complete;

    /** An open-addressed table of the points, each plus 1. Once all are known, each point is its own slot. */
    private final int[] slots;

    private static final class Finder implements Survey.Findings {
        final Points points;
        final int wanted;
        final int least;
        int[] found = new int[128];
        double[] km = new double[128];
        double[] minutes = new double[128];
        int size;
        boolean hasWanted;
        boolean stopped;

        Finder(Points points, int wanted, int least) {
            this.points = points;
            this.wanted = wanted;
            this.least = least;
        }

        @Override
        public boolean take(int site, double farKm, double farMinutes) {
            int point = points.of(site);
            if (point >= 0) {
                if (size == found.length) {
                    found = Arrays.copyOf(found, 2 * size);
                    km = Arrays.copyOf(km, 2 * size);
                    minutes = Arrays.copyOf(minutes, 2 * size);
                }
                found[size] = point;
                km[size] = farKm;
                minutes[size++] = farMinutes;
                hasWanted |= point == wanted;
                stopped = hasWanted && size >= Math.min(least, points.count());
            }
            return !stopped;
        }
    }

    private Surroundings(Finder finder) {
        inOrder = Arrays.copyOf(finder.found, finder.size);
        complete = !finder.stopped || finder.size == finder.points.count();
        slots = new int[complete ? 0 : 4 * Integer.highestOneBit(finder.size)];
        km = new double[complete ? finder.points.count() : slots.length];
        minutes = new double[km.length];
        Arrays.fill(km, Double.POSITIVE_INFINITY);
        Arrays.fill(minutes, Double.POSITIVE_INFINITY);
        for (int place = 0; place < inOrder.length; place++) {
            int slot = slotOf(inOrder[place]);
            km[slot] = finder.km[place];
            minutes[slot] = finder.minutes[place];
            if (!complete) {
                slots[slot] = inOrder[place] + 1;
            }
        }
    }

    /** Explores until it has reached the {@code wanted} point and at least so many in all. */
    static Surroundings of(Survey survey, Points points, int point, boolean backwards, int wanted, int least) {
        Finder finder = new Finder(points, wanted, least);
        survey.explore(points.site(point), backwards, finder);
        return new Surroundings(finder);
    }

    private int slotOf(int point) {
        if (complete) {
            return point;
        }
        int slot = ((point * 0x9E3779B9) >>> 12) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != point + 1) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    int size() {
        return inOrder.length;
    }

    /** Whether it holds every point to which there is a way. */
    boolean isComplete() {
        return complete;
    }

    boolean answers(int point) {
        return complete || slots[slotOf(point)] != 0;
    }

    double km(int point) {
        return km[slotOf(point)];
    }

    double minutes(int point) {
        return minutes[slotOf(point)];
    }

    int[] nearest(int most) {
        return Arrays.copyOf(inOrder, Math.min(most, inOrder.length));
    }
}
