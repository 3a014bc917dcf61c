package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.domain.Fixtures;

class ReplanningTest {
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withMethod(Method.EXACT).withTimeLimit(Duration.ofMinutes(3));
    private static final SolveOptions SEARCH = EXACT.withMethod(Method.SEARCH).withStepLimit(3000);

    @TempDir
    Path folder;

    private Path file(String name, String singleQuoted, String... edits) throws IOException {
        return Files.writeString(folder.resolve(name), Fixtures.json(Fixtures.edit(singleQuoted, edits)));
    }

    private Instance pinned(String instance, String pins) throws IOException {
        return Instance.load(file("pinned.json", instance, "'supply'", "'pins': [" + pins + "], 'supply'"));
    }

    private Result replan(Instance instance, OptionalDouble now) throws IOException {
        return Planner.replan(
                        instance,
                        file("earlier.json", "{'plan': " + Fixtures.VALLEY_PLAN + "}"),
                        Reading.defaults(),
                        now,
                        EXACT,
                        progress -> {})
                .await();
    }

    @Test
    void aForbiddenMoveIsNotMade() throws IOException {
        Instance instance =
                pinned(Fixtures.VALLEY, "{'pin': 'forbid', 'decision': 'move', 'from': 'hub', 'to': 'village'}");
        for (SolveOptions options : List.of(SEARCH, EXACT)) {
            Result result = Planner.solve(instance, options);
            assertThat(result.measures()).containsEntry("delivered", 4.0);
            assertThat(Planner.check(instance, result).holds()).isTrue();
        }
        assertThat(Planner.check(instance, file("old.json", "{'plan': " + Fixtures.VALLEY_PLAN + "}"))
                        .holds())
                .isFalse();
    }

    @Test
    void aForcedMoveIsMade() throws IOException {
        Instance instance = pinned(
                Fixtures.VALLEY,
                "{'pin': 'force', 'decision': 'move', 'vehicle': 'jeep', 'from': 'hub', 'to': 'port', 'minute': 0}");
        for (SolveOptions options : List.of(SEARCH, EXACT)) {
            assertThat(Planner.solve(instance, options).plan().get("moves"))
                    .anySatisfy(move ->
                            assertThat(move).containsEntry("vehicle", "jeep").containsEntry("to", "port"));
        }
    }

    @Test
    void repairsFollowTheirPins() throws IOException {
        String road = "'decision': 'repair', 'from': 'port', 'to': 'town'}";
        for (SolveOptions options : List.of(SEARCH, EXACT)) {
            assertThat(Planner.solve(pinned(Fixtures.DELTA, "{'pin': 'forbid', " + road), options)
                            .plan()
                            .get("repairs"))
                    .isEmpty();
            assertThat(Planner.solve(pinned(Fixtures.DELTA, "{'pin': 'force', " + road), options)
                            .plan()
                            .get("repairs"))
                    .hasSize(1);
        }
        Result dear = Planner.solve(
                pinned(Fixtures.DELTA, "{'pin': 'force', 'decision': 'repair', 'from': 'farm', 'to': 'isle'}"), EXACT);
        assertThat(dear.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(dear.conflicts())
                .extracting(conflict -> conflict.get("table"))
                .contains("pins");
        assertThatThrownBy(() -> pinned(Fixtures.DELTA, "{'pin': 'forbid', " + road + ", {'pin': 'force', " + road))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pins");
    }

    @Test
    void aPlanThatIsStillBestIsKept() throws IOException {
        assertThat(replan(Instance.load(file("valley.json", Fixtures.VALLEY)), OptionalDouble.empty())
                        .summary())
                .contains("The earlier plan stays as it is.");
    }

    @Test
    void aRoadThatClosesLaterLeavesThePastValid() throws IOException {
        Instance closed = Instance.load(file(
                "closed.json",
                Fixtures.VALLEY,
                "'km': 10,",
                "'km': 10, 'closed': true,",
                "'km': 20,",
                "'km': 20, 'closed': true,"));
        Result result = replan(closed, OptionalDouble.of(10));
        assertThat(result.plan().get("moves").get(0))
                .containsEntry("from", "port")
                .containsEntry("load", 6.0);
        assertThat(result.measures()).containsEntry("delivered", 4.0);
        assertThat(result.summary()).contains("Changes to the earlier plan", "village");
        assertThat(Planner.check(closed, result).holds()).isTrue();
        assertThat(replan(closed, OptionalDouble.empty()).measures()).containsEntry("delivered", 0.0);
    }

    @Test
    void aClosureNeverBarsAnotherLinkBetweenTheSameSites() throws IOException {
        String road = "{'from': 'port', 'to': 'hub', 'km': 10,";
        String back = "{'from': 'hub', 'to': 'port', 'km': 12, 'kmh': 60";
        String closedOneWay = Fixtures.edit(
                Fixtures.VALLEY, road, back + ", 'one_way': true}, " + road + " 'closed': true, 'one_way': true,");
        Instance pinnedBack = pinned(
                closedOneWay, "{'pin': 'force', 'decision': 'move', 'vehicle': 'truck', 'from': 'hub', 'to': 'port'}");
        assertThat(replan(pinnedBack, OptionalDouble.of(10)).plan().get("moves"))
                .anySatisfy(move -> assertThat(move).containsEntry("to", "port"));
        Instance beside = Instance.load(
                file("beside.json", Fixtures.VALLEY, road, road + " 'kmh': 60, 'closed': true}, " + road));
        Result result = replan(beside, OptionalDouble.of(10));
        assertThat(Planner.check(beside, result).holds()).isTrue();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void explainsWhoGoesShortAndWhatWouldHelp() throws IOException {
        Instance instance =
                Instance.load(file("delta.json", Fixtures.DELTA, "'repair_budget': 2", "'repair_budget': 1"));
        Map<String, List<Map<String, Object>>> tables = Explanation.start(
                        instance,
                        file("plan.json", "{'plan': " + Fixtures.DELTA_PLAN + "}"),
                        Reading.defaults(),
                        EXACT,
                        trial -> {})
                .await()
                .tables();
        assertThat(tables.get("unserved")).singleElement().satisfies(row -> assertThat(row)
                .containsEntry("site", "isle")
                .containsEntry("gets_more_with", "one more repair"));
        assertThat(tables.get("binding").toString()).contains("repair_budget");
        assertThat(tables.get("gains").get(0))
                .containsEntry("level", "unserved")
                .containsEntry("to", 0.0)
                .containsEntry("figure", "proven");
    }
}
