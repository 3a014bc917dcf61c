package org.reliefplan.constraints.convoy;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Goal;

class ConvoyConstraintsTest {
    private static final int PORT = 0;
    private static final int HUB = 1;
    private static final int CAMP = 2;
    private static final int VILLAGE = 3;
    private static final int TRUCK = 0;
    private static final int JEEP = 1;

    private static final Guide<ConvoyJudge> GUIDE = new Guide<>();
    private static final ConstraintVerifier<ConvoyConstraints, WorkingPlan> VERIFIER =
            ConstraintVerifier.build(new ConvoyConstraints(GUIDE), WorkingPlan.class, Decision.class);

    private final ConvoyFacts facts = new ConvoyFacts(Fixtures.valleyConvoy());

    private VehicleMove move(int type, int from, int to, int count, double load) {
        Arc arc = facts.data().network().between(from, to).get(0);
        return new VehicleMove(facts, type, arc.index(), new Haul(from, to, arc.km(), 0, 0, count, load, List.of(arc)));
    }

    private void expect(
            BiFunction<ConvoyConstraints, ConstraintFactory, Constraint> constraint,
            double penalty,
            Object... entities) {
        Object[] withUnassigned = Stream.concat(Stream.of(entities), Stream.of(new VehicleMove(facts, JEEP, 5, null)))
                .toArray();
        VERIFIER.verifyThat(constraint).given(withUnassigned).penalizesBy(Scores.points(penalty));
    }

    @Test
    void convoySize() {
        expect(ConvoyConstraints::convoySize, 0, move(TRUCK, PORT, HUB, 1, 0), move(JEEP, PORT, HUB, 1, 0));
        expect(ConvoyConstraints::convoySize, 1, move(TRUCK, PORT, HUB, 1, 0), move(JEEP, PORT, HUB, 2, 0));
    }

    @Test
    void vehiclesOnHand() {
        expect(ConvoyConstraints::vehiclesOnHand, 0, move(TRUCK, PORT, HUB, 1, 0), move(TRUCK, HUB, CAMP, 1, 0));
        expect(ConvoyConstraints::vehiclesOnHand, 1, move(TRUCK, HUB, CAMP, 1, 0));
    }

    @Test
    void aidOnHand() {
        expect(ConvoyConstraints::aidOnHand, 0, move(TRUCK, PORT, HUB, 1, 4), move(TRUCK, HUB, CAMP, 1, 4));
        expect(ConvoyConstraints::aidOnHand, 1, move(TRUCK, PORT, HUB, 1, 3), move(TRUCK, HUB, CAMP, 1, 4));
    }

    @Test
    void noCycle() {
        expect(ConvoyConstraints::noCycle, 0, move(TRUCK, PORT, HUB, 1, 0), move(JEEP, HUB, CAMP, 1, 0));
        expect(ConvoyConstraints::noCycle, 2, move(TRUCK, PORT, HUB, 1, 0), move(JEEP, HUB, PORT, 1, 0));
    }

    @Test
    void timeGoal() {
        expect(ConvoyConstraints::timeGoal, 0, move(JEEP, PORT, HUB, 1, 0));
        expect(
                ConvoyConstraints::timeGoal,
                1.5,
                move(JEEP, PORT, HUB, 1, 0),
                move(TRUCK, PORT, HUB, 1, 0),
                move(JEEP, HUB, CAMP, 1, 0));
    }

    @Test
    void priorityGoal() {
        expect(ConvoyConstraints::priorityGoal, 0, new Delivery(facts, VILLAGE, 4), new Delivery(facts, CAMP, 0));
        expect(ConvoyConstraints::priorityGoal, 0.75, new Delivery(facts, VILLAGE, 1));
    }

    @Test
    void reliabilityGoals() {
        Object[] both = {move(TRUCK, PORT, HUB, 1, 0), move(TRUCK, HUB, CAMP, 1, 0), move(JEEP, HUB, CAMP, 1, 0)};
        expect(ConvoyConstraints::worstReliabilityGoal, 0, both[0]);
        expect(ConvoyConstraints::worstReliabilityGoal, 0.375, both);
        expect(ConvoyConstraints::reliabilityGoal, 0, both[0]);
        expect(ConvoyConstraints::reliabilityGoal, Math.log(0.5) / Math.log(0.9), both);
    }

    @Test
    void ransackAndSecurityGoals() {
        expect(ConvoyConstraints::worstRansackGoal, 0.5, move(TRUCK, HUB, CAMP, 1, 0));
        expect(ConvoyConstraints::worstRansackGoal, 0, move(TRUCK, HUB, CAMP, 1, 0), move(JEEP, HUB, CAMP, 1, 0));
        expect(ConvoyConstraints::securityGoal, 0.5, move(TRUCK, PORT, HUB, 1, 0));
        expect(ConvoyConstraints::securityGoal, 0, move(TRUCK, PORT, HUB, 2, 0));
    }

    @Test
    void theGuideHasStandInsForTheFlatGoals() {
        // At this temperature the guide's points are those of a level.
        GUIDE.steer(new ConvoyJudge(facts, 3, 0, 1, 0), 0.1);
        ChosenFloors floors = new ChosenFloors(new Floors(0, 0.25));
        expect(ConvoyConstraints::belowTheFloor, 0, floors, new Delivery(facts, VILLAGE, 1));
        expect(ConvoyConstraints::belowTheFloor, 3, floors, new Delivery(facts, VILLAGE, 0));
        expect(
                ConvoyConstraints::floors,
                0.75 + facts.data().target(Goal.EQUITY).deviation(1),
                floors);
        expect(ConvoyConstraints::riskyConvoys, 0.375 + 0.5, move(TRUCK, HUB, CAMP, 1, 0));
        expect(
                ConvoyConstraints::lateSites,
                0.75,
                move(JEEP, PORT, HUB, 1, 0),
                move(TRUCK, PORT, HUB, 1, 0),
                move(JEEP, HUB, CAMP, 1, 0));
    }
}
