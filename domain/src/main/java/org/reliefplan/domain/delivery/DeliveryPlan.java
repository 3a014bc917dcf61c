package org.reliefplan.domain.delivery;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The journeys of the vehicles that are used, in the order of the fleet. */
public record DeliveryPlan(List<Journey> journeys) {
    public static DeliveryPlan of(Collection<Journey> journeys) {
        return new DeliveryPlan(journeys.stream()
                .sorted(Comparator.comparingInt(Journey::truck))
                .toList());
    }
}
