package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.planner.api.SmallCases.LINE;
import static org.reliefplan.planner.api.SmallCases.STEPS;
import static org.reliefplan.planner.api.SmallCases.TWO_PERIODS;
import static org.reliefplan.planner.api.SmallCases.instance;
import static org.reliefplan.planner.api.SmallCases.links;
import static org.reliefplan.planner.api.SmallCases.stressOf;
import static org.reliefplan.planner.api.SmallCases.uncertain;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Each model's rule, against means that are worked out by hand. */
@Execution(ExecutionMode.CONCURRENT)
class StressMeansTest {
    private static final String SHAKY = links("'reliability': 0.9", "'reliability': 0.8");
    private static final String SOUND = links("'reliability': 1", "'reliability': 1");
    private static final String ONE_CENTRE =
            """
            'sites': [{'id': 'c', 'role': 'centre', 'capacity': 15, 'open_cost': 7}, {'id': 't'}],
            'links': [{'from': 'c', 'to': 't', 'km': 1}], 'demand': [{'site': 't', 'amount': 10}]""";
    private static final String ONE_STORM =
            """
            'sites': [{'id': 'w', 'role': 'warehouse'}, {'id': 'h', 'role': 'hub'}, {'id': 't'}],
            'links': [{'from': 'w', 'to': 'h', 'km': 1, 'minutes': 30, 'reliability': 0.8}, {'from': 'h', 'to': 't', 'km': 1, 'minutes': 30}],
            'items': [{'id': 'kit', 'unit_cost': 1, 'shortage_cost': 5}], 'scenarios': [{'id': 'storm', 'probability': 0.5}],
            'demand': [{'scenario': 'storm', 'site': 't', 'amount': 10}]""";

    @TempDir
    Path folder;

    private StressResult run(Instance instance) {
        return stressOf(instance).withDraws(10_000).start(folder, done -> {}).await();
    }

    private StressResult replan(Instance instance) {
        return stressOf(instance)
                .withDraws(40)
                .replanning(STEPS.withStepLimit(5))
                .start(folder, done -> {})
                .await();
    }

    /** Within twice the interval, which must itself be too narrow to hide a wrong rule. */
    private static void assertMean(StressResult result, String level, double exact) {
        StressResult.Figure figure = result.figures().get(level);
        assertThat(figure.margin()).isPositive().isLessThan(0.04 * exact);
        assertThat(figure.mean()).isCloseTo(exact, within(2 * figure.margin()));
    }

    private static double shortChance(StressResult result, String site) {
        return result.sites().stream()
                .filter(row -> row.get("site").equals(site))
                .mapToDouble(row -> (Double) row.get("short_chance"))
                .sum();
    }

    @Test
    void aTruckDeliversNothingBeyondAFailedRoadOrARobbery() {
        StressResult result = run(instance(
                "distribution", LINE, TWO_PERIODS, links("'reliability': 0.9", "'reliability': 0.8, 'ransack': 0.25")));

        assertMean(result, "shortfall", 10 - 0.9 * 4 - 0.9 * 0.8 * 0.75 * 6);
        assertMean(result, "cost", 2 * 0.9 + 2 * 0.9 * 0.8);
        assertThat(shortChance(result, "b")).isCloseTo(0.1, within(0.015));
        assertThat(shortChance(result, "c")).isCloseTo(0.46, within(0.02));
        assertThat(result.losses())
                .filteredOn(loss -> loss.get("kind").equals("road"))
                .extracting("name", "chance", "harm")
                .containsExactly(tuple("b - c", 0.2, 6.0), tuple("a - b", 0.1, 10.0));
    }

    @Test
    void aDelayPastTheHorizonLosesTheLoad() {
        assertMean(
                run(instance(
                        "distribution",
                        LINE,
                        TWO_PERIODS,
                        SOUND,
                        uncertain("'what': 'travel_time', 'from': 'b', 'to': 'a', 'low': 0.5, 'high': 1.5"))),
                "shortfall",
                0.5 * 6);
    }

    @Test
    void lessSupplyAndMoreDemandBothCount() {
        assertMean(
                run(instance(
                        "distribution",
                        LINE,
                        TWO_PERIODS,
                        SOUND,
                        uncertain("'what': 'supply', 'low': '40%', 'high': '100%'"))),
                "shortfall",
                3);
        assertMean(
                run(instance(
                        "distribution",
                        LINE,
                        TWO_PERIODS,
                        SOUND,
                        uncertain("'what': 'demand', 'site': 'c', 'low': 1, 'likely': 1, 'high': 4, 'chance': 0.8"))),
                "shortfall",
                0.8 * 6);
    }

    @Test
    void aGroupIsStruckTogetherAndOtherRowsOneByOne() {
        String grouped = links("'groups': 'valley'", "'groups': 'valley'");

        assertMean(
                run(instance(
                        "distribution",
                        LINE,
                        TWO_PERIODS,
                        grouped,
                        uncertain("'what': 'group_loss', 'group': 'valley', 'chance': 0.5"))),
                "shortfall",
                5);
        assertMean(
                run(instance(
                        "distribution", LINE, TWO_PERIODS, grouped, uncertain("'what': 'link_loss', 'chance': 0.5"))),
                "shortfall",
                10 - 0.5 * 4 - 0.25 * 6);
    }

    @Test
    void rowsOfOneGroupStrikeInTheSameDraws() {
        StressResult result = run(instance(
                "distribution",
                LINE.replace("{'id': 'c'}", "{'id': 'c', 'groups': 'valley'}"),
                TWO_PERIODS,
                links("'groups': 'hills'", "'groups': 'valley'"),
                uncertain(
                        "'what': 'link_loss', 'group': 'valley', 'chance': 0.5",
                        "'what': 'demand', 'group': 'valley', 'low': 2, 'high': 2, 'chance': 0.5")));

        assertMean(result, "shortfall", 0.5 * 12);
        assertThat(shortChance(result, "c"))
                .as("apart, they would leave it short in three draws of four")
                .isCloseTo(0.5, within(0.02));
    }

    @Test
    void aLargerConvoyIsRobbedLessOften() {
        assertMean(
                run(instance(
                        "convoy",
                        LINE.replace("'capacity': 10", "'capacity': 5").replace("'count': 1", "'count': 2"),
                        "'settings': {'max_convoy': 3}",
                        links("'ransack': 0.6, 'convoy_ransack': 0.2", "'ransack': 0"))),
                "shortfall",
                0.4 * 10);
    }

    @Test
    void aRepairedRoadHoldsAndCarriesAllTheDemand() {
        StressResult result = run(instance(
                "recovery",
                LINE,
                links("'reliability': 0", "'reliability': 0.5"),
                uncertain("'what': 'demand', 'low': 1, 'high': 3")));

        assertMean(result, "unserved", 0.5 * 12);
        assertThat(shortChance(result, "b")).isZero();
    }

    @Test
    void aCentreServesWhoComesUpToItsCapacity() {
        String table =
                uncertain("'what': 'demand', 'low': 1, 'high': 2", "'what': 'site_loss', 'site': 'c', 'chance': 0.2");

        assertMean(run(instance("centres-cost", ONE_CENTRE, table)), "unserved", 0.2 * 15 + 0.8 * 1.25);
        assertMean(run(instance("centres-fewest", ONE_CENTRE, table)), "travel", 0.8 * 13.75);
        StressResult coverage = run(instance("centres-coverage", ONE_CENTRE, table));
        assertMean(coverage, "served", 0.8 * 13.75);
        assertThat(coverage.figures().get("served").worstTenth())
                .as("the worst are the lowest")
                .isZero();
    }

    @Test
    void aDriverStopsAtAFailedRoadAndMissesAClosedWindow() {
        assertMean(
                run(instance("delivery", LINE, SHAKY, uncertain("'what': 'vehicle_loss', 'chance': 0.1"))),
                "shortfall",
                10 - 0.9 * (0.9 * 4 + 0.72 * 6));
        assertMean(
                run(instance(
                        "delivery",
                        LINE,
                        SOUND,
                        uncertain("'what': 'travel_time', 'together': true, 'low': 1, 'high': 2"))),
                "shortfall",
                0.75 * 6);
    }

    @Test
    void aLateDriverPassesTheStopsThatNoLongerFitTheDay() {
        String shortDay =
                LINE.replace(", 'until_minute': 25", "").replace("'returns': false", "'day_starts': 0, 'day_ends': 40");

        // It would reach c at minute 20 times the factor.
        assertMean(
                run(instance(
                        "delivery",
                        shortDay,
                        SOUND,
                        "'goals': [{'goal': 'waiting', 'target': 0}]",
                        uncertain("'what': 'travel_time', 'together': true, 'low': 1, 'high': 3"))),
                "shortfall",
                0.5 * 6);
    }

    @Test
    void lateGoodsAreWaitedForAndLostOnesAllAlong() {
        String tables = LINE + ", 'settings': {'period_minutes': 60, 'periods': 4}";

        assertMean(
                run(instance("supply-chain", tables, SHAKY)),
                "waiting",
                4 * (0.9 * 1 + 0.1 * 4) + 6 * (0.72 * 2 + 0.28 * 4));
        assertMean(
                run(instance(
                        "supply-chain",
                        tables,
                        SOUND,
                        uncertain(
                                "'what': 'travel_time', 'from': 'a', 'to': 'b', 'low': 9, 'high': 9, 'chance': 0.5"))),
                "waiting",
                16 + 0.5 * 10);
    }

    @Test
    void whoDoesNotReachAShelterIsLeftBehind() {
        assertMean(
                run(instance(
                        "evacuation",
                        SHAKY,
                        """
                'sites': [{'id': 'a', 'role': 'area', 'people': 20}, {'id': 'b', 'role': 'meeting'}, {'id': 'c', 'role': 'shelter'}],
                'vehicles': [{'id': 'bus', 'seats': 10, 'count': 4}], 'goals': [{'goal': 'evacuation_time', 'ideal': 40}]""",
                        uncertain("'what': 'vehicle_loss', 'chance': 0.5"))),
                "left_behind",
                20 - 0.72 * 10 * (9.0 / 16 + 1.0 / 16));
    }

    @Test
    void aDrawSettlesTheScenario() {
        assertMean(run(instance("stock-coverage", ONE_STORM)), "coverage", 0.5 * 0.8 * 10);
        assertMean(run(instance("stock-two-echelon", ONE_STORM)), "cost", 10 + 0.5 * 0.2 * 50);
        assertMean(
                run(instance("stock-reliability", ONE_STORM, uncertain("'what': 'supply', 'low': 0.5, 'high': 1.5"))),
                "cost",
                10 + 0.5 * 50 * (1 - 0.8 * 0.875));
    }

    @Test
    void aDelayMovesAShipmentIntoAWorseBand() {
        assertMean(
                run(instance(
                        "stock-coverage",
                        ONE_STORM,
                        "'bands': [{'up_to_minutes': 90, 'weight': 3}, {'weight': 1}]",
                        uncertain("'what': 'travel_time', 'together': true, 'low': 1, 'high': 2"))),
                "coverage",
                0.5 * 0.8 * 10 * 2);
    }

    @Test
    void aRoundDropsUntilItsRoadFails() {
        assertMean(
                run(instance(
                        "last-mile",
                        LINE.replace("{'id': 'a'}", "{'id': 'a', 'role': 'source'}"),
                        SHAKY,
                        "'routes': [{'id': 'r', 'stops': 'b, c', 'minutes': 40}]")),
                "unserved",
                10 - 0.9 * 4 - 0.72 * 6);
    }

    @Test
    void replanningGoesRoundAFailedRoad() {
        String detour = links("'reliability': 0.5", "'reliability': 1")
                .replace("]", ", {'from': 'a', 'to': 'c', 'km': 9, 'minutes': 10}]");
        for (String model : List.of("distribution", "convoy", "delivery")) {
            StressResult result = replan(instance(model, LINE, TWO_PERIODS, detour));

            assertThat(result.figures().get("shortfall").most()).as(model).isZero();
            assertThat(result.figures().get("cost").most()).as(model).isEqualTo(model.equals("delivery") ? 10 : 20);
            assertThat(result.losses().get(0))
                    .as(model)
                    .containsEntry("name", "a - b")
                    .containsEntry("harm", 10.0)
                    .containsEntry("harm_after_replanning", 0.0);
        }
    }

    @Test
    void replanningCannotForeseeARobbery() {
        assertThat(replan(instance(
                                "distribution",
                                LINE,
                                TWO_PERIODS,
                                links("'ransack': 0.5", "'ransack': 0")
                                        .replace("]", ", {'from': 'a', 'to': 'c', 'km': 9, 'minutes': 10}]")))
                        .figures()
                        .get("shortfall")
                        .most())
                .isEqualTo(10);
    }

    @Test
    void replanningMakesNoOtherRepair() {
        StressResult result = replan(instance(
                "recovery",
                LINE,
                "'goals': [{'goal': 'time', 'ideal': 0, 'worst': 100}]",
                links("'damaged': true", "'reliability': 0.5")
                        .replace("]", ", {'from': 'a', 'to': 'c', 'minutes': 90, 'damaged': true}]")));

        assertThat(result.figures().get("unserved").most()).isEqualTo(6);
        assertThat(result.figures().get("cost")).extracting("least", "most").containsExactly(1.0, 1.0);
    }

    @Test
    void replanningSendsPeopleToTheCentresThatAreLeftAndOpensNoOther() {
        StressResult result = replan(instance(
                "centres-cost",
                """
                'sites': [{'id': 'p', 'role': 'centre', 'open_cost': 1}, {'id': 'q', 'role': 'centre', 'open_cost': 1}, {'id': 'spare', 'role': 'centre', 'open_cost': 5}, {'id': 's'}, {'id': 't'}],
                'links': [{'from': 'p', 'to': 's', 'km': 1}, {'from': 'spare', 'to': 's', 'km': 1}, {'from': 's', 'to': 't', 'km': 4}, {'from': 'q', 'to': 't', 'km': 1}],
                'demand': [{'site': 's', 'amount': 10}, {'site': 't', 'amount': 10}]""",
                uncertain("'what': 'site_loss', 'site': 'p', 'chance': 0.5")));

        assertThat(result.figures().get("unserved").most()).isZero();
        assertThat(result.figures().get("cost")).extracting("least", "most").containsExactly(2.0 + 20, 2.0 + 10 + 50);
    }

    @Test
    void replanningBuysNoMoreStock() {
        StressResult result = replan(instance(
                "stock-reliability",
                ONE_STORM.replace("'reliability': 0.8", "'reliability': 1"),
                uncertain("'what': 'supply', 'low': 0.5, 'high': 0.5")));

        assertThat(result.figures().get("cost")).extracting("least", "most").containsExactly(10.0, 10.0 + 5 * 5);
    }
}
