package org.reliefplan.domain.api;

/**
 * Vehicles of one type that go together from one site to the next.
 *
 * @param minute when they leave; 0 in {@code evacuation}
 */
public record VehicleDeparture(String vehicle, Place from, Place to, double minute, int count) {
    @Override
    public String toString() {
        return vehicle + " " + from + " -> " + to;
    }
}
