package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.ListEncoding;
import org.reliefplan.constraints.engine.ListedPlan;
import org.reliefplan.constraints.engine.ListedRoute;
import org.reliefplan.constraints.engine.ListedStop;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Truck;

/** Each vehicle is a route, whose stops take the stops of its journey as their values. */
final class RosterEncoding implements ListEncoding<RosterDraft, DeliveryPlan> {
    private static final int MORE_STOPS = 100;

    private final Operation operation;
    private int stops;

    RosterEncoding(Operation operation) {
        this.operation = operation;
    }

    @Override
    public List<ListedRoute> routes() {
        return operation.trucks().stream()
                .<ListedRoute>map(truck -> new TruckRoute(operation, truck))
                .toList();
    }

    @Override
    public List<ListedStop> spareStops(RosterDraft start) {
        stops = 5 * start.stops() / 2 + MORE_STOPS;
        return Stream.<ListedStop>generate(Visit::new).limit(stops).toList();
    }

    /** Whether the round has enough stops for a move between these drafts. */
    boolean holds(RosterDraft from, RosterDraft to) {
        return from.stops() + to.stops() <= stops;
    }

    @Override
    public void assignStops(@Nullable RosterDraft from, RosterDraft to, ObjIntConsumer<List<?>> routes) {
        Map<Integer, FrozenDuty> before = new TreeMap<>();
        (from == null ? List.<FrozenDuty>of() : from.duties()).forEach(duty -> before.put(duty.truck.index(), duty));
        for (FrozenDuty duty : to.duties()) {
            FrozenDuty old = before.remove(duty.truck.index());
            if (old == null || !(old.equals(duty) || old.journey().equals(duty.journey()))) {
                routes.accept(duty.journey().stops(), duty.truck.index());
            }
        }
        before.keySet().forEach(truck -> routes.accept(List.of(), truck));
    }

    @Override
    public DeliveryPlan plan(RosterDraft draft) {
        return draft.plan();
    }

    @Override
    public List<?> facts() {
        return Stream.concat(
                        operation.orders().stream(), operation.trucks().stream().filter(Truck::isAway))
                .toList();
    }

    /** Any plan, even one that no duties could hold. */
    WorkingPlan workingPlan(DeliveryPlan plan) {
        List<ListedRoute> routes = routes();
        List<ListedStop> all = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            List<Visit> visits =
                    Stream.generate(Visit::new).limit(journey.stops().size()).toList();
            routes.get(journey.truck()).fill(visits, journey.stops());
            all.addAll(visits);
        }
        return new ListedPlan(new WorkingPlan(List.of(), facts(), weights()), routes, all);
    }
}
