package org.reliefplan.constraints.distribution;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.transport.TransportPlan;

/** A {@link Delivery} for each site, the {@link ChosenAim}, and for each vehicle a {@link VehicleMove} for each leg that it may drive. */
final class DispatchEncoding implements Encoding<Dispatch, TransportPlan> {
    private static final int SPARE_LEGS = 10;

    private final DistributionFacts facts;
    private int legs;

    DispatchEncoding(DistributionFacts facts) {
        this.facts = facts;
    }

    private static int mostLegs(Dispatch draft) {
        int most = 0;
        for (Route route : draft.routes()) {
            most = Math.max(most, route.visits - 1);
        }
        return most;
    }

    /** Whether the present round has entities enough for it. */
    boolean holds(Dispatch draft) {
        return mostLegs(draft) <= legs;
    }

    @Override
    public List<Decision<?>> entities(Dispatch start) {
        legs = 2 * mostLegs(start) + SPARE_LEGS;
        List<Decision<?>> entities = Delivery.allOf(facts, start.delivered());
        entities.add(new ChosenAim(facts, start.aim()));
        for (Route route : start.routes()) {
            IntStream.range(0, legs)
                    .forEach(leg -> entities.add(new VehicleMove(facts, route.type, route.vehicle, null)));
        }
        return entities;
    }

    @Override
    public void assign(@Nullable Dispatch from, Dispatch to, Values values) {
        Delivery.assign((from == null ? to : from).delivered(), to.delivered(), values);
        values.set(facts.demand.length, to.aim());
        for (Route route : to.routes()) {
            Route before = from == null ? null : from.routes()[route.vehicle];
            int changed = route.equals(before) ? 0 : Math.max(route.visits, before == null ? 0 : before.visits) - 1;
            for (int leg = 0; leg < changed; leg++) {
                values.set(
                        facts.demand.length + 1 + route.vehicle * legs + leg,
                        leg >= route.firstLeg() && leg + 1 < route.visits ? route.haul(leg) : null);
            }
        }
    }

    @Override
    public TransportPlan plan(Dispatch draft) {
        return draft.plan(facts.problem);
    }
}
