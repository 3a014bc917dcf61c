package org.reliefplan.domain.numeric;

/** How small a difference must be to be passed over, from the coarsest to the finest. Each is a share of the value at hand, or an amount where values are near 1. */
public final class Tolerances {
    /** Too little to show in a plan's tables or to tell a planner of. */
    public static final double UNREPORTED = 1e-4;

    /** What the errors of a solver's rows may add up to. */
    public static final double SOLVER_SLACK = 1e-5;

    /** Values this near are equal, and a value this near to a whole number is whole. */
    public static final double EQUALITY = 1e-6;

    /** How far one row of a linear program may be missed. It is below {@link #EQUALITY}, so that the checker passes the plan. */
    public static final double FEASIBILITY = 1e-7;

    /** An amount of aid that is none. */
    public static final double DUST = 1e-8;

    /** The error of ordinary arithmetic on the input's figures. */
    public static final double ROUNDING = 1e-9;

    /** The error that a search allows itself in a sum, which stays below {@link #ROUNDING} when the sum is made again. */
    public static final double DRIFT = 1e-10;

    /** A term that may break a tie, but changes no result. */
    public static final double NEGLIGIBLE = 1e-12;

    /** The last digits of a double. */
    public static final double LAST_DIGITS = 1e-13;

    private Tolerances() {}

    /** To the next whole number, unless it is above one only by rounding. */
    public static double roundUp(double value) {
        return Math.ceil(value - ROUNDING);
    }

    /** The value, or enough above 0 to divide by. */
    public static double positive(double value) {
        return Math.max(ROUNDING, value);
    }
}
