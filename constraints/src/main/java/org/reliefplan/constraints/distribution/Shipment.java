package org.reliefplan.constraints.distribution;

/** Aid on its way from a supply site to a site in need, on several vehicles in turn, on one, or on none. */
final class Shipment {
    final int source;
    final int destination;
    final double amount;
    final int[] vehicles;

    Shipment(int source, int destination, double amount, int[] vehicles) {
        this.source = source;
        this.destination = destination;
        this.amount = amount;
        this.vehicles = vehicles;
    }
}
