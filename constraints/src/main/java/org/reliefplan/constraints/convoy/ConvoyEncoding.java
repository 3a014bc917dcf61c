package org.reliefplan.constraints.convoy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.TransportPlan;

/** A {@link Delivery} for each site, the {@link ChosenFloors}, and a {@link VehicleMove} for each arc and vehicle type. */
record ConvoyEncoding(ConvoyFacts instance) implements Encoding<Convoys, TransportPlan> {
    @Override
    public List<Decision<?>> entities(Convoys start) {
        List<Decision<?>> entities = Delivery.allOf(instance, start.delivered());
        entities.add(new ChosenFloors(start.floors()));
        IntStream.range(0, start.counts().length)
                .forEach(slot ->
                        entities.add(new VehicleMove(instance, slot % instance.types, slot / instance.types, null)));
        return entities;
    }

    @Override
    public void assign(@Nullable Convoys from, Convoys to, Values values) {
        Delivery.assign((from == null ? to : from).delivered(), to.delivered(), values);
        values.set(instance.sites, to.floors());
        for (int arc = 0, slot = 0; arc < instance.arcs.length; arc++, slot += instance.types) {
            if (from == null
                    || from.aid()[arc] != to.aid()[arc]
                    || !Arrays.equals(
                            from.counts(), slot, slot + instance.types, to.counts(), slot, slot + instance.types)) {
                for (int type = 0; type < instance.types; type++) {
                    values.set(instance.sites + 1 + slot + type, haul(to, arc, type));
                }
            }
        }
    }

    @Override
    public TransportPlan plan(Convoys draft) {
        return new TransportPlan(draft.moves(instance), draft.delivered());
    }

    private @Nullable Haul haul(Convoys draft, int index, int type) {
        int count = draft.counts()[index * instance.types + type];
        Arc arc = instance.arcs[index];
        return count == 0
                ? null
                : new Haul(
                        arc.from(),
                        arc.to(),
                        instance.data().km(arc),
                        0,
                        0,
                        count,
                        Convoys.load(instance, draft.counts(), draft.aid()[index], index, type),
                        List.of(arc));
    }
}
