package org.reliefplan.domain.delivery;

import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/** What a plan's drops come to. */
final class Fulfilment {
    private final Operation operation;
    private final double[] amounts;
    final double[] met;
    final int[] stops;
    double lastDrop;
    private double waited;
    private double weight;

    /** Before any drop, where the orders are for these amounts. */
    Fulfilment(Operation operation, double[] amounts) {
        this.operation = operation;
        this.amounts = amounts;
        met = new double[amounts.length];
        stops = new int[met.length];
    }

    Fulfilment(Operation operation, DeliveryPlan plan) {
        this(operation, operation.orders().stream().mapToDouble(Order::amount).toArray());
        for (Journey journey : plan.journeys()) {
            for (Stopover stop : journey.stops()) {
                for (Stopover.Drop drop : stop.drops()) {
                    add(operation.orders().get(drop.order()), drop.amount(), stop.start());
                }
            }
        }
    }

    void add(Order order, double amount, double minute) {
        met[order.index()] += amount;
        stops[order.index()]++;
        lastDrop = Math.max(lastDrop, minute);
        waited += order.urgency() * amount * Math.max(0, minute - order.minute());
        weight += order.urgency() * amount;
    }

    double unmet(Order order) {
        double unmet = amounts[order.index()] - met[order.index()];
        return unmet > Tolerances.FEASIBILITY ? unmet : 0;
    }

    double shortfall() {
        return operation.orders().stream()
                .mapToDouble(order -> order.urgency() * unmet(order))
                .sum();
    }

    double waiting() {
        return weight > 0 ? waited / weight : 0;
    }

    double worstShare() {
        double[] unmet = new double[operation.wants()];
        double[] wanted = new double[unmet.length];
        for (Order order : operation.orders()) {
            unmet[order.want()] += unmet(order);
            wanted[order.want()] += amounts[order.index()];
        }
        return IntStream.range(0, unmet.length)
                .filter(want -> unmet[want] > 0)
                .mapToDouble(want -> unmet[want] / wanted[want])
                .max()
                .orElse(0);
    }
}
