package org.reliefplan.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.domain.Fixtures.VALLEY_PLAN;
import static org.reliefplan.domain.Fixtures.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.transport.TransportPlan;

class DistributionProblemTest {
    private final DistributionProblem problem = Fixtures.valley();

    private TransportPlan plan(String... edits) {
        return Fixtures.plan(problem, edit(VALLEY_PLAN, edits), new ArrayList<>());
    }

    @Test
    void measuresAValidPlan() {
        Evaluation found = problem.check(plan());
        double cost = 10 * (4 + 0.6) + 5 * (4 + 0.4) + 20 * 2;
        double lateness = 10 * (5 * 5 + 15 * 15);
        assertThat(found.violations()).isEmpty();
        assertThat(found.measures())
                .containsEntry("time", 40.0)
                .containsEntry("lateness", lateness)
                .containsEntry("equity", 0.5);
        assertThat(found.levels())
                .containsExactly(
                        new double[] {0, (cost - 100) / 100 + 2 * 20 / 20.0 + 0.01 * (lateness - 25) / 25 + 1, cost},
                        within(1e-9));
    }

    @Test
    void aTargetOfZeroDividesByOne() {
        DistributionProblem strict = Fixtures.valley("'target': 0.25", "'target': 0");
        assertThat(problem.check(plan()).levels()[1] - strict.check(plan()).levels()[1])
                .isCloseTo(0.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'load': 6|'load': 5|aid, site hub, link hub -> village, minute 20: a load of 2 leaves, with only 1 there",
                "'village', 'depart': 20|'village', 'depart': 10|aid, site hub, link hub -> village, minute 10: a load of 2 leaves, with only 0 there",
                "'count': 1, 'load': 2|'count': 2, 'load': 2|vehicles, site hub, link hub -> village, minute 20: 2 x jeep leave, with only 1 there",
                "'count': 1, 'load': 2|'count': 1, 'load': 2.5|capacity, link hub -> village, minute 20: a load of 2.5 on 1 x jeep, with room for 2",
                "'count': 1, 'load': 2|'count': 0.5, 'load': 2|whole vehicles, link hub -> village, minute 20: a move needs a whole number of vehicles, not 0.5",
                "'count': 1, 'load': 2|'count': 1, 'load': -2|negative amount, link hub -> village, minute 20: a load of -2",
                "'jeep'|'truck'|closed link, link hub -> village, minute 20: is closed to truck",
                "'from': 'hub', 'to': 'village'|'from': 'port', 'to': 'village'|no link, link port -> village, minute 20: no open link runs this way",
                "'camp', 'depart': 20|'camp', 'depart': 70|horizon, link hub -> camp, minute 70: arrives at minute 90, after the end at 80",
                "'camp', 'depart': 20|'camp', 'depart': 24|time point, link hub -> camp, minute 24: vehicles leave only at multiples of 10 minutes, from 0",
                "'amount': 2|'amount': 3|delivery, site village: receives 3, with only 2 there at the end",
                "'amount': 2|'amount': 3|quantity: deliveries add up to 7, above the quantity of 6",
                "'site': 'village'|'site': 'hub'|demand, site hub: receives 2 but needs only 0"
            })
    void namesEachBrokenRule(String good, String bad, String message) {
        assertThat(Fixtures.brokenRules(problem, edit(VALLEY_PLAN, good, bad))).contains(message);
    }

    @Test
    void holdsTheBudgetAndTheLinksDirection() {
        assertThat(Fixtures.brokenRules(Fixtures.valley("'budget': 1000", "'budget': 100"), VALLEY_PLAN))
                .containsExactly("budget: the plan costs 108, above the budget of 100");
        for (String link : List.of(
                "'from': 'hub', 'to': 'port', 'one_way': true", "'from': 'port', 'to': 'hub', 'closed': true")) {
            assertThat(Fixtures.brokenRules(Fixtures.valley("'from': 'port', 'to': 'hub'", link), VALLEY_PLAN)
                            .get(0))
                    .startsWith("no link, link port -> hub");
        }
    }

    @Test
    void trimmingDropsIdleDrivesAndWaits() {
        TransportPlan wasteful = plan(
                "'village', 'depart': 20, 'count': 1, 'load': 2}",
                "'village', 'depart': 60, 'count': 1, 'load': 2}, {'vehicle': 'truck', 'from': 'camp', 'to': 'hub', 'depart': 40, 'count': 1},"
                        + "{'vehicle': 'jeep', 'from': 'hub', 'to': 'port', 'depart': 0, 'count': 1}, {'vehicle': 'jeep', 'from': 'port', 'to': 'hub', 'depart': 30, 'count': 1}");
        assertThat(problem.check(wasteful).violations()).isEmpty();
        assertThat(problem.trimmed(wasteful).moves()).isEqualTo(plan().moves());
    }

    @Test
    void parallelLinksAreToldApartByTheirRow() {
        DistributionProblem twoRoads =
                Fixtures.valley("'links': [", "'links': [{'from': 'hub', 'to': 'port', 'km': 9, 'minutes': 5}, ");
        TransportPlan plan =
                Fixtures.plan(twoRoads, edit(VALLEY_PLAN, "'depart': 0", "'depart': 0, 'link': 2"), new ArrayList<>());
        assertThat(twoRoads.check(plan).measure("cost")).isEqualTo(108);
        assertThat(twoRoads.writePlan(plan).get("moves").get(0)).containsEntry("link", 2);
    }

    @Test
    void theReportNamesSitesOutOfReachAndGivesEachVehicleASheet() {
        DistributionProblem cutOff = Fixtures.valley(
                "{'id': 'village'}",
                "{'id': 'village'}, {'id': 'isle'}",
                "'demand': [",
                "'demand': [{'site': 'isle', 'amount': 1}, ");
        Report report = cutOff.report(Fixtures.plan(cutOff, VALLEY_PLAN, new ArrayList<>()));
        assertThat(report.summary().get(0).sentences()).contains("No open road leads from any supply to: isle.");
        assertThat(report.details())
                .extracting(Report.Section::title)
                .containsExactly("truck #1, starting at port", "jeep #1, starting at hub");
        assertThat(report.details().get(0).table().subList(1, 4))
                .extracting(row -> String.join("|", row))
                .containsExactly("|port|load 6|0|6|", "20|hub|unload 2|20|4|", "40|North camp (camp)|unload 4|||");
    }

    @Test
    void trimmingALargePlanDropsEveryIdleDrive() {
        DistributionProblem longDay =
                Fixtures.valley("'periods': 8", "'periods': 2000", "'budget': 1000", "'budget': 1e9");
        String shuttle = IntStream.range(1, 300)
                .mapToObj(turn -> ", {'vehicle': 'truck', 'from': 'camp', 'to': 'hub', 'depart': %d, 'count': 1}"
                                .formatted(40 * turn)
                        + ", {'vehicle': 'truck', 'from': 'hub', 'to': 'camp', 'depart': %d, 'count': 1}"
                                .formatted(40 * turn + 20))
                .collect(Collectors.joining());
        String last = "'village', 'depart': 20, 'count': 1, 'load': 2}";
        TransportPlan wasteful = Fixtures.plan(longDay, edit(VALLEY_PLAN, last, last + shuttle), new ArrayList<>());
        assertThat(longDay.check(wasteful).violations()).isEmpty();
        assertThat(longDay.trimmed(wasteful).moves()).hasSameSizeAs(plan().moves());
    }
}
