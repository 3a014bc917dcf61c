package org.reliefplan.constraints.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.transport.VehicleType;

/**
 * Finds the cheapest place, over all routes, to carry aid from one site to another. It looks at the drop first: the
 * detour to the destination alone is a lower bound on time and cost, and rules out most places.
 */
final class RideFinder {
    private final DispatchEditor editor;
    private final DistributionFacts facts;
    private final Style style;
    private final Random random;
    private final ParetoPaths[] fromEnd;
    private final double[] leastUnitCost;

    private int[] origins = new int[0];
    private double[] amounts = new double[0];
    private int originCount;
    private int release;
    private int to;
    private int due;
    private double bestRating;
    private @Nullable Ride best;

    /**
     * How one move judges rides. Varying it keeps the search from rebuilding the same plan.
     *
     * @param optimism how far a trip's fixed cost is spread over room that later shipments may fill, from 0 to 1
     * @param effort the price of a period of driving, for each unit of capacity
     * @param blink the chance of overlooking a ride
     * @param worth the rating from which on aid is better left undelivered
     */
    record Style(double optimism, double effort, double blink, double worth) {}

    RideFinder(DispatchEditor editor, Style style, Random random) {
        this.editor = editor;
        this.facts = editor.facts;
        this.style = style;
        this.random = random;
        this.fromEnd = new ParetoPaths[facts.data().types().size()];
        this.leastUnitCost = new double[fromEnd.length];
    }

    /**
     * The best ride from any of the first {@code count} sites of {@code from} that is rated below {@code toBeat}.
     *
     * @param wanted the most that is wanted from each of them
     * @param before rides of the same shipment, whose vehicles are left out
     */
    @Nullable
    Ride find(int[] from, double[] wanted, int count, int destination, int dueBy, List<Ride> before, double toBeat) {
        origins = from;
        amounts = wanted;
        originCount = count;
        to = destination;
        due = dueBy;
        release = before.isEmpty() ? 0 : before.get(before.size() - 1).arrival();
        best = null;
        bestRating = toBeat;
        double most = 0;
        Arrays.fill(leastUnitCost, Double.POSITIVE_INFINITY);
        for (int type = 0; type < fromEnd.length; type++) {
            fromEnd[type] = facts.ways(type, to);
            for (int i = 0; i < count; i++) {
                most = Math.max(most, wanted[i]);
                leastUnitCost[type] = Math.min(
                        leastUnitCost[type],
                        facts.data().type(type).costPerUnitKm() * facts.ways(type, from[i]).leastKm[to]);
            }
        }
        int firstTaken = before.isEmpty() ? -1 : before.get(0).vehicle();
        int lastTaken = before.isEmpty() ? -1 : before.get(before.size() - 1).vehicle();
        Route lastIdle = null;
        for (Route route : editor.routes) {
            if (route.vehicle == firstTaken || route.vehicle == lastTaken) {
                continue;
            }
            if (route.stops.length == 0) {
                if (lastIdle != null && lastIdle.type == route.type && lastIdle.site[0] == route.site[0]) {
                    continue;
                }
                lastIdle = route;
            }
            tryDrops(route, most);
        }
        return best;
    }

    private void tryDrops(Route route, double most) {
        VehicleType kind = route.kind;
        ParetoPaths end = fromEnd[route.type];
        for (int visit : route.visitsWithRoom) {
            ParetoPaths here = route.waysFrom[visit];
            int arrival = route.earliest[visit] + here.leastPeriods[to];
            int arriveBy = due;
            double km = 0;
            if (visit + 1 < route.visits) {
                int next = route.site[visit + 1];
                arriveBy = Math.min(due, route.latest[visit + 1] - end.leastPeriods[next]);
                km = end.leastKm[next] - route.km[visit];
            }
            if (arrival <= arriveBy) {
                double load = route.load[visit];
                double room = kind.capacity() - load;
                double detour = kind.cost(km + here.leastKm[to], 1, load);
                if (detour < (bestRating - leastUnitCost[route.type]) * spread(Math.min(most, room), room, load)) {
                    tryPickups(route, visit, arriveBy, km);
                }
            }
        }
    }

    private double spread(double amount, double room, double load) {
        return load == 0 ? amount + style.optimism() * (room - amount) : amount;
    }

    /** Goes back from the drop for as long as the vehicle has room; {@code onwardKm} is what the drop adds after it. */
    private void tryPickups(Route route, int drop, int arriveBy, double onwardKm) {
        VehicleType kind = route.kind;
        boolean last = drop + 1 == route.visits;
        int onwardPeriods = last ? 0 : fromEnd[route.type].leastPeriods[route.site[drop + 1]] - route.quickest(drop);
        double dropRate = kind.cost(1, 1, route.load[drop]);
        double fixed = dropRate * onwardKm;
        int periods = onwardPeriods;
        double carriedKm = 0;
        double room = kind.capacity();
        // The stop after the pick-up, and the latest arrival there.
        int next = to;
        int nextBy = arriveBy;
        for (int after = drop; after >= 0; after--) {
            room = Math.min(room, kind.capacity() - route.load[after]);
            if (room <= facts.dust) {
                return;
            }
            ParetoPaths here = route.waysFrom[after];
            double rate = kind.cost(1, 1, route.load[after]);
            double replacedKm = after == drop ? 0 : route.km[after];
            int replacedPeriods = after == drop ? 0 : route.quickest(after);
            for (int i = 0; i < originCount; i++) {
                int from = origins[i];
                ParetoPaths origin = facts.ways(route.type, from);
                int leave = Math.max(release, route.earliest[after] + here.leastPeriods[from]);
                int spare = nextBy - leave - origin.leastPeriods[next];
                if (spare < 0) {
                    continue;
                }
                double amount = Math.min(amounts[i], room);
                double spread = spread(amount, room, route.load[drop]);
                double effort = style.effort()
                        * kind.capacity()
                        * (periods + here.leastPeriods[from] + origin.leastPeriods[next] - replacedPeriods);
                double shortest = fixed + effort + rate * (here.leastKm[from] + origin.leastKm[next] - replacedKm);
                if (shortest < (bestRating - kind.costPerUnitKm() * (carriedKm + origin.leastKm[next])) * spread) {
                    // With little time to spare the shortest ways are out, so price the ones that fit.
                    double firstKm = origin.kmWithin(next, spare);
                    double unitCost = kind.costPerUnitKm() * (carriedKm + firstKm);
                    double rating =
                            (fixed + effort + rate * (here.kmWithin(from, spare) + firstKm - replacedKm)) / spread
                                    + unitCost;
                    if (rating < bestRating && random.nextDouble() >= style.blink()) {
                        int start = Math.max(release, here.firstArrival(from, route.earliest[after]));
                        int arrival = arrival(route, after, drop, origin.firstArrival(next, start));
                        if (!facts.hasClosures || staysOnTime(route, drop, arrival)) {
                            bestRating = rating;
                            best = new Ride(
                                    route.vehicle,
                                    from,
                                    to,
                                    after,
                                    drop,
                                    unitCost,
                                    amount,
                                    start,
                                    arrival,
                                    Math.max(0, spare - start + leave),
                                    rating);
                        }
                    }
                }
            }
            if (route.load[after] == 0 && after < drop) {
                return;
            }
            if (after == drop) {
                fixed += dropRate * here.leastKm[to];
                periods += here.leastPeriods[to];
            }
            carriedKm += here.leastKm[next];
            nextBy = Math.min(route.latest[after], nextBy - here.leastPeriods[next]);
            next = route.site[after];
        }
    }

    /** When the drop is reached, given the arrival at the stop after the pick-up. */
    private int arrival(Route route, int after, int drop, int atNext) {
        int time = atNext;
        for (int visit = after + 1; visit <= drop; visit++) {
            time = time > route.latest[visit]
                    ? ParetoPaths.NONE
                    : route.waysFrom[visit].firstArrival(
                            visit == drop ? to : route.site[visit + 1], Math.max(time, route.release[visit]));
        }
        return time;
    }

    /** The quickest ways, by which places are screened, may be closed at the time. */
    private boolean staysOnTime(Route route, int drop, int arrival) {
        return arrival <= due
                && (drop + 1 == route.visits
                        || fromEnd[route.type].firstArrival(route.site[drop + 1], arrival) <= route.latest[drop + 1]);
    }
}
