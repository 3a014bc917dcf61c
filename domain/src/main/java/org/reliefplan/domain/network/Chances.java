package org.reliefplan.domain.network;

/** Probabilities in logarithms, kept finite. */
public final class Chances {
    /** A link's chance of 0 counts as this, so that sums of logarithms stay finite and comparable. */
    public static final double LEAST = 1e-12;

    private Chances() {}

    public static double log(double chance) {
        return Math.log(chance > 0 ? chance : LEAST);
    }
}
