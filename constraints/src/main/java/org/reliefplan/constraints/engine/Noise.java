package org.reliefplan.constraints.engine;

/** Random factors by hashing, for moves that look at few of many items and would waste a table. */
public final class Noise {
    private Noise() {}

    /** From 1 - spread / 2 to 1 + spread / 2; the same for the same item and odd salt. */
    public static double factor(int item, int salt, double spread) {
        int mixed = (item + 1) * salt;
        return 1 + spread * (((mixed ^ (mixed >>> 15)) * 0x9E3779B9) / 4294967296.0);
    }
}
