package org.reliefplan.domain.delivery;

import java.util.List;
import org.reliefplan.domain.graph.Heap;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.StraightLines;

/**
 * Straight ways, for aircraft and for instances with no links.
 *
 * @param sites those that {@link #explore} reports
 */
record LineSurvey(StraightLines lines, boolean withDetour, double kmh, int[] sites) implements Survey {
    double km(int from, int to) {
        double km = from == to ? 0 : lines.km(from, to, withDetour);
        return Double.isNaN(km) ? Double.POSITIVE_INFINITY : km;
    }

    double minutes(double km) {
        return km * (60 / kmh);
    }

    @Override
    public void explore(int site, boolean backwards, Findings findings) {
        Heap nearest = new Heap();
        for (int other : sites) {
            nearest.push(other, lines.remoteness(site, other));
        }
        boolean goOn = true;
        while (goOn && !nearest.isEmpty()) {
            int other = nearest.pop();
            double km = km(site, other);
            goOn = findings.take(other, km, minutes(km));
        }
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public List<Arc> way(int from, int to, Hub hub) {
        return List.of();
    }

    @Override
    public double minutesOn(Arc arc) {
        return minutes(km(arc.from(), arc.to()));
    }
}
