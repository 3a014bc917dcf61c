package org.reliefplan.domain.supplychain;

import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;

/**
 * The time points 0 to {@code last}.
 *
 * @param windowMinutes infinite if openings hold for the whole horizon
 */
public record Clock(double periodMinutes, int last, double windowMinutes, boolean roundsToNearest) {

    public double minute(int point) {
        return Numbers.tidy(point * periodMinutes);
    }

    int pointsUp(double minutes) {
        return (int) Math.min(1e9, Tolerances.roundUp(minutes / periodMinutes));
    }

    int pointsDown(double minutes) {
        return (int) Math.min(1e9, Math.floor(minutes / periodMinutes + Tolerances.ROUNDING));
    }

    boolean isPoint(double minutes) {
        return pointsUp(minutes) == pointsDown(minutes);
    }

    /** A row's step in periods. */
    int step(Row row, Column column, Faults faults) {
        double minutes = row.number(column, periodMinutes);
        if (!isPoint(minutes) || pointsDown(minutes) < 1) {
            faults.error(
                    row,
                    column,
                    "is no multiple of the period of " + Numbers.plain(periodMinutes) + " minutes; "
                            + Numbers.plain(minute(Math.max(1, pointsUp(minutes)))) + " would be");
        }
        return Math.max(1, pointsUp(minutes));
    }

    public int window(int point) {
        return windowAtMinute(point * periodMinutes);
    }

    int windowAtMinute(double minute) {
        return (int) Math.min(1e9, Math.floor(minute / windowMinutes + Tolerances.ROUNDING));
    }

    public double windowStart(int window) {
        return window == 0 ? 0 : Numbers.tidy(window * windowMinutes);
    }

    public int windows() {
        return window(last) + 1;
    }

    /** The periods of a journey, as a multiple of its step. */
    double travel(double minutes, int step) {
        double steps = minutes / (step * periodMinutes);
        return step
                * Math.max(
                        1, roundsToNearest ? Math.floor(steps + 0.5 + Tolerances.ROUNDING) : Tolerances.roundUp(steps));
    }
}
