package org.reliefplan.domain.convoy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.domain.Fixtures.VALLEY_PLAN;
import static org.reliefplan.domain.Fixtures.edit;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Evaluation;

class ConvoyProblemTest {
    private static final String UNTIMED = edit(VALLEY_PLAN, "'depart': 0, ", "", "'depart': 20, ", "");

    @Test
    void measuresEveryGoal() {
        ConvoyProblem problem = Fixtures.valleyConvoy();
        Evaluation found = problem.check(Fixtures.plan(problem, UNTIMED, new ArrayList<>()));
        double security = Math.pow(0.8 * 0.9, 1.5);
        assertThat(found.violations()).isEmpty();
        assertThat(found.measure("security")).isCloseTo(security, within(1e-12));
        assertThat(found.levels()[1])
                .isCloseTo(
                        0.08
                                + 2
                                + 1
                                + 0.5
                                + 0.3 / 0.8
                                + (Math.log(0.45) / Math.log(0.9) - 1)
                                + 0.5
                                + (Math.log(security) / Math.log(0.8) - 1),
                        within(1e-9));
    }

    @Test
    void aConvoyGoesAtItsSlowestPaceAndAnEscortLowersTheRisk() {
        ConvoyProblem problem = Fixtures.valleyConvoy("'site': 'hub', 'vehicle'", "'site': 'port', 'vehicle'");
        Evaluation found = problem.check(Fixtures.plan(
                problem,
                "{'moves': [{'vehicle': 'truck', 'from': 'port', 'to': 'hub', 'count': 1}, {'vehicle': 'jeep', 'from': 'port', 'to': 'hub', 'count': 1}], 'deliveries': []}",
                new ArrayList<>()));
        assertThat(found.measure("time")).isEqualTo(20);
        assertThat(found.measure("worst_ransack")).isCloseTo(0.04, within(1e-12));
        assertThat(found.measure("security")).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void namesCyclesLargeConvoysAndWrongDepartures() {
        ConvoyProblem problem = Fixtures.valleyConvoy();
        assertThat(Fixtures.brokenRules(
                        problem,
                        edit(
                                UNTIMED,
                                "'moves': [",
                                "'moves': [{'vehicle': 'truck', 'from': 'camp', 'to': 'hub', 'count': 1}, ")))
                .containsExactly(
                        "cycle, link hub -> camp: lies on a cycle of convoys, each waiting for the one before",
                        "cycle, link camp -> hub: lies on a cycle of convoys, each waiting for the one before");
        assertThat(Fixtures.brokenRules(problem, edit(UNTIMED, "'count': 1, 'load': 2", "'count': 3, 'load': 2")))
                .contains("convoy size, link hub -> village, minute 20: 3 vehicles, where max_convoy is 2");
        assertThat(Fixtures.brokenRules(problem, edit(VALLEY_PLAN, "'camp', 'depart': 20", "'camp', 'depart': 5")))
                .singleElement()
                .asString()
                .startsWith("departure, link hub -> camp, minute 5");
    }

    @Test
    void certainFailureStaysFinite() {
        ConvoyProblem problem =
                Fixtures.valleyConvoy("'reliability': 0.9, 'ransack': 0.2", "'reliability': 0, 'ransack': 1");
        assertThat(problem.check(Fixtures.plan(problem, UNTIMED, new ArrayList<>()))
                        .levels()[1])
                .isFinite()
                .isGreaterThan(100);
        assertThat(problem.check(problem.idlePlan()).levels()[1]).isEqualTo(4);
    }

    @Test
    void thePriorityGoalNeedsASiteWithDemand() {
        assertThatThrownBy(() -> Fixtures.valleyConvoy("'priority_site': 'village'", "'priority_site': 'hub'"))
                .hasMessageContaining(
                        "settings, priority_site, value \"hub\": the priority goal needs a site with demand");
    }
}
