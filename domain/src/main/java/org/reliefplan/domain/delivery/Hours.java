package org.reliefplan.domain.delivery;

import org.reliefplan.domain.table.Moments;

/** The times of day between which a service may start at a site, and the minutes that it takes. */
public record Hours(double opens, double closes, double service) {
    public boolean isAlwaysOpen() {
        return opens == 0 && closes == Moments.DAY;
    }
}
