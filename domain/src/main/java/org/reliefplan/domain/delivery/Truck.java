package org.reliefplan.domain.delivery;

import java.util.Map;
import org.reliefplan.domain.replan.VehicleName;

/**
 * One vehicle, of whatever type.
 *
 * @param number among those of its type, counted from 1
 * @param name empty if the fleet gives it none
 * @param group the index of the first vehicle that differs from it only in name
 */
public record Truck(
        int index, TruckType type, int number, String name, int base, Outset outset, double until, int group) {
    /**
     * How it stands when the plan begins.
     *
     * @param driven the minutes that it has driven on that day
     * @param km since it could last take fuel
     * @param cargo what it has on board, by item
     * @param inUse whether its fixed cost is spent already
     */
    public record Outset(
            int site,
            double minute,
            int trips,
            double driven,
            double km,
            Map<Integer, Double> cargo,
            boolean inUse,
            boolean out) {}

    /** Such as "KBX 123 (truck #2)". */
    public String label() {
        return new VehicleName(type.id(), number, name).label();
    }

    public double fixedCost() {
        return outset.inUse() ? 0 : type.fixedCost();
    }

    public double tripsLeft() {
        return type.maxTrips() - outset.trips();
    }

    public Shift.Reading firstReading() {
        return new Shift.Reading(outset.minute(), type.shift().dayOf(outset.minute()), outset.driven());
    }

    /** Whether it has to drive home even if it gets no work. */
    public boolean isAway() {
        return !outset.out()
                && outset.site() != base
                && type.returns()
                && Double.isFinite(wayHome().km());
    }

    public Travel.Stretch wayHome() {
        return type.travel().between(outset.site(), base);
    }

    /** What it costs if it gets no work. */
    public double idleCost() {
        return isAway() ? type.costOf(wayHome().km(), wayHome().minutes()) : 0;
    }
}
