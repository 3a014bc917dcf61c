package org.reliefplan.domain.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.domain.Fixtures.DELTA_PLAN;
import static org.reliefplan.domain.Fixtures.delta;
import static org.reliefplan.domain.Fixtures.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.FaultyInput;

class RecoveryProblemTest {

    private static RecoveryPlan plan(RecoveryProblem problem, String... edits) {
        return Fixtures.plan(problem, edit(DELTA_PLAN, edits), new ArrayList<>());
    }

    @Test
    void measuresAValidPlan() {
        Evaluation found = delta().check(plan(delta()));
        double time = 0.5 * (15 - 10) / 40;
        double reliability = 0.25 * Math.log(0.8) / Math.log(0.5);
        assertThat(found.violations()).isEmpty();
        assertThat(found.measure("reliability")).isCloseTo(0.8, within(1e-12));
        assertThat(found.levels()).containsExactly(new double[] {5, reliability, time + reliability, 1}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[{'from': 'town', 'to': 'port'}]|[]|damaged link, link port -> town: carries 30 but is not repaired",
                "'repairs': [|'repairs': [{'from': 'farm', 'to': 'isle'}, |budget: the repairs cost 4, above the budget of 2",
                "'repairs': [|'repairs': [{'from': 'farm', 'to': 'town'}, |sound link, link farm -> town: is not damaged, so there is nothing to repair",
                "'amount': 30|'amount': 25|aid, site town: 25 comes in, but 30 goes on or is delivered",
                "'amount': 30|'amount': 25|supply share, site port: provides 25, but its share of what is served is 30",
                "'flows': [|'flows': [{'from': 'farm', 'to': 'town', 'amount': 1}, |cycle, link farm -> town: lies on a cycle of used links",
                "'flows': [|'flows': [{'from': 'port', 'to': 'isle', 'amount': 1}, |no link, link port -> isle: no open link runs this way",
                "'flows': [|'flows': [{'from': 'port', 'to': 'farm', 'amount': 1}, |fixed criterion: worst_ransack is 0.3, but its ideal and worst are both 0.1",
                "'site': 'farm', 'amount': 10|'site': 'farm', 'amount': 11|demand, site farm: receives 11 but needs only 10"
            })
    void namesEachBrokenRule(String good, String bad, String message) {
        assertThat(Fixtures.brokenRules(delta(), edit(DELTA_PLAN, good, bad))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'reliability': 0.8|'reliability': 80|column reliability, value 80: must be from 0 to 1",
                "'goal': 'time'|'goal': 'tme'|unknown goal",
                "'ideal': 10|'ideal': 60|is on the wrong side of the worst, 50; time is wanted low",
                "'ideal': 1,|'ideal': 0.4,|is on the wrong side of the worst, 0.5; reliability is wanted high",
                "'ideal': 1,|'ideal': 90,|must be from 0 to 1 for reliability",
                "'minutes': 5, |``|the link has no length",
                "'amount': 1}|'amount': 0}|some amount must be above 0"
            })
    void namesBadInput(String good, String bad, String message) {
        assertThatThrownBy(() -> delta(good, bad))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void certainFailureNeverGivesNaN() {
        RecoveryProblem problem = delta(
                "'ransack': 0.1",
                "'ransack': 1",
                "'reliability': 0.8",
                "'reliability': 0",
                "'worst': 0.5",
                "'worst': 0",
                "{'goal': 'worst_ransack', 'ideal': 0.1, 'worst': 0.1}",
                "{'goal': 'security', 'ideal': 1, 'worst': 0}");
        Evaluation found = problem.check(plan(problem));
        assertThat(Arrays.stream(found.levels()).allMatch(Double::isFinite)).isTrue();
        assertThat(found.measures().values()).allMatch(Double::isFinite);
        assertThat(found.violations()).extracting(Violation::rule).containsExactly("damaged link");
    }

    @Test
    void saysWhatEachRepairBuysAndWhatWouldReachTheRest() {
        RecoveryProblem problem = delta(
                "'sites': [",
                "'sites': [{'id': 'peak'}, ",
                "'demand': [",
                "'demand': [{'site': 'peak', 'amount': 1}, ");
        Map<String, List<Map<String, Object>>> tables =
                problem.report(plan(problem)).tables();
        assertThat(tables.get("repairs").get(0))
                .containsEntry("buys", "improves time from 45 min to 15 min, worst_ransack from 0.3 to 0.1");
        assertThat(tables.get("unserved"))
                .extracting(row -> row.get("why"))
                .containsExactly(
                        "would be reached for 3 more, by repairing farm - isle; the budget has 1 left",
                        "no repair would reach it");

        RecoveryProblem noWayRound = delta("'minutes': 40", "'closed': true");
        assertThat(noWayRound.report(plan(noWayRound)).tables().get("repairs").get(0))
                .containsEntry("buys", "reconnects town, farm: 30 more served");
    }

    @Test
    void namesTheCutOffSupplyThatStopsEverything() {
        RecoveryProblem problem = delta(
                "'sites': [",
                "'sites': [{'id': 'strip'}, ",
                "'supply': [",
                "'supply': [{'site': 'strip', 'amount': 1}, ");
        RecoveryPlan plan = Forest.over(problem.roads(), link -> true);
        assertThat(plan.flows()).isEmpty();
        assertThat(problem.report(plan).summary().get(0).sentences().get(2))
                .contains("every supply site must provide its share", "from: strip.");
    }

    @Test
    void aOneWayLinkLimitsWhatTheSharesAllow() {
        RecoveryProblem problem = delta(
                "'supply': [",
                "'supply': [{'site': 'farm', 'amount': 1}, ",
                "'minutes': 5",
                "'minutes': 5, 'one_way': true",
                "'minutes': 40",
                "'closed': true");
        RecoveryPlan plan = Forest.over(problem.roads(), link -> link == 0);
        assertThat(problem.check(plan).violations()).isEmpty();
        assertThat(problem.check(plan).measure("served")).isCloseTo(20, within(1e-6));
    }

    @Test
    void trimmingDropsASecondWayAndAnUnusedRepair() {
        RecoveryProblem problem = delta("'repair_budget': 2", "'repair_budget': 9");
        RecoveryPlan tangled = plan(
                problem,
                "'repairs': [",
                "'repairs': [{'from': 'farm', 'to': 'isle'}, ",
                "'amount': 30",
                "'amount': 26",
                "'to': 'farm', 'amount': 10}",
                "'to': 'farm', 'amount': 6}, {'from': 'port', 'to': 'farm', 'amount': 4}");
        RecoveryPlan lean = problem.trimmed(tangled);
        assertThat(lean.repairs()).containsExactly(0);
        assertThat(lean.flows()).isEqualTo(plan(problem).flows());
    }
}
