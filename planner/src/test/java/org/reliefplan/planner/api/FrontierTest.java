package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.evacuation.Riverside;

class FrontierTest {
    private static final SolveOptions SEARCH =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(300).withTimeLimit(Duration.ofMinutes(5));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "flood-small, evacuation_time, cost",
        "dispatch-small, time, cost",
        "convoy-small, equity, cost",
        "luzon-repairs, time, worst_ransack"
    })
    void noPointDominatesAnotherAndEachIsAResultOfTheInstance(String name, String first, String second) {
        Instance instance = Instance.load(Path.of("..", "data", name + ".json"));
        List<Result> points = Frontier.of(instance)
                .withGoals(List.of(first, second))
                .withPoints(4)
                .start(SEARCH, soFar -> {})
                .await()
                .results();
        assertThat(points).isNotEmpty().allMatch(point -> Planner.check(instance, point)
                .holds());
        assertThat(points.size() > 1 || name.equals("luzon-repairs")).isTrue();
        for (int i = 1; i < points.size(); i++) {
            assertThat(points.get(i).measures().get(first))
                    .isGreaterThan(points.get(i - 1).measures().get(first));
            assertThat(points.get(i).measures().get(second))
                    .isLessThan(points.get(i - 1).measures().get(second));
        }
    }

    @Test
    void givesAsManyPlansAsWereAskedForThoughThereAreMoreGoals() {
        assertThat(Frontier.of(Instance.load(Path.of("..", "data", "dispatch-small.json")))
                        .withPoints(3)
                        .start(SEARCH, soFar -> {})
                        .await()
                        .results())
                .hasSize(3);
    }

    @Test
    void aGivenPlanIsPlacedBesideTheFrontier() throws IOException {
        Path wasteful = Files.writeString(
                folder.resolve("plan.json"),
                Fixtures.json("{'plan': " + Fixtures.edit(Riverside.PLAN, "'count': 1}", "'count': 5}") + "}"));
        FrontierResult frontier = Frontier.of(Instance.parse(Fixtures.json(Riverside.INSTANCE), "riverside"))
                .against(wasteful)
                .start(SEARCH, soFar -> {})
                .await();
        assertThat(frontier.summary()).contains("It breaks 1 rule", "max_vehicles_per_leg", "These points dominate it");
        assertThat(frontier.toJson())
                .contains(
                        "{\"point\": 1, \"left_behind\": 0, \"evacuation_time\": 0, \"supply_time\": 36, \"cost\": 320}");
    }

    @Test
    void blankIdealsAreFoundAndRecordedForCheck() {
        Instance instance =
                Instance.parse(Fixtures.json(Fixtures.edit(Riverside.INSTANCE, "'ideal': 21, ", "")), "riverside");
        Result result = Planner.solve(
                instance, SolveOptions.defaults().withMethod(Method.EXACT).withTimeLimit(Duration.ofMinutes(2)));
        assertThat(result.toJson()).contains("\"evacuation_time\": {\"ideal\": 42, \"proven\": true}");
        assertThat(Planner.check(instance, result).holds()).isTrue();
    }

    @Test
    void aModelWithoutGoalsIsRefused() {
        assertThatThrownBy(() -> Frontier.of(Instance.load(Path.of("..", "data", "last-mile-small.json")))
                        .start(SEARCH, soFar -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no goals");
    }
}
