package org.reliefplan.constraints.evacuation;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.table.Catalog;

/** The rules and levels of {@code evacuation}. */
public class EvacuationConstraints implements ConstraintProvider {
    private final Guide<LoadSteering> guide;

    EvacuationConstraints(Guide<LoadSteering> guide) {
        this.guide = guide;
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<TimedRun> drives = drives(factory);
        UniConstraintStream<SiteTotals> places = places(factory);
        UniConstraintStream<PlanTotals> whole = whole(places);
        smoothTimes(whole);
        spending(places);
        return guide.with(
                factory,
                seatsAndPayload(drives),
                vehiclesPerLeg(drives),
                openBeforeUse(places),
                siteCapacity(places),
                onward(places),
                shelterFill(places),
                kits(places),
                reach(whole),
                fleet(whole),
                depotCount(whole),
                depotFill(whole),
                budgets(whole),
                limits(whole),
                leftBehind(places),
                weighted(whole, Objective.EVACUATION_TIME),
                weighted(whole, Objective.SUPPLY_TIME),
                weighted(whole, Objective.COST),
                cost(whole));
    }

    static UniConstraintStream<TimedRun> drives(ConstraintFactory factory) {
        return factory.forEach(Departures.class)
                .flattenLast(Departures::value)
                .join(Grid.class)
                .map((run, grid) -> TimedRun.of(grid.town, run));
    }

    private record Mention(int site, Object what) {}

    static UniConstraintStream<SiteTotals> places(ConstraintFactory factory) {
        return drives(factory)
                .flattenLast(drive -> List.of(
                        new Mention(drive.run().from(), drive),
                        new Mention(drive.run().to(), drive)))
                .concat(factory.forEach(FacilityOpening.class)
                        .map(opening -> new Mention(opening.site(), SiteTotals.OPEN)))
                .concat(factory.forEach(Grid.class).flattenLast(grid -> IntStream.of(grid.nodes[0])
                        .mapToObj(area -> new Mention(area, Role.AREA))
                        .toList()))
                .groupBy(Mention::site, ConstraintCollectors.toList(Mention::what))
                .join(Grid.class)
                .map((site, mentions, grid) -> new SiteTotals(grid, site, mentions));
    }

    static UniConstraintStream<PlanTotals> whole(UniConstraintStream<SiteTotals> places) {
        return places.groupBy(place -> place.grid, ConstraintCollectors.toList())
                .map(PlanTotals::new);
    }

    Constraint seatsAndPayload(UniConstraintStream<TimedRun> drives) {
        return Scores.rule("seats and payload", drives, TimedRun::overload);
    }

    Constraint vehiclesPerLeg(UniConstraintStream<TimedRun> drives) {
        return Scores.rule(
                "max_vehicles_per_leg",
                drives,
                drive -> drive.run().tripCount() - drive.town().setting(EvacuationTables.MAX_VEHICLES_PER_LEG));
    }

    Constraint openBeforeUse(UniConstraintStream<SiteTotals> places) {
        return Scores.rule("open before use", places, place -> place.role.opens() && !place.open ? 1 : 0);
    }

    Constraint siteCapacity(UniConstraintStream<SiteTotals> places) {
        return Scores.rule("site capacity", places, place -> switch (place.role) {
            case AREA -> place.leaving - place.grid.people[place.site];
            case SHELTER -> place.arriving - place.grid.town.capacity(place.site);
            case DEPOT -> Scores.excess(place.size, place.grid.room[place.site]);
            default -> 0;
        });
    }

    Constraint onward(UniConstraintStream<SiteTotals> places) {
        return Scores.rule(
                "onward", places, place -> place.role == Role.MEETING ? Math.abs(place.arriving - place.leaving) : 0);
    }

    Constraint shelterFill(UniConstraintStream<SiteTotals> places) {
        return Scores.rule(
                "min_shelter_fill",
                places,
                place -> place.role == Role.SHELTER && place.open
                        ? place.grid.leastFill[place.site] - place.arriving
                        : 0);
    }

    Constraint kits(UniConstraintStream<SiteTotals> places) {
        return Scores.rule("kits", places, SiteTotals::missingKits);
    }

    Constraint reach(UniConstraintStream<PlanTotals> whole) {
        return Scores.rule("reach_minutes", whole, PlanTotals::outOfReach);
    }

    Constraint fleet(UniConstraintStream<PlanTotals> whole) {
        return Scores.rule("fleet", whole, all -> IntStream.range(0, all.grid.types)
                .mapToDouble(type -> Math.max(0, all.sum(place -> place.trips[type]) - all.grid.fleet[type]))
                .sum());
    }

    Constraint depotCount(UniConstraintStream<PlanTotals> whole) {
        return Scores.rule(
                "max_depots",
                whole,
                all -> all.sum(place -> place.isOpenDepot() ? 1 : 0)
                        - all.grid.town.setting(EvacuationTables.MAX_DEPOTS));
    }

    Constraint depotFill(UniConstraintStream<PlanTotals> whole) {
        return Scores.rule(
                "min_depot_fill",
                whole,
                all -> Scores.excess(
                        all.sum(place -> place.isOpenDepot() ? place.grid.leastFill[place.site] : 0),
                        all.sum(place -> place.size)));
    }

    Constraint budgets(UniConstraintStream<PlanTotals> whole) {
        return Scores.rule(
                "budgets",
                whole,
                all -> Scores.excess(
                                all.sum(place -> place.preparation), all.grid.town.setting(Catalog.PREPARATION_BUDGET))
                        + Scores.excess(
                                all.sum(place -> place.response), all.grid.town.setting(Catalog.RESPONSE_BUDGET)));
    }

    Constraint limits(UniConstraintStream<PlanTotals> whole) {
        return Scores.rule("limits", whole, all -> Stream.of(Objective.values())
                .mapToDouble(goal -> Scores.excess(all.measure(goal), all.grid.goals.limit(goal)))
                .sum());
    }

    Constraint leftBehind(UniConstraintStream<SiteTotals> places) {
        return guide.measure(
                "left behind",
                0,
                places.filter(place -> place.role == Role.AREA),
                place -> place.grid.people[place.site] - place.leaving);
    }

    Constraint weighted(UniConstraintStream<PlanTotals> whole, Objective goal) {
        return Scores.measure(
                "weighted " + goal.word(), 1, whole, all -> all.grid.goals.rate(goal) * all.measure(goal));
    }

    Constraint cost(UniConstraintStream<PlanTotals> whole) {
        return Scores.measure("cost", 2, whole, all -> all.measure(Objective.COST));
    }

    Constraint smoothTimes(UniConstraintStream<PlanTotals> whole) {
        return guide.add(
                "smooth times",
                whole,
                (round, all) -> round.rates().evacuation() * all.smoothTime(Role.MEETING, round)
                        + round.rates().supply() * all.smoothTime(Role.DEPOT, round));
    }

    /** Money, and the vehicles that are scarce. */
    Constraint spending(UniConstraintStream<SiteTotals> places) {
        return guide.add(
                "spending",
                places,
                (round, place) -> round.rates().preparation() * place.preparation
                        + round.rates().response() * place.response
                        + IntStream.range(0, place.trips.length)
                                .mapToDouble(type -> round.rates().vehicle()[type] * place.trips[type])
                                .sum());
    }
}
