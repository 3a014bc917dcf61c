package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;

/** Replanning {@code distribution} and {@code supply-chain} from what really happened. */
class RecordsTest {
    private static final SolveOptions SEARCH = SolveOptions.defaults()
            .withMethod(Method.SEARCH)
            .withStepLimit(1500)
            .withTimeLimit(Duration.ofMinutes(3));

    /** Sites ten minutes apart on one road, with a yard off it. */
    private static final String ROAD =
            """
            {'model': 'distribution', 'name': 'road', 'settings': {'period_minutes': 10, 'periods': 12, 'kmh': 60},
             'sites': [{'id': 'port'}, {'id': 'mill'}, {'id': 'town'}, {'id': 'camp'}, {'id': 'yard'}],
             'links': [{'from': 'port', 'to': 'mill', 'km': 10}, {'from': 'mill', 'to': 'town', 'km': 10},
                       {'from': 'town', 'to': 'camp', 'km': 10}, {'from': 'mill', 'to': 'yard', 'km': 10}],
             'vehicles': [{'id': 'truck', 'capacity': 10, 'cost_per_km': 1}],
             'fleet': [{'site': 'yard', 'vehicle': 'truck', 'count': 1, 'name': 'Spare'}, {'site': 'port', 'vehicle': 'truck', 'count': 1, 'name': 'AB 1'}],
             'supply': [{'site': 'port', 'amount': 10}],
             'demand': [{'site': 'town', 'amount': 6}, {'site': 'camp', 'amount': 4}]}
            """;

    @TempDir
    Path folder;

    private static Instance road(String model, String records) {
        return Instance.parse(
                Fixtures.json(Fixtures.edit(
                        ROAD, "distribution", model, "'supply': ", "'records': [" + records + "], 'supply': ")),
                "road");
    }

    private Result replan(Instance instance, Result earlier, double now) {
        earlier.write(folder.resolve("earlier.json"));
        Result result = Planner.replan(
                        instance,
                        folder.resolve("earlier.json"),
                        Reading.defaults(),
                        OptionalDouble.of(now),
                        SEARCH,
                        progress -> {})
                .await();
        assertThat(Planner.check(instance, result).holds()).isTrue();
        return result;
    }

    private Result replan(String model, String records, double now) {
        return replan(road(model, records), Planner.solve(road(model, ""), SEARCH), now);
    }

    private static List<String> hops(Result result, String name) {
        return result.plan().get("itineraries").stream()
                .filter(hop -> name.equals(hop.get("name")))
                .map(hop -> ((Number) hop.get("depart")).intValue() + " " + hop.get("to") + " "
                        + ((Number) hop.get("load")).intValue())
                .toList();
    }

    private static double delivered(Result result) {
        return result.plan().get("deliveries").stream()
                .mapToDouble(row -> ((Number) row.get("amount")).doubleValue())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain"})
    void aVehicleHasTheNumberOfItsPlaceInTheFleetAndPassesJunctions(String model) {
        Result result = Planner.solve(road(model, ""), SEARCH);
        assertThat(hops(result, "AB 1")).containsExactly("0 mill 10", "10 town 10", "20 camp 4");
        assertThat(result.details()).contains("AB 1 (truck #2), starting at port");
        assertThat(result.details().lines()).noneMatch(line -> line.matches(" *10 +mill.*"));
        assertThat(result.summary()).doesNotContain("changes vehicle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain"})
    void theLoadOfABrokenVehicleGoesOnWithAnother(String model) {
        String records = "{'event': 'breakdown', 'minute': 5, 'vehicle': 'AB 1'}";
        Result result = replan(model, records, 30);
        assertThat(hops(result, "AB 1")).containsExactly("0 mill 10");
        assertThat(hops(result, "Spare")).containsExactly("30 mill 0", "40 town 10", "50 camp 4");
        assertThat(result.details()).contains("(change of vehicle)");
        assertThat(result.summary()).contains("Cargo changes vehicle 1 time", "delivery");
        assertThat(replan(road(model, records), result, 45).plan().get("itineraries"))
                .isEqualTo(result.plan().get("itineraries"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain"})
    void aVehicleGoesOnFromWhereItReallyIs(String model) {
        Result result = replan(model, "{'event': 'position', 'minute': 30, 'vehicle': 'truck 2', 'site': 'yard'}", 30);
        assertThat(hops(result, "AB 1")).startsWith("0 mill 10", "10 yard 10", "30 mill 10");
        assertThat(delivered(result)).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain"})
    void whatWasNotDroppedStaysOnBoard(String model) {
        Result result =
                replan(model, "{'event': 'drop', 'minute': 20, 'vehicle': 'AB 1', 'site': 'town', 'amount': 1}", 30);
        assertThat(hops(result, "AB 1")).containsExactly("0 mill 10", "10 town 10", "20 camp 9", "30 town 5");
        assertThat(delivered(result)).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain"})
    void aLostRoadAndANewNeedChangeWhatIsLeft(String model) {
        Result result = replan(
                model,
                "{'event': 'road_lost', 'minute': 5, 'from': 'camp', 'to': 'town'}, {'event': 'need', 'minute': 5, 'site': 'town', 'amount': 3}",
                10);
        assertThat(delivered(result)).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain"})
    void recordsThatCannotBeTrueAreAllReported(String model) {
        assertThatThrownBy(() -> replan(
                        model,
                        "{'event': 'breakdown', 'minute': 5, 'vehicle': 'ZZ 9'}, {'event': 'drop', 'minute': 20, 'vehicle': 'AB 1', 'site': 'town', 'amount': 7}, "
                                + "{'event': 'need', 'minute': 5, 'site': 'camp', 'amount': -5}",
                        30))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("ZZ 9", "more than the 6", "1 more than the site needs");
    }

    @Test
    void roundingThatSlowsTheJourneysIsPointedOut() {
        assertThat(road("distribution", "").warnings()).isEmpty();
        assertThat(Instance.parse(Fixtures.json(Fixtures.edit(ROAD, "'kmh': 60", "'kmh': 120")), "road")
                        .warnings()
                        .toString())
                .contains("adds 100% to the journeys");
    }
}
