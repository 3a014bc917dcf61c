package org.reliefplan.domain.model;

import org.reliefplan.domain.numeric.Tolerances;

/** Comparison of values within the tolerance that all models share. */
public final class Levels {

    private Levels() {}

    /** Relative, and absolute below 1. */
    public static double slack(double value) {
        return Tolerances.EQUALITY * Math.max(1, Math.abs(value));
    }

    public static boolean exceeds(double value, double limit) {
        return value > limit + slack(limit);
    }

    public static boolean same(double a, double b) {
        return !exceeds(a, b) && !exceeds(b, a);
    }

    /** Negative if {@code a} is the better on the first level that differs. */
    public static int compare(double[] a, double[] b) {
        for (int level = 0; level < a.length; level++) {
            if (!same(a[level], b[level])) {
                return Double.compare(a[level], b[level]);
            }
        }
        return 0;
    }

    public static double gap(double value, double bound) {
        return same(value, bound) ? 0 : Math.abs(value - bound) / Math.max(Math.abs(value), Math.abs(bound));
    }
}
