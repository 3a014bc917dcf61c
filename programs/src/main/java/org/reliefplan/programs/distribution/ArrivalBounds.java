package org.reliefplan.programs.distribution;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** For one level, a bound for each time point at which the last vehicle might arrive. The least of them bounds the level. */
public final class ArrivalBounds {
    public final double[] caps;

    private final double[] bounds;
    private final Map<Strength, int[]> triedUntil = new EnumMap<>(Strength.class);

    /** The bounds hold for plans within {@code caps} on the earlier levels, and so also within any lower caps. */
    public ArrivalBounds(double[] caps, double[] bounds) {
        this.caps = caps;
        this.bounds = bounds;
    }

    public ArrivalBounds withCaps(double[] lower) {
        return new ArrivalBounds(lower, bounds);
    }

    public double at(int arrival) {
        return bounds[arrival];
    }

    public void raise(int arrival, double bound) {
        bounds[arrival] = Math.max(bounds[arrival], bound);
    }

    public int weakest(IntPredicate among) {
        int weakest = -1;
        for (int arrival = 0; arrival < bounds.length; arrival++) {
            if ((weakest < 0 || bounds[arrival] < bounds[weakest]) && among.test(arrival)) {
                weakest = arrival;
            }
        }
        return weakest;
    }

    /** The end of the narrowest window with this arrival that was tried at this strength. */
    public int triedUntil(Strength strength, int arrival) {
        return tried(strength)[arrival];
    }

    public void markTried(Strength strength, Window window) {
        int[] until = tried(strength);
        for (int arrival = window.first(); arrival <= window.last(); arrival++) {
            until[arrival] = Math.min(until[arrival], window.last());
        }
    }

    public void forget(Strength strength) {
        triedUntil.remove(strength);
    }

    private int[] tried(Strength strength) {
        return triedUntil.computeIfAbsent(strength, key -> IntStream.range(0, bounds.length)
                .map(arrival -> Integer.MAX_VALUE)
                .toArray());
    }
}
