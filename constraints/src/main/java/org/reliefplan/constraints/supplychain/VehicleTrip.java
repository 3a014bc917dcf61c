package org.reliefplan.constraints.supplychain;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.supplychain.ChainPlan;

/** One vehicle's trip with its load, or a slot for one. */
final class VehicleTrip extends Decision<ChainPlan.Trip> {

    VehicleTrip(ChainPlan.@Nullable Trip trip) {
        super(trip);
    }
}
