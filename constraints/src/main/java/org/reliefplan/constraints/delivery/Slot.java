package org.reliefplan.constraints.delivery;

/** A place in a duty where some of an order could go. */
final class Slot {
    /** For a drop whose goods come with a load that the duty has already. */
    static final int NO_LOAD = -1;

    /** For a drop after which the vehicle loads again, for the rest of its trip. */
    static final int LOAD_AFTER = -2;

    int truck;

    /** The drop goes after this task, and a new load after the task {@link #load}. */
    int place;

    int load;

    /** The same for all slots that draw on one load's room. */
    int trip;

    int store;
    int tier;
    double amount;
    double price;
}
