package org.reliefplan.constraints.distribution;

import static org.assertj.core.api.Assertions.assertThat;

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

class DistributionConstraintsTest {
    private static final int PORT = 0;
    private static final int HUB = 1;
    private static final int CAMP = 2;
    private static final int VILLAGE = 3;
    private static final int TRUCK = 0;
    private static final int JEEP = 1;
    private static final long ONE = Scores.points(1);

    private static final Guide<Prices> GUIDE = new Guide<>();
    private static final ConstraintVerifier<DistributionConstraints, WorkingPlan> VERIFIER =
            ConstraintVerifier.build(new DistributionConstraints(GUIDE), WorkingPlan.class, Decision.class);

    private final DistributionFacts facts = new DistributionFacts(Fixtures.valley("'budget': 1000", "'budget': 110"));

    private VehicleMove move(int type, int from, int to, int period, double load) {
        Arc arc = facts.data().network().between(from, to).get(0);
        int periods = facts.data().allows(type, arc) ? facts.problem.travel(type, arc) : 1;
        return new VehicleMove(facts, type, type, new Haul(from, to, arc.km(), period, periods, 1, load, List.of(arc)));
    }

    private Delivery gets(int site, double amount) {
        return new Delivery(facts, site, amount);
    }

    private void expect(
            BiFunction<DistributionConstraints, ConstraintFactory, Constraint> constraint,
            long penalty,
            Object... entities) {
        Object[] withUnassigned = Stream.concat(
                        Stream.of(entities), Stream.of(new VehicleMove(facts, TRUCK, TRUCK, null)))
                .toArray();
        VERIFIER.verifyThat(constraint).given(withUnassigned).penalizesBy(penalty);
    }

    @Test
    void vehicleCapacity() {
        expect(DistributionConstraints::vehicleCapacity, 0, move(TRUCK, PORT, HUB, 0, 6));
        expect(DistributionConstraints::vehicleCapacity, ONE, move(TRUCK, PORT, HUB, 0, 7));
    }

    @Test
    void closedLink() {
        expect(DistributionConstraints::closedLink, 0, move(JEEP, HUB, VILLAGE, 0, 0));
        expect(DistributionConstraints::closedLink, ONE, move(TRUCK, HUB, VILLAGE, 0, 0));
    }

    @Test
    void horizon() {
        expect(DistributionConstraints::horizon, 0, move(TRUCK, PORT, HUB, 6, 0));
        expect(DistributionConstraints::horizon, ONE, move(TRUCK, PORT, HUB, 7, 0));
    }

    @Test
    void vehicleContinuity() {
        expect(
                DistributionConstraints::vehicleContinuity,
                0,
                move(TRUCK, HUB, CAMP, 2, 0),
                move(TRUCK, PORT, HUB, 0, 0));
        expect(
                DistributionConstraints::vehicleContinuity,
                ONE,
                move(TRUCK, PORT, HUB, 0, 0),
                move(TRUCK, HUB, CAMP, 1, 0));
        expect(DistributionConstraints::vehicleContinuity, ONE, move(TRUCK, HUB, CAMP, 2, 0));
    }

    @Test
    void aidOnHand() {
        expect(
                DistributionConstraints::aidOnHand,
                0,
                move(TRUCK, PORT, HUB, 0, 6),
                move(JEEP, HUB, VILLAGE, 2, 2),
                gets(VILLAGE, 2));
        expect(
                DistributionConstraints::aidOnHand,
                2 * ONE,
                move(TRUCK, PORT, HUB, 0, 6),
                move(JEEP, HUB, VILLAGE, 1, 2));
        expect(DistributionConstraints::aidOnHand, 3 * ONE, gets(CAMP, 3));
    }

    @Test
    void withinDemandAndQuantity() {
        expect(DistributionConstraints::withinDemand, 0, gets(CAMP, 4));
        expect(DistributionConstraints::withinDemand, ONE, gets(CAMP, 5));
        expect(DistributionConstraints::withinQuantity, 0, gets(CAMP, 4), gets(VILLAGE, 2));
        expect(DistributionConstraints::withinQuantity, 2 * ONE, gets(CAMP, 4), gets(VILLAGE, 4));
    }

    @Test
    void budgetCostAndCostGoal() {
        Object[] cheap = {move(TRUCK, PORT, HUB, 0, 6)};
        Object[] dear = {move(TRUCK, PORT, HUB, 0, 0), move(JEEP, HUB, VILLAGE, 0, 0), move(JEEP, VILLAGE, HUB, 2, 0)};
        expect(DistributionConstraints::cost, 46 * ONE, cheap);
        expect(DistributionConstraints::withinBudget, 0, cheap);
        expect(DistributionConstraints::withinBudget, 10 * ONE, dear);
        expect(DistributionConstraints::costGoal, 0, cheap);
        expect(DistributionConstraints::costGoal, ONE / 5, dear);
    }

    @Test
    void shortfallAndEquityGoal() {
        expect(DistributionConstraints::shortfall, 0, gets(CAMP, 3), gets(VILLAGE, 3));
        expect(DistributionConstraints::shortfall, 2 * ONE, gets(CAMP, 3), gets(VILLAGE, 1));
        expect(DistributionConstraints::equityGoal, 0, gets(CAMP, 3), gets(VILLAGE, 3), gets(HUB, 0));
        expect(DistributionConstraints::equityGoal, 2 * ONE, gets(CAMP, 3), gets(VILLAGE, 1));
    }

    @Test
    void timeAndLatenessGoals() {
        expect(DistributionConstraints::timeGoal, 0, move(TRUCK, PORT, HUB, 0, 0));
        expect(DistributionConstraints::timeGoal, 2 * ONE, move(TRUCK, PORT, HUB, 2, 0));
        expect(DistributionConstraints::latenessGoal, 0, move(TRUCK, PORT, HUB, 0, 0));
        expect(DistributionConstraints::latenessGoal, Scores.points(0.99), move(TRUCK, PORT, HUB, 2, 0));
    }

    @Test
    void theGuideCountsItsStandInsInUnitsOfTemperature() {
        GUIDE.steer(new Prices(3, 5, 0.5), 2);
        ChosenAim half = new ChosenAim(facts, new Aim(4, 0.5));
        long degree = 100_000;
        expect(DistributionConstraints::belowTheFloor, 0, half, gets(CAMP, 2));
        expect(DistributionConstraints::belowTheFloor, 3 * degree, half, gets(CAMP, 0));
        expect(DistributionConstraints::effort, 3 * degree, move(TRUCK, PORT, HUB, 0, 0));
        expect(DistributionConstraints::aim, Math.round(2.5 * degree * facts.deviationAt(half.value())), half);
        assertThat(facts.deviationAt(half.value())).isPositive();
    }
}
