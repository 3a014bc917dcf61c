package org.reliefplan.domain.supplychain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A plan of {@code supply-chain}.
 *
 * @param goods where the supply that has no site is placed
 * @param vehicles the same for the fleet
 */
public record ChainPlan(
        List<Opening> openings, List<Lot> goods, List<Lot> vehicles, List<Trip> trips, List<Lot> deliveries) {
    /** A temporary site that is open in one window. */
    public record Opening(int site, int window) {}

    /** Vehicles that go together, with their load by item. */
    public record Trip(Leg leg, int depart, int count, double[] load) {
        public int arrive() {
            return depart + leg.periods();
        }

        public boolean isEmpty() {
            return Arrays.stream(load).allMatch(amount -> amount == 0);
        }

        /** One trip for each leg and time point, in the order of departure. */
        public static List<Trip> merged(List<Trip> trips) {
            Map<Long, Trip> sums = new TreeMap<>();
            trips.forEach(trip -> sums.merge(((long) trip.depart << 32) + trip.leg.index(), trip, (a, b) -> {
                double[] load = new double[a.load.length];
                Arrays.setAll(load, item -> a.load[item] + b.load[item]);
                return new Trip(a.leg, a.depart, a.count + b.count, load);
            }));
            return List.copyOf(sums.values());
        }
    }

    public ChainPlan withOpenings(List<Opening> others) {
        return new ChainPlan(others, goods, vehicles, trips, deliveries);
    }

    public ChainPlan withTrips(List<Trip> others) {
        return new ChainPlan(openings, goods, vehicles, others, deliveries);
    }
}
