package org.reliefplan.domain.delivery;

import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/** What a plan's drops come to. */
final class Fulfilment {
    private final Operation operation;
    final double[] met;
    final int[] stops;
    double lastDrop;
    private double waited;
    private double weight;

    Fulfilment(Operation operation, DeliveryPlan plan) {
        this.operation = operation;
        met = new double[operation.orders().size()];
        stops = new int[met.length];
        for (Journey journey : plan.journeys()) {
            for (Stopover stop : journey.stops()) {
                for (Stopover.Drop drop : stop.drops()) {
                    Order order = operation.orders().get(drop.order());
                    met[drop.order()] += drop.amount();
                    stops[drop.order()]++;
                    lastDrop = Math.max(lastDrop, stop.start());
                    waited += order.urgency() * drop.amount() * Math.max(0, stop.start() - order.minute());
                    weight += order.urgency() * drop.amount();
                }
            }
        }
    }

    double unmet(Order order) {
        double unmet = order.amount() - met[order.index()];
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
        operation.orders().forEach(order -> unmet[order.want()] += unmet(order));
        return IntStream.range(0, unmet.length)
                .filter(want -> unmet[want] > 0)
                .mapToDouble(want -> unmet[want] / operation.wanted(want))
                .max()
                .orElse(0);
    }
}
