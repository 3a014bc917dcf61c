package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.planner.api.SmallCases.STEPS;
import static org.reliefplan.planner.api.SmallCases.instance;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frontiers by limits, the comparison of Liberatore et al., and the measures of ESUPS. */
@Execution(ExecutionMode.CONCURRENT)
class LiteratureStudiesTest {
    private static final SolveOptions PROVING = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(3));

    /** Each disaster needs 10 or 30 buckets. The far depot has 16 and the near one 4. */
    private static final String DEPOTS =
            """
            'sites': [{'id': 'far', 'role': 'warehouse'}, {'id': 'near', 'role': 'warehouse'}, {'id': 'town'}],
            'links': [{'from': 'far', 'to': 'town', 'minutes': 300, 'cost': 10, 'one_way': true}, {'from': 'near', 'to': 'town', 'minutes': 60, 'cost': 2, 'one_way': true}],
            'items': [{'id': 'bucket', 'people_per_unit': 2.5}],
            'disasters': [{'id': 'flood', 'site': 'town', 'people': 25}, {'id': 'storm', 'site': 'town', 'people': 75}],
            'stock': [{'site': 'far', 'amount': 16, 'least': 0}, {'site': 'near', 'amount': 4}]""";

    /** Repairing a-c is cheapest. Repairing b-c too gives a quicker and safer way. */
    private static final String REPAIRS =
            """
            'sites': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], 'supply': [{'site': 'a', 'amount': 1}], 'demand': [{'site': 'c', 'amount': 5}],
            'links': [{'from': 'a', 'to': 'c', 'minutes': 30, 'ransack': 0.19, 'damaged': true}, {'from': 'a', 'to': 'b', 'minutes': 10},
                      {'from': 'b', 'to': 'c', 'minutes': 10, 'ransack': 0.1, 'damaged': true, 'repair_cost': 2}],
            'goals': [{'goal': 'time'}, {'goal': 'security'}]""";

    @ParameterizedTest
    @CsvSource({
        "chain-small, waiting cost equity",
        "centres-cost-small, cost unserved mean_km",
        "centres-fewest-small, centres unserved mean_km",
        "centres-coverage-small, centres served mean_km",
        "stock-coverage-small, cost coverage",
        "stock-two-echelon-small, spending expected_unmet",
        "stock-reliability-small, spending expected_unmet"
    })
    void noPointOfAFrontierBeatsAnotherAndEachHoldsForTheInstance(String name, String goals) {
        Instance instance = Instance.load(Path.of("..", "data", name + ".json"));

        FrontierResult frontier = Frontier.of(instance)
                .withPoints(4)
                .start(STEPS.withStepLimit(10), soFar -> {})
                .await();

        assertThat(frontier.goals()).containsExactly(goals.split(" ", -1));
        assertThat(frontier.complete()).isTrue();
        assertThat(frontier.results()).hasSizeBetween(3, 4).allMatch(point -> Planner.check(instance, point)
                .holds());
        ToDoubleBiFunction<Result, String> badness = (point, goal) ->
                (goal.matches("served|coverage") ? -1 : 1) * point.measures().get(goal);
        for (Result point : frontier.results()) {
            assertThat(frontier.results())
                    .filteredOn(other -> frontier.goals().stream()
                            .allMatch(goal -> badness.applyAsDouble(other, goal) <= badness.applyAsDouble(point, goal)))
                    .hasSize(1);
        }
    }

    @Test
    void aGapIsOverTheCoordinatedValueInTheModelsOwnTerms() {
        SequentialComparison comparison = SequentialComparison.startWithOwnPayoff(
                        instance("recovery", REPAIRS), STEPS, progress -> {})
                .await();

        assertThat(comparison.gaps().get("time")).isEqualTo((30 - 20) / 20.0);
        assertThat(comparison.gaps().get("security"))
                .as("ln 0.81 is twice ln 0.9")
                .isCloseTo(1, within(1e-6));
        assertThat(comparison.meanGap()).isCloseTo(0.75, within(1e-6));
        assertThat(comparison.toJson())
                .as("the repaired network's own scales")
                .contains("\"time\": {\"ideal\": 30, \"worst\": 30");
    }

    @Test
    void theTableOverBudgetsShowsWhereCoordinationStartsToPay() {
        BudgetComparison table = BudgetComparison.start(
                        instance("recovery", REPAIRS), "0..2", true, STEPS, budget -> {})
                .await();

        assertThat(table.rows())
                .extracting("budget", "served", "time")
                .containsExactly(tuple(0.0, 0.0, 0.0), tuple(1.0, 5.0, 0.0), tuple(2.0, 5.0, 0.5));
    }

    @Test
    void restockGivesTheMeasuresOfEsups() {
        StockComparison comparison = StockComparison.start(instance("stock-reliability", DEPOTS), PROVING)
                .await();

        // Today 4 and 6 go to the flood, and 4 and 16 to the storm.
        assertThat(comparison.measuresToday())
                .containsEntry("demand_met_share", 0.75)
                .containsEntry("disasters_fully_met_share", 0.5);
        assertThat(comparison.measuresToday().get("mean_hours_to_respond"))
                .isCloseTo((8 * 1 + 22 * 5) / 30.0, within(1e-9));
        assertThat(comparison.measuresBestPlaced())
                .containsEntry("mean_hours_to_respond", 1.0)
                .containsEntry("mean_cost_to_respond", 2.0);
        assertThat(comparison.balance().getAsDouble()).isCloseTo((8 * 2 + 22 * 10) / 60.0, within(1e-9));
        assertThat(comparison.transfers())
                .extracting("from", "to", "amount")
                .containsExactly(tuple("far", "near", 16.0));
        // One more at the near depot replaces a far one in the flood, and is one more in the storm.
        assertThat(comparison.unitValues())
                .extracting("site", "more_met", "cost_change", "hours_change")
                .containsExactly(
                        tuple("near", 0.5, 0.5 * (2 - 10) + 0.5 * 2, 0.5 * (1 - 5) + 0.5 * 1),
                        tuple("far", 0.5, 5.0, 2.5));
    }

    @ParameterizedTest
    @CsvSource({
        "stock-reliability, SEARCH",
        "stock-reliability, EXACT",
        "stock-coverage, SEARCH",
        "stock-two-echelon, SEARCH",
        "stock-two-echelon, EXACT"
    })
    void aDepotKeepsItsLeastStock(String model, Method method) {
        String tables = DEPOTS.replace("'amount': 16, 'least': 0", "'amount': 2, 'least': 5")
                .replace("'amount': 4", "'amount': 18")
                .replace("{'id': 'town'}", "{'id': 'town'}, {'id': 'hub', 'role': 'hub'}")
                .replace("'to': 'town'", "'to': 'hub'")
                .replace("'links': [", "'links': [{'from': 'hub', 'to': 'town', 'minutes': 0, 'cost': 0}, ");

        StockComparison comparison = StockComparison.start(
                        instance(model, tables), method == Method.SEARCH ? STEPS : PROVING.withMethod(method))
                .await();

        assertThat(comparison.bestPlaced().warnings()).isEmpty();
        assertThat(comparison.bestPlaced().plan().get("stock"))
                .extracting("site", "amount")
                .as("one warehouse feeds a hub, so there it must hold all")
                .isEqualTo(
                        model.equals("stock-two-echelon")
                                ? List.of(tuple("far", 20.0))
                                : List.of(tuple("far", 5.0), tuple("near", 15.0)));
    }

    @Test
    void leastStocksAboveTheTotalAreAFault() {
        assertThatThrownBy(() -> instance("stock-reliability", DEPOTS.replace("'least': 0", "'least': 21")))
                .hasMessageContainingAll("row 1", "column least", "past the 20");
    }
}
