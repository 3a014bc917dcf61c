package org.reliefplan.constraints.delivery;

import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.numeric.Tolerances;

/** Adds stops for fuel to a duty that passes its vehicle's range. */
final class Refuelling {
    private static final int MOST_STOPS = 24;

    private Refuelling() {}

    /** Returns whether it could bring the duty within range. */
    static boolean mend(Duty duty) {
        for (int added = 0; added < MOST_STOPS && duty.isOverRange(); added++) {
            if (!addOne(duty) || !duty.measureLegs()) {
                return false;
            }
        }
        return !duty.isOverRange();
    }

    /** Of the stops that bring the first overrun within range it takes the cheapest, and else the one that helps most. */
    private static boolean addOne(Duty duty) {
        Travel travel = duty.squad.travel;
        double range = duty.squad.type.rangeKm() + Tolerances.FEASIBILITY;
        double[] since = new double[duty.size];
        since[0] = duty.truck.outset().km();
        int first = 0;
        int over = 1;
        for (; ; over++) {
            since[over] = since[over - 1] + travel.km(duty.points[over - 1], duty.points[over]);
            if (since[over] > range) {
                break;
            }
            if (duty.points[over] != duty.points[over - 1] && hasFuel(duty, duty.points[over])) {
                since[over] = 0;
                first = over;
            }
        }
        int bestPlace = -1;
        int bestHub = -1;
        double bestExcess = since[over] - range - Tolerances.FEASIBILITY;
        double bestDetour = Double.POSITIVE_INFINITY;
        for (int place = first; place < over; place++) {
            int from = duty.points[place];
            int to = duty.points[place + 1];
            for (int hub = 0; hub < duty.territory.loads.length; hub++) {
                if (hub != from && hub != to && hasFuel(duty, hub) && since[place] + travel.km(from, hub) <= range) {
                    double excess = Math.max(0, travel.km(hub, to) + since[over] - since[place + 1] - range);
                    double detour = travel.km(from, hub) + travel.km(hub, to) - travel.km(from, to);
                    if (excess < bestExcess || (excess == bestExcess && detour <= bestDetour)) {
                        bestPlace = place;
                        bestHub = hub;
                        bestExcess = excess;
                        bestDetour = detour;
                    }
                }
            }
        }
        if (bestPlace >= 0) {
            duty.insert(bestPlace + 1, new Task(Task.Kind.FUEL, bestHub, duty.territory.loads[bestHub].hours));
        }
        return bestPlace >= 0;
    }

    private static boolean hasFuel(Duty duty, int point) {
        int site = duty.territory.operation.points().site(point);
        return duty.territory.operation.canRefuelAt(duty.truck, site)
                && !duty.squad.type.barred().get(site);
    }
}
