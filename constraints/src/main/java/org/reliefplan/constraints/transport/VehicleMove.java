package org.reliefplan.constraints.transport;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.transport.VehicleType;

/** One leg of one vehicle in {@code distribution}, and one vehicle type on one arc in {@code convoy}; unassigned if nothing goes. */
public final class VehicleMove extends Decision<Haul> {
    private final TransportFacts facts;
    private final int type;
    private final int slot;

    /** The {@code slot} is the vehicle's number in {@code distribution}, and the arc's in {@code convoy}. */
    public VehicleMove(TransportFacts facts, int type, int slot, @Nullable Haul haul) {
        super(haul);
        this.facts = facts;
        this.type = type;
        this.slot = slot;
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
        return value().depart();
    }

    public int arrival() {
        return period() + value().periods();
    }

    public double cost() {
        VehicleType vehicle = facts.data().type(type);
        return value().km() * (2 * vehicle.costPerKm() * value().count() + vehicle.costPerUnitKm() * value().load());
    }

    @Override
    public String toString() {
        return facts.data().type(type).id()
                + (isMade()
                        ? " at time point " + period() + " "
                                + facts.data().network().label(value().from(), value().to())
                        : " stays");
    }
}
