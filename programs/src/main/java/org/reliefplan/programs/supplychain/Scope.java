package org.reliefplan.programs.supplychain;

import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Leg;

/**
 * Which part of an instance a program covers, and how closely.
 *
 * @param sites those that may be used at all
 * @param starts the legs and time points at which vehicles may set out
 * @param pooled whether the items travel as one, and with no transfers, which relaxes the program
 * @param elastic whether the limits that can rule out every plan may be passed
 * @param exempt the sites that count for no quota
 */
public record Scope(
        IntPredicate sites, BiPredicate<Leg, Integer> starts, boolean pooled, boolean elastic, Set<Integer> exempt) {
    public static final Scope WHOLE = new Scope(site -> true, (leg, point) -> true, false, false, Set.of());

    public Scope onlySites(IntPredicate some) {
        return new Scope(some, starts, pooled, elastic, exempt);
    }

    public Scope onlyStarts(BiPredicate<Leg, Integer> some) {
        return new Scope(sites, some, pooled, elastic, exempt);
    }

    public Scope withItemsPooled() {
        return new Scope(sites, starts, true, elastic, exempt);
    }

    public Scope withElasticLimits() {
        return new Scope(sites, starts, pooled, true, exempt);
    }

    public Scope exempting(Set<Integer> some) {
        return new Scope(sites, starts, pooled, elastic, some);
    }

    public static BiPredicate<Leg, Integer> startsOf(ChainPlan plan) {
        Map<Integer, Set<Integer>> legsByPoint = plan.trips().stream()
                .collect(Collectors.groupingBy(
                        ChainPlan.Trip::depart,
                        Collectors.mapping(trip -> trip.leg().index(), Collectors.toSet())));
        return (leg, point) -> legsByPoint.getOrDefault(point, Set.of()).contains(leg.index());
    }
}
