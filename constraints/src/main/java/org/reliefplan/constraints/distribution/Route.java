package org.reliefplan.constraints.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.domain.transport.VehicleType;

/**
 * One vehicle's stops, timed. Consecutive stops at one site make a visit; visit 0 is the start and has none, so that a trip can go before the first. Between
 * visits it takes the shortest ways that still meet the deadline.
 */
final class Route {
    private static final Stop[] NO_STOPS = new Stop[0];

    final int vehicle;
    final int type;
    final VehicleType kind;
    final Stop[] stops;
    final int visits;
    final int[] site;

    /** The number of stops up to and including each visit. */
    final int[] stopsThrough;

    /** What is on board after each visit. */
    final double[] load;

    final int[] release;

    /** The earliest departure from each visit, by the quickest ways. */
    final int[] earliest;

    /** The latest arrival at each visit that keeps the rest on time, by the quickest ways. */
    final int[] latest;

    final ParetoPaths[] waysFrom;

    /** The way on from each visit but the last. */
    final Way[] way;

    final double[] km;

    /** The visits that the vehicle leaves with room to spare. */
    final int[] visitsWithRoom;

    final int[] depart;
    final double cost;

    private Route(DistributionFacts facts, int vehicle, Stop[] stops, int deadline) {
        this.vehicle = vehicle;
        this.type = facts.typeOf[vehicle];
        this.kind = facts.data().type(type);
        this.stops = stops;
        int count = 1;
        int at = -1;
        for (Stop stop : stops) {
            count += stop.site() == at ? 0 : 1;
            at = stop.site();
        }
        visits = count;
        site = new int[visits];
        stopsThrough = new int[visits];
        load = new double[visits];
        release = new int[visits];
        earliest = new int[visits];
        latest = new int[visits];
        waysFrom = new ParetoPaths[visits];
        way = new Way[visits - 1];
        km = new double[visits - 1];
        depart = new int[visits];
        int[] due = new int[visits];
        Arrays.fill(due, deadline);
        groupVisits(facts, due);
        timeByQuickestWays(due);
        cost = onTime() ? chooseWays(due, facts.hasClosures) : Double.POSITIVE_INFINITY;
        int[] roomy = new int[visits];
        int found = 0;
        for (int visit = 0; visit < visits; visit++) {
            if (kind.capacity() - load[visit] > facts.dust) {
                roomy[found++] = visit;
            }
        }
        visitsWithRoom = Arrays.copyOf(roomy, found);
    }

    static Route idle(DistributionFacts facts, int vehicle, int deadline) {
        return new Route(facts, vehicle, NO_STOPS, deadline);
    }

    /** Its cost is infinite if it cannot keep its times. */
    static Route of(DistributionFacts facts, int vehicle, List<Stop> stops, int deadline) {
        return new Route(facts, vehicle, stops.toArray(NO_STOPS), deadline);
    }

    private void groupVisits(DistributionFacts facts, int[] due) {
        int visit = 0;
        double onBoard = 0;
        site[0] = facts.homeOf[vehicle];
        for (int i = 0; i < stops.length; i++) {
            Stop stop = stops[i];
            if (visit == 0 || stop.site() != site[visit]) {
                site[++visit] = stop.site();
            }
            if (stop.pickup()) {
                onBoard += stop.shipment().amount;
                release[visit] = Math.max(release[visit], stop.time());
            } else {
                onBoard -= stop.shipment().amount;
                due[visit] = Math.min(due[visit], stop.time());
            }
            load[visit] = onBoard < facts.dust ? 0 : onBoard;
            stopsThrough[visit] = i + 1;
        }
        for (int each = 0; each < visits; each++) {
            waysFrom[each] = facts.ways(type, site[each]);
        }
    }

    private void timeByQuickestWays(int[] due) {
        earliest[0] = release[0];
        for (int visit = 1; visit < visits; visit++) {
            earliest[visit] = Math.max(release[visit], Math.min(ParetoPaths.NONE, firstArrivalFrom(visit - 1)));
        }
        latest[visits - 1] = due[visits - 1];
        for (int visit = visits - 2; visit >= 0; visit--) {
            latest[visit] =
                    Math.max(-1, Math.min(due[visit], waysFrom[visit].lastStart(site[visit + 1], latest[visit + 1])));
        }
    }

    private int firstArrivalFrom(int visit) {
        return waysFrom[visit].firstArrival(site[visit + 1], earliest[visit]);
    }

    int quickest(int visit) {
        return waysFrom[visit].leastPeriods[site[visit + 1]];
    }

    private boolean onTime() {
        for (int visit = 0; visit + 1 < visits; visit++) {
            if (firstArrivalFrom(visit) > latest[visit + 1]) {
                return false;
            }
        }
        return true;
    }

    private double chooseWays(int[] due, boolean roadsClose) {
        if (roadsClose) {
            takeOpenWays();
        } else {
            takeShortWays(due);
        }
        double total = 0;
        for (int visit = 0; visit < way.length; visit++) {
            km[visit] = way[visit].km;
            total += kind.cost(km[visit], 1, load[visit]);
        }
        return total;
    }

    /** Each is the shortest that leaves the rest of the route on time. */
    private void takeOpenWays() {
        for (int visit = 0; visit < visits; visit++) {
            depart[visit] = Math.max(release[visit], arrival(visit));
            if (visit < way.length) {
                way[visit] = waysFrom[visit].shortestOpen(site[visit + 1], depart[visit], latest[visit + 1]);
                depart[visit] = way[visit].firstStart(depart[visit]);
            }
        }
    }

    /** Starts from the shortest ways; if they are late, from the quickest, spending spare time where it saves most. */
    private void takeShortWays(int[] due) {
        for (int visit = 0; visit < way.length; visit++) {
            Way[] options = waysFrom[visit].options[site[visit + 1]];
            way[visit] = options[options.length - 1];
        }
        if (!schedule(due)) {
            for (int visit = 0; visit < way.length; visit++) {
                way[visit] = waysFrom[visit].options[site[visit + 1]][0];
            }
            do {
                schedule(due);
            } while (shortenOneWay(due));
        }
    }

    private boolean schedule(int[] due) {
        boolean onTime = true;
        depart[0] = release[0];
        for (int visit = 1; visit < visits; visit++) {
            onTime &= arrival(visit) <= due[visit];
            depart[visit] = Math.max(release[visit], arrival(visit));
        }
        return onTime;
    }

    private boolean shortenOneWay(int[] due) {
        double bestRate = 0;
        int bestVisit = -1;
        Way best = null;
        int arriveBy = due[visits - 1];
        for (int visit = visits - 2; visit >= 0; visit--) {
            for (Way option : waysFrom[visit].options[site[visit + 1]]) {
                int longer = option.periods - way[visit].periods;
                if (longer > 0 && depart[visit] + option.periods <= arriveBy) {
                    double rate = kind.cost(way[visit].km - option.km, 1, load[visit]) / longer;
                    if (rate > bestRate) {
                        bestRate = rate;
                        bestVisit = visit;
                        best = option;
                    }
                }
            }
            arriveBy = Math.min(due[visit], arriveBy - way[visit].periods);
        }
        if (best != null) {
            way[bestVisit] = best;
        }
        return best != null;
    }

    int arrival(int visit) {
        return visit == 0 ? 0 : depart[visit - 1] + way[visit - 1].periods;
    }

    /** The first visit from which the vehicle drives. */
    int firstLeg() {
        return visits > 1 && site[1] == site[0] ? 1 : 0;
    }

    int lastArrival() {
        return arrival(visits - 1);
    }

    /** With a pick-up after one visit and its drop after the same or a later one. */
    List<Stop> stopsWith(Stop pickup, int pickupAfter, Stop drop, int dropAfter) {
        List<Stop> more = new ArrayList<>(stops.length + 2);
        Collections.addAll(more, stops);
        more.add(stopsThrough[dropAfter], drop);
        more.add(stopsThrough[pickupAfter], pickup);
        return more;
    }

    Haul haul(int visit) {
        return new Haul(
                site[visit],
                site[visit + 1],
                way[visit].km,
                depart[visit],
                way[visit].periods,
                1,
                load[visit],
                way[visit].arcs());
    }
}
