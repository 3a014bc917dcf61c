package org.reliefplan.constraints.supplychain;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.supplychain.ChainPlan;

/** One vehicle's trip with its load, or a slot for one. */
@PlanningEntity
public class VehicleTrip {
    @PlanningVariable(valueRangeProviderRefs = "trips", allowsUnassigned = true)
    private ChainPlan.@Nullable Trip trip;

    public VehicleTrip(ChainPlan.@Nullable Trip trip) {
        this.trip = trip;
    }

    public ChainPlan.@Nullable Trip getTrip() {
        return trip;
    }

    public void setTrip(ChainPlan.@Nullable Trip trip) {
        this.trip = trip;
    }

    /** For constraint streams, which see only the moves that are made. */
    public ChainPlan.Trip made() {
        return requireNonNull(trip);
    }
}
