package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/** Takes out of a valid plan the loads that no one gets, the journeys that serve nothing, and idle openings. */
final class ChainTrimming {
    private final Chain chain;
    private final Ledger ledger;
    private final Set<ChainPlan.Opening> open;
    private final List<ChainPlan.Trip> trips;
    private final int[] counts;
    private final Map<List<Integer>, List<Integer>> leaving = new HashMap<>();

    /** Where surplus goods may be left, from the boldest on: they may have passed sites that cannot hold them. */
    private enum Unloading {
        AT_THEIR_SOURCE,
        WHERE_THERE_IS_ROOM,
        NOWHERE
    }

    private ChainTrimming(Chain chain, ChainPlan plan) {
        this.chain = chain;
        this.ledger = new Ledger(chain, plan);
        this.open = new HashSet<>(plan.openings());
        this.trips = ChainPlan.Trip.merged(plan.trips()).stream()
                .map(trip -> new ChainPlan.Trip(
                        trip.leg(), trip.depart(), trip.count(), trip.load().clone()))
                .toList();
        this.counts = trips.stream().mapToInt(ChainPlan.Trip::count).toArray();
        for (int i = 0; i < trips.size(); i++) {
            Leg leg = trips.get(i).leg();
            leaving.computeIfAbsent(List.of(leg.type(), leg.from(), trips.get(i).depart()), key -> new ArrayList<>())
                    .add(i);
        }
    }

    static ChainPlan trimmed(Chain chain, ChainPlan plan) {
        // Goods that no one gets can still be what lets others skip a transfer, so the checker has the last word.
        for (Unloading unload : Unloading.values()) {
            ChainPlan lighter = plan.withTrips(new ChainTrimming(chain, plan).trim(unload));
            lighter = lighter.withOpenings(new Ledger(chain, lighter).openingsNeeded());
            if (ChainRules.check(chain, lighter).valid()) {
                return lighter;
            }
        }
        return plan;
    }

    private List<ChainPlan.Trip> trim(Unloading unload) {
        for (int i = trips.size() - 1; unload != Unloading.NOWHERE && i >= 0; i--) {
            unloadSurplus(trips.get(i), unload == Unloading.WHERE_THERE_IS_ROOM);
        }
        for (int i = trips.size() - 1; i >= 0; i--) {
            boolean dropped = true;
            while (dropped && hasSpareVehicle(i)) {
                dropped = dropJourneyFrom(i);
            }
        }
        return IntStream.range(0, trips.size())
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> new ChainPlan.Trip(
                        trips.get(i).leg(),
                        trips.get(i).depart(),
                        counts[i],
                        trips.get(i).load()))
                .toList();
    }

    private void unloadSurplus(ChainPlan.Trip trip, boolean needsRoom) {
        int from = trip.leg().from();
        for (int item = 0; item < trip.load().length; item++) {
            double[] there = ledger.stock[trip.leg().to()][item];
            double surplus = trip.load()[item];
            for (int point = trip.arrive(); surplus > 0 && point <= chain.last(); point++) {
                surplus = Math.min(surplus, there[point]);
            }
            for (int point = trip.depart(); needsRoom && surplus > 0 && point <= chain.last(); point++) {
                double room = point == chain.last()
                        ? surplus
                        : (chain.place(from).storage().value() - ledger.held(from, point)) / chain.size(item);
                surplus = isOpen(from, point) ? Math.min(surplus, room) : 0;
            }
            if (surplus > ledger.noise(from, item)) {
                surplus = trip.load()[item] - surplus < 1e-3 * ledger.noise(from, item) ? trip.load()[item] : surplus;
                trip.load()[item] -= surplus;
                for (int point = trip.depart(); point <= chain.last(); point++) {
                    ledger.stock[from][item][point] += surplus;
                    there[point] -= point >= trip.arrive() ? surplus : 0;
                }
            }
        }
    }

    private boolean isOpen(int site, int point) {
        return !chain.place(site).temporary()
                || open.contains(new ChainPlan.Opening(site, chain.clock().window(point)));
    }

    private boolean hasSpareVehicle(int trip) {
        return counts[trip] > 0
                && chain.size(trips.get(trip).load())
                        <= (counts[trip] - 1)
                                * chain.capacity(trips.get(trip).leg().type())
                                * (1 + Tolerances.ROUNDING);
    }

    /** Keeps at home one vehicle that goes on, unneeded, to the end of the horizon or back to where it started. */
    private boolean dropJourneyFrom(int first) {
        ChainPlan.Trip trip = trips.get(first);
        int type = trip.leg().type();
        int home = trip.leg().from();
        int roomUntil = trip.depart();
        while (roomUntil < chain.last()
                && isOpen(home, roomUntil + 1)
                && ledger.present[type][home][roomUntil + 1]
                        < chain.handling(type, home).present().value()) {
            roomUntil++;
        }
        List<Integer> journey = new ArrayList<>();
        if (!follow(first, home, roomUntil, journey, new HashSet<>())) {
            return false;
        }
        Collections.reverse(journey);
        for (int i : journey) {
            ChainPlan.Trip hop = trips.get(i);
            counts[i]--;
            for (int point = hop.depart(); point <= chain.last(); point++) {
                ledger.waiting[type][hop.leg().from()][point]++;
                ledger.present[type][hop.leg().from()][point] += point > hop.depart() ? 1 : 0;
                ledger.waiting[type][hop.leg().to()][point] -= point >= hop.arrive() ? 1 : 0;
                ledger.present[type][hop.leg().to()][point] -= point >= hop.arrive() ? 1 : 0;
            }
        }
        return true;
    }

    private boolean follow(int index, int home, int roomUntil, List<Integer> journey, Set<Integer> seen) {
        ChainPlan.Trip trip = trips.get(index);
        if (!hasSpareVehicle(index) || !seen.add(index) || trip.arrive() > roomUntil + 1) {
            return false;
        }
        int site = trip.leg().to();
        boolean done = site == home;
        for (int point = trip.arrive(); !done && point <= chain.last(); point++) {
            done = leaving.getOrDefault(List.of(trip.leg().type(), site, point), List.of()).stream()
                    .anyMatch(next -> follow(next, home, roomUntil, journey, seen));
            if (ledger.waiting[trip.leg().type()][site][point] <= 0) {
                break;
            }
            done |= point == chain.last() && roomUntil == point;
        }
        if (done) {
            journey.add(index);
        }
        return done;
    }
}
