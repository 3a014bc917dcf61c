package org.reliefplan.constraints.supplychain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Relay;
import org.reliefplan.domain.supplychain.SupplyChainProblem;

class ChainConstraintsTest {
    private static final Guide<ChainPrices> GUIDE = new Guide<>();
    private static final ConstraintVerifier<ChainConstraints, WorkingPlan> VERIFIER =
            ConstraintVerifier.build(new ChainConstraints(GUIDE), WorkingPlan.class, Decision.class);

    private static Constraint constraintFor(String rule, ChainConstraints all, ConstraintFactory factory) {
        return switch (rule) {
            case "capacity", "empty only" -> all.capacity(factory);
            case "step", "horizon" -> all.timetable(factory);
            case "vehicles" -> all.vehiclesAtHand(ChainConstraints.logs(factory));
            case "goods" -> all.goodsAtHand(ChainConstraints.logs(factory));
            case "loading", "unloading" -> all.handling(ChainConstraints.logs(factory));
            case "departures", "arrivals" -> all.traffic(ChainConstraints.logs(factory));
            case "parking" -> all.parking(ChainConstraints.logs(factory));
            case "storage" -> all.storage(ChainConstraints.logs(factory));
            case "transfer" -> all.transfers(ChainConstraints.logs(factory));
            case "closed site" -> all.openBeforeUse(ChainConstraints.logs(factory));
            case "max_open" -> all.quotas(factory);
            case "preposition" -> all.placements(factory);
            case "demand" -> all.withinDemand(factory);
            case "min_fill" -> all.minFill(ChainConstraints.fills(factory));
            case "site_gap" -> all.siteGap(ChainConstraints.fills(factory));
            case "item_gap" -> all.itemGap(ChainConstraints.fills(factory));
            default -> throw new IllegalArgumentException(rule);
        };
    }

    /** With a move and an opening that are unassigned. */
    private static Object[] entities(String instance, String tables) {
        SupplyChainProblem problem = Relay.read(instance);
        ChainPlan plan = Fixtures.plan(problem, tables, new ArrayList<>());
        List<Object> all = new ArrayList<>(List.of(
                new ChainFacts(problem),
                new VehicleTrip(null),
                new FacilityOpening(1, 0, null),
                new Allotment(Allotment.GOODS, plan.goods()),
                new Allotment(Allotment.VEHICLES, plan.vehicles())));
        plan.openings().forEach(opening -> all.add(new FacilityOpening(opening.site(), opening.window(), 0)));
        plan.trips().forEach(trip -> all.add(new VehicleTrip(trip)));
        problem.chain()
                .needs()
                .forEach(need -> all.add(new Allotment(
                        need.index(),
                        plan.deliveries().stream()
                                .filter(lot -> lot.site() == need.site() && lot.kind() == need.item())
                                .toList())));
        return all.toArray();
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.supplychain.Relay#breaches")
    void eachRuleIsKeptAndBroken(Breach breach) {
        var constraint = VERIFIER.verifyThat((all, factory) -> constraintFor(breach.rule(), all, factory));
        constraint.given(entities(Relay.INSTANCE, Relay.PLAN)).penalizesBy(0);
        constraint
                .given(entities(breach.instance(Relay.INSTANCE), breach.plan(Relay.PLAN)))
                .penalizesByMoreThan(0);
    }

    @Test
    void levels() {
        Object[] valid = entities(Relay.INSTANCE, Relay.PLAN);
        VERIFIER.verifyThat(ChainConstraints::waiting).given(valid).penalizesBy(Scores.points(Relay.WAITING));
        VERIFIER.verifyThat(ChainConstraints::openingCost).given(valid).penalizesBy(Scores.points(50));
        VERIFIER.verifyThat(ChainConstraints::transportCost).given(valid).penalizesBy(Scores.points(70));
    }

    @Test
    void theGuideChargesTheTimeUnderWay() {
        SupplyChainProblem problem = Relay.read(Relay.INSTANCE);
        double[] prices = new double[problem.chain().types().size()];
        Arrays.fill(prices, 4);
        GUIDE.steer(new ChainPrices(prices, 0.5, 0, 0), 0.1);
        int periods = Fixtures.plan(problem, Relay.PLAN, new ArrayList<>()).trips().stream()
                .mapToInt(trip -> trip.count() * (trip.arrive() - trip.depart()))
                .sum();
        VERIFIER.verifyThat(ChainConstraints::vehicleTime)
                .given(entities(Relay.INSTANCE, Relay.PLAN))
                .penalizesBy(Scores.points(2 * periods));
    }
}
