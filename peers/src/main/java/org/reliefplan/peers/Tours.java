package org.reliefplan.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;

/** The orders that each vehicle serves in turn, which is all that a routing engine says. */
final class Tours {
    /** In place of an order: back to the base to load again. */
    static final int RELOAD = -1;

    private static final int HALVINGS = 50;

    private final Operation operation;
    private final List<Journey> journeys = new ArrayList<>();

    Tours(Operation operation) {
        this.operation = operation;
    }

    /** The vehicle leaves as late as its windows allow, which keeps it out for the least time. */
    void add(Truck truck, List<Integer> orders) {
        if (orders.isEmpty()) {
            return;
        }
        double early = truck.outset().minute();
        double late = Double.isFinite(truck.type().maxMinutes()) ? Math.min(truck.until(), 1e7) : early;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (early + late) / 2;
            if (isInTime(truck, stops(truck, orders, middle))) {
                early = middle;
            } else {
                late = middle;
            }
        }
        journeys.add(new Journey(truck.index(), stops(truck, orders, early)));
    }

    DeliveryPlan plan() {
        return DeliveryPlan.of(journeys);
    }

    private boolean isInTime(Truck truck, List<Stopover> stops) {
        return stops.get(stops.size() - 1).arrive() <= truck.until() + 1e-7
                && stops.stream().allMatch(stop -> stop.drops().stream()
                        .allMatch(drop -> stop.start()
                                <= operation.orders().get(drop.order()).until() + 1e-7));
    }

    private List<Stopover> stops(Truck truck, List<Integer> orders, double departure) {
        List<Stopover> stops = new ArrayList<>();
        for (int place = -1; place <= orders.size(); place++) {
            Optional<Order> order = place < 0 || place == orders.size() || orders.get(place) == RELOAD
                    ? Optional.empty()
                    : Optional.of(operation.orders().get(orders.get(place)));
            int site = order.map(Order::site).orElse(truck.base());
            List<Order> trip = order.isPresent()
                    ? List.of()
                    : orders.stream()
                            .skip(place + 1L)
                            .takeWhile(next -> next != RELOAD)
                            .map(operation.orders()::get)
                            .toList();
            double arrive = place < 0
                    ? departure
                    : stops.get(place).depart()
                            + truck.type()
                                    .travel()
                                    .between(stops.get(place).site(), site)
                                    .minutes();
            double start = Math.max(
                    arrive,
                    order.map(Order::minute)
                            .orElse(trip.stream()
                                    .mapToDouble(Order::ready)
                                    .max()
                                    .orElse(0)));
            stops.add(new Stopover(
                    site,
                    arrive,
                    start,
                    start
                            + (order.isPresent() || !trip.isEmpty()
                                    ? operation.hours(site).service()
                                    : 0),
                    trip.isEmpty()
                            ? List.of()
                            : List.of(new Stopover.Load(
                                    0, trip.stream().mapToDouble(Order::amount).sum())),
                    order.stream()
                            .map(own -> new Stopover.Drop(own.index(), own.amount()))
                            .toList()));
        }
        return stops;
    }
}
