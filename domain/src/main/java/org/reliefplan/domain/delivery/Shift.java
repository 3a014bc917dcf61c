package org.reliefplan.domain.delivery;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Moments;

/**
 * The working day of a type of vehicle. Days count from 0 here.
 *
 * @param hasNights false if it may work around the clock
 */
public record Shift(boolean hasNights, double starts, double ends, double maxDriving, boolean sleepsAtBase) {
    private static final double SLACK = Tolerances.FEASIBILITY;

    /** Where the clock stands, and how long the vehicle has driven on the day on which it last drove. */
    public record Reading(double minute, int day, double driven) {}

    /** Driving with no halt. */
    public record Spell(int day, double from, double to) {}

    public double startOf(int day) {
        return (double) Moments.DAY * day + starts;
    }

    public double endOf(int day) {
        return (double) Moments.DAY * day + ends;
    }

    /** The first day whose work is not over before this minute. */
    public int dayOf(double minute) {
        return (int) Math.max(0, Math.ceil((minute - ends - SLACK) / Moments.DAY));
    }

    /** The day of a round from the base whose first leg takes so many minutes and ends then. */
    public int dayOfRound(double arrival, double minutes) {
        int day = dayOf(arrival - Tolerances.SOLVER_SLACK);
        return minutes == 0 && arrival >= startOf(day + 1) - SLACK ? day + 1 : day;
    }

    /** The most driving that one day has room for. */
    public double dailyDriving() {
        return Math.min(maxDriving, ends - starts);
    }

    /** The earliest end of a drive that halts wherever the day's hours run out. It tells {@code spells} of each part. */
    public Reading afterDriving(Reading from, double minutes, @Nullable Consumer<Spell> spells) {
        if (!hasNights || minutes <= 0 || Double.isInfinite(minutes) || Double.isInfinite(from.minute)) {
            if (spells != null && minutes > 0) {
                spells.accept(new Spell(Moments.dayOf(from.minute), from.minute, from.minute + minutes));
            }
            return new Reading(from.minute + minutes, from.day, from.driven);
        }
        double left = minutes;
        for (int day = dayOf(from.minute); ; day++) {
            double driven = day == from.day ? from.driven : 0;
            double start = Math.max(from.minute, startOf(day));
            double room = Math.max(0, Math.min(endOf(day) - start, maxDriving - driven));
            double spell = left <= room + SLACK ? left : room;
            if (spells != null && spell > SLACK) {
                spells.accept(new Spell(day, start, start + spell));
            }
            if (left <= room + SLACK) {
                return new Reading(start + spell, day, driven + spell);
            }
            left -= spell;
            if (spells == null) {
                int wholeDays = (int) Math.min(1e6, Math.max(0, Math.ceil(left / dailyDriving()) - 2));
                day += wholeDays;
                left -= wholeDays * dailyDriving();
            }
        }
    }

    /** The latest departure for such a drive, if the vehicle had not yet driven on any of those days. */
    public double latestDeparture(double arrival, double minutes) {
        if (!hasNights || minutes <= 0 || Double.isInfinite(minutes) || Double.isInfinite(arrival)) {
            return arrival - minutes;
        }
        int day = Moments.dayOf(arrival - starts);
        double end = Math.min(arrival, endOf(day));
        double left = minutes - Math.min(end - startOf(day), maxDriving);
        if (left <= SLACK) {
            return end - minutes;
        }
        int days = (int) Math.ceil((left - SLACK) / dailyDriving());
        return endOf(day - days) - (left - (days - 1) * dailyDriving());
    }

    /** The first minute from this one on at which a service can start at a site; infinite if none ever can. */
    public double nextStart(double minute, Hours site) {
        double first = Math.max(site.opens(), hasNights ? starts : 0);
        double last = Math.min(site.closes(), hasNights ? ends - site.service() : Moments.DAY);
        if (first > last + SLACK) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(minute, Moments.DAY * Math.max(0, Math.ceil((minute - last - SLACK) / Moments.DAY)) + first);
    }

    /** The last minute up to this one at which it can. */
    public double lastStart(double minute, Hours site) {
        double first = Math.max(site.opens(), hasNights ? starts : 0);
        double last = Math.min(site.closes(), hasNights ? ends - site.service() : Moments.DAY);
        return Math.min(minute, Moments.DAY * Math.floor((minute - first + SLACK) / Moments.DAY) + last);
    }
}
