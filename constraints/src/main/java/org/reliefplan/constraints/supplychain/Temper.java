package org.reliefplan.constraints.supplychain;

/**
 * How boldly to search. The larger the plan, the fewer steps each of its parts gets, and the more small, cool ones pay.
 *
 * @param vehicles the most that one step frees
 * @param reach the longest that it frees them for, as a share of the horizon
 * @param noise in periods, the most by which a rebuild misjudges a delivery
 * @param thrift how much vehicle time counts at the start, in relation to its likely worth
 * @param racing the share of the budget that goes to constructions
 */
record Temper(int vehicles, double reach, double heat, double noise, double thrift, double racing) {
    private static final Temper SMALL = new Temper(2, 0.2, 1, 0, 0.15, 0);
    private static final Temper MEDIUM = new Temper(4, 0.2, 0.5, 3, 0.6, 0.2);
    private static final Temper LARGE = new Temper(1, 0.1, 0.07, 0.5, 0.2, 0.08);

    static Temper of(Schedule schedule) {
        return ChainMoves.isSmall(schedule) ? SMALL : schedule.hops().size() < 1200 ? MEDIUM : LARGE;
    }
}
