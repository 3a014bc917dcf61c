package org.reliefplan.programs.distribution;

/** The programs that bound a window, from the quickest to the exact. */
public enum Strength {
    SUMMED_LP,
    SUMMED_MIP,
    TIMED_LP,
    TIMED_MIP;

    /** Whether a window with this many moves fits in memory, and has a chance to gain something in the time. */
    public boolean isWorthTrying(long moves, double seconds) {
        return switch (this) {
            case SUMMED_LP -> true;
            // A small window goes straight to the exact program.
            case SUMMED_MIP -> moves > 1_000 && seconds > 0.2;
            case TIMED_LP -> moves <= Math.min(400_000, 10_000 * seconds);
            case TIMED_MIP -> moves <= Math.min(150_000, 1_000 * seconds);
        };
    }
}
