package org.reliefplan.constraints.transport;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.transport.VehicleType;

/**
 * What leaves in one slot, if anything. In {@code distribution} a slot is one vehicle at one time point; in {@code
 * convoy} it is one vehicle type on one arc.
 */
@PlanningEntity
public class VehicleMove {
    private final TransportFacts facts;
    private final int type;
    private final int slot;
    private final int period;

    @PlanningVariable(valueRangeProviderRefs = "hauls", allowsUnassigned = true)
    private @Nullable Haul haul;

    /** The {@code slot} is the vehicle's number in {@code distribution}, and the arc's in {@code convoy}. */
    public VehicleMove(TransportFacts facts, int type, int slot, int period, @Nullable Haul haul) {
        this.facts = facts;
        this.type = type;
        this.slot = slot;
        this.period = period;
        this.haul = haul;
    }

    public VehicleMove copy() {
        return new VehicleMove(facts, type, slot, period, haul);
    }

    public TransportFacts facts() {
        return facts;
    }

    public int type() {
        return type;
    }

    public int slot() {
        return slot;
    }

    public int period() {
        return period;
    }

    public @Nullable Haul getHaul() {
        return haul;
    }

    public void setHaul(@Nullable Haul haul) {
        this.haul = haul;
    }

    /** For constraint streams, which see only the moves that are made. */
    public Haul made() {
        return requireNonNull(haul);
    }

    public int arrival() {
        return period + made().periods();
    }

    public double cost() {
        VehicleType vehicle = facts.data().type(type);
        return made().km() * (2 * vehicle.costPerKm() * made().count() + vehicle.costPerUnitKm() * made().load());
    }

    @Override
    public String toString() {
        return facts.data().type(type).id() + " at time point " + period
                + (haul == null ? " stays" : " " + facts.data().network().label(haul.from(), haul.to()));
    }
}
