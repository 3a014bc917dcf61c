package org.reliefplan.domain.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.FaultyInput;

class DeliveryProblemTest {
    private static Evaluation check(String instance, String plan, List<Violation> violations) {
        DeliveryProblem problem = Ridge.problem(instance);
        Evaluation found = problem.check(Fixtures.plan(problem, plan, violations));
        violations.addAll(found.violations());
        return found;
    }

    @Test
    void aValidPlanHasItsLevels() {
        List<Violation> violations = new ArrayList<>();
        String goals = "'goals': [{'goal': 'time', 'target': 500, 'weight': 2}], 'supply'";
        Evaluation found = check(
                Fixtures.edit(Ridge.INSTANCE, "'supply'", goals, "'amount': 2}", "'amount': 5, 'urgency': 2}"),
                Ridge.PLAN,
                violations);
        assertThat(violations).isEmpty();
        assertThat(found.levels()).containsExactly(new double[] {6, 0.44, 650}, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.delivery.Ridge#breaches")
    void eachRuleCanBeBroken(Breach breach) {
        List<Violation> violations = new ArrayList<>();
        check(breach.instance(Ridge.INSTANCE), breach.plan(Ridge.PLAN), violations);
        assertThat(violations).extracting(Violation::rule).contains(breach.rule());
    }

    @ParameterizedTest
    @CsvSource({"1830, 1830", "06:30, 390", "6:30 pm, 1110", "2027-01-05 06:30, 1830", "2027-01-05T06:30, 1830"})
    void timesAreReadAsPeopleTypeThem(String typed, double minute) {
        String instance =
                Fixtures.edit(Ridge.INSTANCE, "'amount': 4}", "'amount': 4, 'until_minute': '" + typed + "'}");
        assertThat(Ridge.problem(instance).operation().orders().get(0).until()).isEqualTo(minute);
    }

    @Test
    void aWindowAndADayThatEndBeforeTheyStartAreBothReported() {
        String instance = Fixtures.edit(
                Ridge.INSTANCE,
                "'amount': 4}",
                "'amount': 4, 'minute': 600, 'until_minute': 500}",
                "'day_ends': 1080",
                "'day_ends': 300");
        assertThatThrownBy(() -> Ridge.problem(instance))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContainingAll("until_minute", "day_ends");
    }
}
