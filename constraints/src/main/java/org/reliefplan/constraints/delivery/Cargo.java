package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * What a vehicle has on board when it leaves a stop.
 *
 * @param lots the oldest first
 * @param loadedAt the sites at which the present trip has loaded
 * @param missing what the stop drops that was not on board, or was loaded before it was ready
 */
record Cargo(List<Stowed> lots, double size, double kg, int trips, List<Integer> loadedAt, double missing) {
    /** Goods that were loaded together. */
    record Stowed(int item, double minute, double amount) {}

    static Cargo atOutset(Truck truck) {
        List<Stowed> lots = new ArrayList<>();
        truck.outset()
                .cargo()
                .forEach((item, amount) ->
                        lots.add(new Stowed(item, truck.outset().minute(), amount)));
        return new Cargo(lots, 0, 0, 0, List.of(), 0);
    }

    Cargo after(Operation operation, Stopover stop, double minute) {
        List<Stowed> left = new ArrayList<>(lots);
        double lacking = 0;
        for (Stopover.Drop drop : stop.drops()) {
            lacking += unload(left, operation.orders().get(drop.order()), drop.amount());
        }
        int begun = trips;
        List<Integer> sites = loadedAt;
        if (!stop.loads().isEmpty()) {
            boolean newTrip = left.isEmpty() || loadedAt.contains(stop.site());
            begun += newTrip ? 1 : 0;
            sites = new ArrayList<>(newTrip ? List.of() : loadedAt);
            sites.add(stop.site());
            stop.loads().forEach(load -> left.add(new Stowed(load.item(), minute, load.amount())));
        }
        double room = 0;
        double weight = 0;
        for (Stowed lot : left) {
            room += lot.amount * operation.items().get(lot.item).size();
            weight += lot.amount * operation.items().get(lot.item).kg();
        }
        return new Cargo(left, room, weight, begun, sites, lacking);
    }

    private static double unload(List<Stowed> lots, Order order, double amount) {
        double wanted = amount;
        for (int at = 0; at < lots.size() && wanted > 0; at++) {
            Stowed lot = lots.get(at);
            if (lot.item == order.item() && !Levels.exceeds(order.ready(), lot.minute)) {
                lots.set(at, new Stowed(lot.item, lot.minute, lot.amount - wanted));
                wanted -= lot.amount;
            }
        }
        lots.removeIf(lot -> lot.amount <= Tolerances.FEASIBILITY);
        return wanted > Levels.slack(amount) ? wanted : 0;
    }
}
