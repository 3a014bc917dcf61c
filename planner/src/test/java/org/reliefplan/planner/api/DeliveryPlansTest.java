package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.delivery.Ridge;

/** What a dispatcher gets from {@code delivery}, on the first day and the next. */
class DeliveryPlansTest {
    private static final SolveOptions SEARCH =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(500).withTimeLimit(Duration.ofMinutes(3));

    @TempDir
    Path folder;

    private static Instance ridge(String... edits) {
        return Instance.parse(Fixtures.json(Fixtures.edit(Ridge.INSTANCE, edits)), "ridge");
    }

    private Result replan(String records, double now) throws IOException {
        Instance instance = ridge("'supply'", "'records': [" + records + "], 'supply'");
        Path earlier = Files.writeString(folder.resolve("earlier.json"), Fixtures.json("{'plan': " + Ridge.PLAN + "}"));
        Result result = Planner.replan(
                        instance, earlier, Reading.defaults(), OptionalDouble.of(now), SEARCH, progress -> {})
                .await();
        assertThat(Planner.check(instance, result).holds()).isTrue();
        return result;
    }

    private static double dropped(Result result, int number) {
        return result.plan().get("drops").stream()
                .filter(drop -> drop.get("number").equals(number))
                .mapToDouble(drop -> ((Number) drop.get("amount")).doubleValue())
                .sum();
    }

    @Test
    void aSheetHasTheNameTheDateTheClockAndTheUnit() throws IOException {
        Result result = Planner.solve(ridge(), SEARCH);
        assertThat(result.levels().get(2).value()).isEqualTo(650);
        assertThat(result.details()).contains("AB 1", "4 Jan 2027", "06:20", "North camp", "4 bags of rice");
        result.write(folder.resolve("plan.gpx"));
        assertThat(Files.readString(folder.resolve("plan.gpx"))).contains("<name>AB 1", "lat=\"0.25\" lon=\"0.5\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'day_ends': 1080 | 'day_ends': 600 | day",
                "'amount': 4} | 'amount': 4, 'until_minute': 450} | window",
                "'to': 'camp', 'km': 60 | 'to': 'camp', 'km': 60, 'closed': true | road"
            })
    void aNeedThatNoVehicleCanMeetIsNamedAndTheRestIsPlanned(String old, String edited, String cause) {
        Result result = Planner.solve(ridge(old, edited), SEARCH);
        assertThat(result.levels().get(0).value()).isEqualTo(4);
        assertThat(result.summary().lines().filter(line -> line.contains("North camp")))
                .anyMatch(line -> line.contains(cause));
    }

    @Test
    void whatWasNotDroppedStaysOnBoardAndIsDroppedLater() throws IOException {
        Result result = replan("{'event': 'drop', 'minute': 500, 'vehicle': 'AB 1', 'site': 'camp', 'amount': 1}", 620);
        assertThat(result.levels().get(0).value()).isZero();
        assertThat(dropped(result, 1)).isEqualTo(3);
        assertThat(result.plan().get("loads")).isEmpty();
    }

    @Test
    void anotherVehicleTakesOverFromOneThatBrokeDown() throws IOException {
        Result result = replan("{'event': 'breakdown', 'minute': 515, 'vehicle': 'AB 1'}", 530);
        assertThat(dropped(result, 1)).isZero();
        assertThat(dropped(result, 2)).isEqualTo(2);
    }

    @Test
    void aLostRoadAndANewNeedChangeWhatIsLeft() throws IOException {
        Result result = replan(
                "{'event': 'road_lost', 'minute': 400, 'from': 'fork', 'to': 'village'}, {'event': 'need', 'minute': 400, 'site': 'camp', 'amount': 1}",
                410);
        assertThat(result.levels().get(0).value()).isEqualTo(2);
        assertThat(dropped(result, 1)).isEqualTo(5);
    }

    @Test
    void withNothingRecordedNoDayChanges() throws IOException {
        assertThat(replan("", 400).summary()).contains("The earlier plan stays as it is.");
    }
}
