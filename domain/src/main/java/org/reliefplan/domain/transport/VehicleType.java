package org.reliefplan.domain.transport;

/** A kind of vehicle. Its {@code kmh} is infinite where the file gives none. */
public record VehicleType(String id, double capacity, double kmh, double costPerKm, double costPerUnitKm) {

    /** The cost of one vehicle for one km out, with the way home. */
    public double roundTripCostPerKm() {
        return 2 * costPerKm;
    }

    public double cost(double km, int count, double load) {
        return km * (roundTripCostPerKm() * count + costPerUnitKm * load);
    }
}
