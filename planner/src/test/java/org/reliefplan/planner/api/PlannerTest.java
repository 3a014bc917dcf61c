package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;

class PlannerTest {
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));
    private static final SolveOptions QUICK = PATIENT.withMethod(Method.SEARCH).withStepLimit(400);

    private static Instance valley(String... edits) {
        return Instance.parse(Fixtures.json(Fixtures.edit(Fixtures.VALLEY, edits)), "valley.json");
    }

    private static Instance example(String name) {
        return Instance.load(Path.of("..", "data", name + ".json"));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodFindsThePlanThatChangesVehicle(Method method) {
        Result result = Planner.solve(valley(), method == Method.SEARCH ? QUICK : PATIENT.withMethod(method));
        assertThat(result.levels()).extracting(Level::value).containsExactly(0.0, 4.07, 108.0);
        assertThat(result.status()).isEqualTo(method == Method.SEARCH ? Status.FEASIBLE : Status.OPTIMAL);
        assertThat(result.levels().get(2).bound().isPresent()).isEqualTo(method != Method.SEARCH);
        assertThat(result.warnings()).isEmpty();
        assertThat(Planner.check(valley(), result).holds()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"luzon-dispatch", "convoy-large"})
    void aSeedAndAStepLimitGiveTheSamePlan(String name) {
        Result first = Planner.solve(example(name), QUICK.withSeed(5));
        assertThat(Planner.solve(example(name), QUICK.withSeed(5)).plan()).isEqualTo(first.plan());
        assertThat(Planner.solve(example(name), QUICK.withSeed(6)).plan()).isNotEqualTo(first.plan());
    }

    @Test
    void localSearchImprovesOnTheConstruction() {
        double constructed = Planner.solve(example("dispatch-large"), QUICK.withStepLimit(1))
                .measures()
                .get("cost");
        assertThat(Planner.solve(example("dispatch-large"), QUICK.withStepLimit(1500))
                        .measures()
                        .get("cost"))
                .isLessThan(0.95 * constructed);
    }

    @Test
    void cancellingEndsWithTheBestPlanSoFar() throws Exception {
        CompletableFuture<Progress> first = new CompletableFuture<>();
        Instance instance = example("dispatch-large");
        Solving<Result> solving = Planner.start(instance, PATIENT, first::complete);
        Result early = first.get(2, TimeUnit.MINUTES).result();
        solving.cancel();
        Result result = solving.await();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Planner.check(instance, early).holds()).isTrue();
        assertThat(Planner.check(instance, result).holds()).isTrue();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aBlankHorizonIsEstimatedLengthenedAndRecorded() {
        Instance open = valley("'periods': 8, ", "");
        Result result = Planner.solve(open, QUICK);
        assertThat(result.toJson()).contains("\"periods\": 5,");
        assertThat(Planner.check(open, result).holds()).isTrue();

        Result twoTrips = Planner.solve(valley("'periods': 8, ", "", "'amount': 6", "'amount': 8"), QUICK);
        assertThat(twoTrips.levels().get(0).value()).isZero();
        assertThat(twoTrips.summary()).contains("lengthened");
    }

    @Test
    void aSiteThatNoRoadReachesIsNamedAndTheRestIsPlanned() {
        Result result = Planner.solve(valley("'closed_to': ['truck']", "'closed': true"), PATIENT);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.summary()).contains("Delivered 4 of 8", "No open road leads from any supply to: village.");
    }

    @Test
    void anInstanceWithNothingToDoHasAnEmptyPlan() {
        for (String model : List.of("'distribution'", "'convoy'")) {
            for (String[] edit : new String[][] {
                {"'count': 1", "'count': 0"},
                {"'amount': 6", "'amount': 0"},
                {"'amount': 4", "'amount': 0"},
                {"'budget': 1000", "'budget': 0"}
            }) {
                Result result =
                        Planner.solve(valley("'distribution'", model, edit[0], edit[1]), QUICK.withStepLimit(30));
                assertThat(result.plan().get("moves")).isEmpty();
                assertThat(result.warnings()).isEmpty();
            }
        }
    }

    @Test
    void aVeryLongHorizonWithNoTimeGoalFitsInMemory() throws IOException {
        String text = Files.readString(Path.of("..", "data", "dispatch-large.json"))
                .replaceFirst("\"periods\": ?90", "\"periods\": 20000")
                .replace("\"goals\"", "\"notes\"");
        Result result = Planner.solve(Instance.parse(text, "long.json"), QUICK.withStepLimit(60));
        assertThat(text).contains("20000");
        assertThat(result.levels().get(0).value()).isZero();
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void badInputCarriesItsPlace() {
        InputFault fault = catchThrowableOfType(BadInputException.class, () -> valley("'amount': 6", "'amount': -6"))
                .faults()
                .get(0);
        assertThat(List.of(fault.file(), fault.table(), fault.row(), fault.column(), fault.value()))
                .containsExactly("valley.json", "supply", 1, "amount", "-6");
    }
}
