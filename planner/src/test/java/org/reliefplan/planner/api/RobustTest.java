package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.planner.api.SmallCases.LINE;
import static org.reliefplan.planner.api.SmallCases.STEPS;
import static org.reliefplan.planner.api.SmallCases.TWO_PERIODS;
import static org.reliefplan.planner.api.SmallCases.instance;
import static org.reliefplan.planner.api.SmallCases.links;
import static org.reliefplan.planner.api.SmallCases.shaky;
import static org.reliefplan.planner.api.SmallCases.uncertain;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.jobs.JobFields;

@Execution(ExecutionMode.CONCURRENT)
class RobustTest {
    private static final SolveOptions BRIEF = STEPS.withStepLimit(10);
    /** The short way starts with a road that fails half the time. */
    private static final String DETOUR = links("'reliability': 0.5", "'reliability': 1")
            .replace("]", ", {'from': 'a', 'to': 'c', 'km': 9, 'minutes': 10}]");

    @TempDir
    Path folder;

    private static Result robust(Instance instance, double premium, SolveOptions options) {
        Result result =
                Planner.startRobust(instance, premium, options, progress -> {}).await();
        assertThat(Planner.check(instance, result).holds()).isTrue();
        return result;
    }

    private static Result robust(Instance instance) {
        return robust(instance, Double.POSITIVE_INFINITY, BRIEF);
    }

    private static double stated(Result result, int level, String column) {
        Map<String, Object> comparison = JobFields.object(Json.parse(result.toJson(), ""), "robust");
        return JobFields.number(
                        JobFields.object(JobFields.list(comparison, "levels").get(level)), column)
                .doubleValue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "convoy", "delivery", "recovery"})
    void itTakesTheLongSafeWay(String model) {
        String goals =
                model.equals("recovery") ? "'goals': [{'goal': 'time', 'ideal': 0, 'worst': 100}]" : "'goals': []";
        Result result = robust(instance(model, LINE, TWO_PERIODS, DETOUR, goals));

        assertThat(stated(result, 0, "plain_mean")).isGreaterThan(1.5);
        assertThat(stated(result, 0, "robust_mean")).isZero();
        assertThat(result.summary())
                .contains("fresh draws", "When nothing goes wrong", "Nothing is proven about how well");
    }

    @ParameterizedTest
    @ValueSource(strings = {"centres-cost", "centres-fewest", "centres-coverage"})
    void itOpensTheSaferCentre(String model) {
        Result result = robust(instance(
                model,
                """
                'settings': {'max_open': 1}, 'sites': [{'id': 'near', 'role': 'centre'}, {'id': 'far', 'role': 'centre'}, {'id': 't'}],
                'links': [{'from': 'near', 'to': 't', 'km': 1}, {'from': 'far', 'to': 't', 'km': 3}], 'demand': [{'site': 't', 'amount': 10}]""",
                uncertain("'what': 'site_loss', 'site': 'near', 'chance': 0.3")));

        assertThat(result.plan().get("openings")).extracting("site").containsExactly("far");
        assertThat(stated(result, 0, "gain")).isCloseTo(3, within(0.8));
    }

    @Test
    void itsBoundsAreThoseOfThePlannedLevels() {
        Result result = robust(
                instance("distribution", LINE, TWO_PERIODS, DETOUR),
                Double.POSITIVE_INFINITY,
                SolveOptions.defaults().withStepLimit(10).withTimeLimit(Duration.ofMinutes(3)));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.levels().get(2).value()).isEqualTo(20);
        assertThat(result.levels().get(2).bound()).hasValue(4);
    }

    @Test
    void itKeepsThePlainPlanWhereTheSafeOneCostsTooMuch() {
        Result result = robust(instance("distribution", LINE, TWO_PERIODS, DETOUR), 1, BRIEF);

        assertThat(result.levels().get(2).value()).isEqualTo(4);
        assertThat(result.summary()).contains("this is the plain plan");
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "delivery", "recovery", "centres-cost", "centres-coverage"})
    void aStressTestConfirmsWhatItStates(String model) {
        Instance instance = shaky(model, 2);
        Result result = robust(instance);

        StressResult again = Stress.of(instance, result)
                .withDraws(500)
                .start(folder, done -> {})
                .await();

        assertThat(again.figures().get(result.levels().get(0).name()).mean())
                .isCloseTo(stated(result, 0, "robust_mean"), within(1e-6));
        assertThat(stated(result, 0, "gain")).isNotNegative();
    }

    @Test
    void otherModelsAndCertainInstancesAreRefused() {
        assertThatThrownBy(() -> robust(shaky("last-mile", 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not last-mile");
        assertThatThrownBy(() -> robust(instance("distribution", LINE, TWO_PERIODS, DETOUR.replace("0.5", "1"))))
                .hasMessageContaining("nothing in it is uncertain");
    }
}
