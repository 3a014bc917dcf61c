package org.reliefplan.domain.supplychain;

/**
 * One direction of a link or lane for one vehicle type.
 *
 * @param step vehicles set out only at multiples of this many periods
 * @param cost for one vehicle
 * @param link the link's row where several join the same sites, else 0
 */
public record Leg(
        int index,
        int type,
        int from,
        int to,
        double km,
        double minutes,
        int periods,
        int step,
        boolean emptyOnly,
        double cost,
        int link) {
    /** The first time point from {@code point} on at which vehicles may set out. */
    public int nextStart(int point) {
        return (point + step - 1) / step * step;
    }
}
