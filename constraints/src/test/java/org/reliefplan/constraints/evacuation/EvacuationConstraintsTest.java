package org.reliefplan.constraints.evacuation;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Riverside;
import org.reliefplan.domain.model.Evaluation;

class EvacuationConstraintsTest {
    private static final Guide<LoadSteering> GUIDE = new Guide<>();
    private static final ConstraintVerifier<EvacuationConstraints, WorkingPlan> VERIFIER =
            ConstraintVerifier.build(new EvacuationConstraints(GUIDE), WorkingPlan.class, Decision.class);

    private static UniConstraintStream<PlanTotals> whole(ConstraintFactory factory) {
        return EvacuationConstraints.whole(EvacuationConstraints.places(factory));
    }

    private static Constraint constraintFor(String rule, EvacuationConstraints all, ConstraintFactory factory) {
        return switch (rule) {
            case "seats", "payload" -> all.seatsAndPayload(EvacuationConstraints.drives(factory));
            case "max_vehicles_per_leg" -> all.vehiclesPerLeg(EvacuationConstraints.drives(factory));
            case "closed site" -> all.openBeforeUse(EvacuationConstraints.places(factory));
            case "people", "beds", "depot capacity" -> all.siteCapacity(EvacuationConstraints.places(factory));
            case "onward" -> all.onward(EvacuationConstraints.places(factory));
            case "min_shelter_fill" -> all.shelterFill(EvacuationConstraints.places(factory));
            case "kits" -> all.kits(EvacuationConstraints.places(factory));
            case "reach" -> all.reach(whole(factory));
            case "fleet" -> all.fleet(whole(factory));
            case "max_depots" -> all.depotCount(whole(factory));
            case "min_depot_fill" -> all.depotFill(whole(factory));
            case "preparation_budget", "response_budget" -> all.budgets(whole(factory));
            case "limit" -> all.limits(whole(factory));
            default -> throw new IllegalArgumentException(rule);
        };
    }

    /** With an opening that is unassigned. */
    private static Object[] entities(String instance, String tables) {
        EvacuationProblem problem = Riverside.read(instance);
        EvacuationPlan plan = Fixtures.plan(problem, tables, new ArrayList<>());
        List<Object> all = new ArrayList<>(List.of(new Grid(problem), new FacilityOpening(3, 0, null)));
        plan.openings().forEach(site -> all.add(new FacilityOpening(site, 0, 0)));
        plan.runs().forEach(run -> all.add(new Departures(run.from(), List.of(run))));
        return all.toArray();
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.evacuation.Riverside#breaches")
    void eachRuleIsKeptAndBroken(Breach breach) {
        var constraint = VERIFIER.verifyThat((all, factory) -> constraintFor(breach.rule(), all, factory));
        constraint.given(entities(Riverside.INSTANCE, Riverside.PLAN)).penalizesBy(0);
        constraint
                .given(entities(breach.instance(Riverside.INSTANCE), breach.plan(Riverside.PLAN)))
                .penalizesByMoreThan(0);
    }

    @Test
    void levels() {
        Object[] valid = entities(Fixtures.edit(Riverside.INSTANCE, "'people': 50", "'people': 53"), Riverside.PLAN);
        VERIFIER.verifyThat((all, factory) -> all.leftBehind(EvacuationConstraints.places(factory)))
                .given(valid)
                .penalizesBy(Scores.points(3));
        Map.of(Objective.EVACUATION_TIME, 0.75, Objective.SUPPLY_TIME, 9 / 8.0, Objective.COST, 1.0)
                .forEach((goal, share) -> VERIFIER.verifyThat((all, factory) -> all.weighted(whole(factory), goal))
                        .given(valid)
                        .penalizesBy(Scores.points(share)));
        VERIFIER.verifyThat((all, factory) -> all.cost(whole(factory)))
                .given(valid)
                .penalizesBy(Scores.points(1148));
    }

    @Test
    void theGuideAtItsSharpestHasTheTrueTimesAndCost() {
        Object[] valid = entities(Riverside.INSTANCE, Riverside.PLAN);
        EvacuationProblem problem = Riverside.read(Riverside.INSTANCE);
        Evaluation checked = problem.check(Fixtures.plan(problem, Riverside.PLAN, new ArrayList<>()));
        GUIDE.steer(
                new LoadSteering(
                        new Rates(1, 2, 1, 1, new double[problem.town().crafts().size()]), Double.POSITIVE_INFINITY, 0),
                0.1);
        VERIFIER.verifyThat((all, factory) -> all.smoothTimes(whole(factory)))
                .given(valid)
                .penalizesBy(Scores.points(checked.measure("evacuation_time") + 2 * checked.measure("supply_time")));
        VERIFIER.verifyThat((all, factory) -> all.spending(EvacuationConstraints.places(factory)))
                .given(valid)
                .penalizesBy(Scores.points(1148));
    }
}
