package org.reliefplan.constraints.location;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;

/**
 * A {@link FacilityOpening} for each site that can open, and then the model's entities that hold flows.
 *
 * @param facilities by scenario, the sites that open for it
 * @param holders makes those entities, without flows
 * @param holderOf the place among them of the one that holds a flow
 */
public record SitingEncoding(
        Map<Integer, Facilities> facilities, Supplier<List<Decision<?>>> holders, ToIntFunction<Flow> holderOf)
        implements Encoding<WalkDraft<SitingPlan>, SitingPlan> {
    @Override
    public List<Decision<?>> entities(WalkDraft<SitingPlan> start) {
        List<Decision<?>> entities = new ArrayList<>();
        facilities.forEach((scenario, own) ->
                own.list().forEach(facility -> entities.add(new FacilityOpening(facility.site(), scenario, null))));
        entities.addAll(holders.get());
        return entities;
    }

    @Override
    public void assign(@Nullable WalkDraft<SitingPlan> from, WalkDraft<SitingPlan> to, Values values) {
        SitingPlan before = from == null ? SitingPlan.IDLE : from.plan();
        Map<Integer, Integer> firstOf = new HashMap<>();
        int openings = 0;
        for (Map.Entry<Integer, Facilities> own : facilities.entrySet()) {
            firstOf.put(own.getKey(), openings);
            openings += own.getValue().count();
        }
        ToIntFunction<Opening> placeOf = opening -> requireNonNull(firstOf.get(opening.scenario()))
                + requireNonNull(facilities.get(opening.scenario())).placeOfSite()[opening.site()];
        Map<Integer, @Nullable Object> changed = new LinkedHashMap<>();
        int firstHolder = openings;
        before.openings().forEach(opening -> changed.put(placeOf.applyAsInt(opening), null));
        before.flows().forEach(flow -> changed.put(firstHolder + holderOf.applyAsInt(flow), List.of()));
        to.plan().openings().forEach(opening -> changed.put(placeOf.applyAsInt(opening), opening.size()));
        changed.putAll(to.plan().flows().stream()
                .collect(Collectors.groupingBy(flow -> firstHolder + holderOf.applyAsInt(flow))));
        changed.forEach(values::set);
    }

    @Override
    public SitingPlan plan(WalkDraft<SitingPlan> draft) {
        return draft.plan();
    }
}
