package org.reliefplan.domain.supplychain;

/** The published ways to make the vehicles whole, by rounding, fixing and solving again. */
public enum VehicleHeuristic {
    /** A period at a time. */
    BY_PERIOD,
    /** A period and origin at a time. */
    BY_ORIGIN,
    /** One fractional move at a time. */
    BY_MOVE,
    /** One fractional move of each vehicle type at a time. */
    BY_TYPE
}
