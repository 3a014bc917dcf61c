package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Lot;

/** A {@link FacilityOpening} for each temporary site and window, the {@link Allotment}s, and slots for {@link VehicleTrip}s. */
final class ScheduleEncoding implements Encoding<Schedule, ChainPlan> {
    private final ChainFacts facts;
    private final List<ChainPlan.Opening> openings;

    ScheduleEncoding(ChainFacts facts) {
        this.facts = facts;
        openings = facts.chain.sitesWhere(Chain.Place::temporary).stream()
                .flatMap(site -> IntStream.range(0, facts.chain.clock().windows())
                        .mapToObj(window -> new ChainPlan.Opening(site, window)))
                .toList();
    }

    @Override
    public List<Decision<?>> entities(Schedule start) {
        List<Decision<?>> entities = new ArrayList<>();
        openings.forEach(opening -> entities.add(new FacilityOpening(opening.site(), opening.window(), null)));
        IntStream.range(Allotment.VEHICLES, facts.needs.length)
                .forEach(subject -> entities.add(new Allotment(subject, List.of())));
        IntStream.range(0, ChainMoves.slotsFor(start)).forEach(slot -> entities.add(new VehicleTrip(null)));
        return entities;
    }

    @Override
    public void assign(@Nullable Schedule from, Schedule to, Values values) {
        Schedule.Contents contents = to.contents();
        int entity = 0;
        for (ChainPlan.Opening opening : openings) {
            values.set(entity++, contents.openings().contains(opening) ? 0 : null);
        }
        values.set(entity++, contents.vehicles());
        values.set(entity++, contents.goods());
        for (List<Lot> handedOut : contents.deliveries()) {
            values.set(entity++, handedOut);
        }
        for (int slot = 0;
                slot
                        < Math.max(
                                contents.trips().size(),
                                from == null ? 0 : from.contents().trips().size());
                slot++) {
            values.set(
                    entity++, slot < contents.trips().size() ? contents.trips().get(slot) : null);
        }
    }

    @Override
    public ChainPlan plan(Schedule draft) {
        ChainPlan plan = draft.contents().plan();
        return plan.withTrips(ChainPlan.Trip.merged(plan.trips()));
    }

    @Override
    public List<?> facts() {
        return List.of(facts);
    }
}
