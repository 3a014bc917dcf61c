package org.reliefplan.domain.network;

import org.reliefplan.domain.numeric.Tolerances;

/** Probabilities in logarithms, kept finite. */
public final class Chances {
    /** A link's chance of 0 counts as this, so that sums of logarithms stay finite and comparable. */
    public static final double LEAST = Tolerances.NEGLIGIBLE;

    private Chances() {}

    public static double log(double chance) {
        return Math.log(chance > 0 ? chance : LEAST);
    }
}
