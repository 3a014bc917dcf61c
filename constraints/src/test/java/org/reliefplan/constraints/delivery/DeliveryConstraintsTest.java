package org.reliefplan.constraints.delivery;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import ai.timefold.solver.test.api.score.stream.SingleConstraintAssertion;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.ListedPlan;
import org.reliefplan.constraints.engine.ListedRoute;
import org.reliefplan.constraints.engine.ListedStop;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Ridge;

class DeliveryConstraintsTest {
    /** The stream for each of the checker's rules that has another name. */
    private static final Map<String, String> STREAM_OF_RULE = Map.ofEntries(
            Map.entry("max_kg", "weight"),
            Map.entry("range_km", "range"),
            Map.entry("max_minutes", "time out"),
            Map.entry("max_driving_minutes", "daily driving"),
            Map.entry("max_trips", "trips"),
            Map.entry("night", "night at base"),
            Map.entry("until_minute", "end of work"),
            Map.entry("closed_to", "closed to"),
            Map.entry("opening hours", "opening hours and working day"),
            Map.entry("pin", "pins"),
            Map.entry("whole", "whole goods"));

    private static SingleConstraintAssertion verify(String name, String instance, String plan) {
        DeliveryProblem problem = Ridge.problem(instance);
        Analysis analysis =
                DeliverySearch.analysis(problem.operation(), Fixtures.plan(problem, plan, new ArrayList<>()));
        return ConstraintVerifier.build(
                        analysis.streams(), ListedPlan.class, Decision.class, ListedRoute.class, ListedStop.class)
                .verifyThat((streams, factory) -> Stream.of(streams.defineConstraints(factory))
                        .filter(stream ->
                                stream.getConstraintRef().constraintName().equals(name))
                        .findFirst()
                        .orElseThrow())
                .given(analysis.plan().contents().toArray());
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.delivery.Ridge#breaches")
    void eachRuleIsKeptAndBroken(Breach breach) {
        String name = STREAM_OF_RULE.getOrDefault(breach.rule(), breach.rule());
        verify(name, Ridge.INSTANCE, Ridge.PLAN).penalizesBy(0);
        verify(name, breach.instance(Ridge.INSTANCE), breach.plan(Ridge.PLAN)).penalizesByMoreThan(name, 0);
    }

    @Test
    void goodsAreLoadedOnlyWhereThereAreSome() {
        verify("place of loading", Ridge.INSTANCE, Ridge.PLAN).penalizesBy(0);
        verify("place of loading", Ridge.INSTANCE, Fixtures.edit(Ridge.PLAN, "'stop': 1, 'item'", "'stop': 2, 'item'"))
                .penalizesBy(Scores.points(1));
    }

    @Test
    void aVehicleThatIsLeftOutPaysForItsWayHome() {
        String away = Fixtures.edit(
                Ridge.INSTANCE,
                "'supply'",
                "'underway': [{'vehicle': 'truck', 'number': 2, 'site': 'fork', 'minute': 400}], 'supply'");
        verify("way home", Ridge.INSTANCE, Ridge.PLAN).penalizesBy(0);
        verify("way home", away, Ridge.PLAN).penalizesBy(Scores.points(120));
    }

    @ParameterizedTest
    @CsvSource({
        "unmet demand, 6",
        "fixed cost, 50",
        "transport cost, 600",
        "cost goal, 0.3",
        "time goal, 0.22",
        "waiting goal, 0.11",
        "equity goal, 0.2"
    })
    void eachPartOfALevel(String name, double value) {
        String goals =
                "'goals': [{'goal': 'cost', 'target': 500}, {'goal': 'time', 'target': 500}, {'goal': 'waiting', 'target': 500}, {'goal': 'equity', 'target': 0.5}], 'supply'";
        verify(
                        name,
                        Fixtures.edit(Ridge.INSTANCE, "'supply'", goals, "'amount': 2}", "'amount': 5, 'urgency': 2}"),
                        Ridge.PLAN)
                .penalizesBy(Scores.points(value));
    }
}
