package org.reliefplan.domain.delivery;

import java.util.BitSet;

/**
 * A row of {@code vehicles}. A limit that it leaves blank is infinite.
 *
 * @param barred the sites at which it may not stop
 */
public record TruckType(
        String id,
        double capacity,
        double maxKg,
        double fixedCost,
        double perKm,
        double perMinute,
        Shift shift,
        double maxMinutes,
        double maxTrips,
        double rangeKm,
        boolean returns,
        BitSet barred,
        Travel travel) {

    /** Infinite where there is no way, even for a vehicle that costs nothing. */
    public double costOf(double km, double minutes) {
        return km == Double.POSITIVE_INFINITY ? km : perKm * km + perMinute * minutes;
    }

    /** The most units of an item that it holds. */
    public double roomFor(Goods item) {
        return item.rounded(
                Math.min(capacity / item.size(), item.kg() > 0 ? maxKg / item.kg() : Double.POSITIVE_INFINITY));
    }

    /** Whether each of its days is a round from its base. */
    public boolean sleepsAtBase() {
        return shift.hasNights() && shift.sleepsAtBase();
    }
}
