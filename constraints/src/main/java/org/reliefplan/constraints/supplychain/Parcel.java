package org.reliefplan.constraints.supplychain;

/**
 * Goods on their way from a stock to a need.
 *
 * @param stock the index of its lot in the supply
 * @param origin where it starts, which for an unplaced stock is the plan's choice
 * @param size the room that it takes
 * @param hops the slots of the hops that it rides, in order
 */
record Parcel(int stock, int origin, int need, double size, int[] hops) {}
