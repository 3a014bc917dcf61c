package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.supplychain.Relay;

class StudiesTest {
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));
    private static final SolveOptions QUICK = PATIENT.withMethod(Method.SEARCH).withStepLimit(300);

    @TempDir
    Path folder;

    private static Instance instance(String text, String... edits) {
        return Instance.parse(Fixtures.json(Fixtures.edit(text, edits)), "test.json");
    }

    private static Instance unscaled() {
        return instance(Fixtures.DELTA, "'goals'", "'notes'");
    }

    private static SweepResult sweep(Instance instance, String vary, SolveOptions options) {
        return Sweep.of(instance, vary).start(options, soFar -> {}).await();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void thePayoffTableGivesTheScalesAndSaysWhetherTheyAreProven(Method method) {
        Instance instance = instance(
                Fixtures.DELTA,
                "'goals'",
                "'notes'",
                "'minutes': 40, 'ransack': 0.3",
                "'minutes': 40, 'ransack': 0.05");
        Result result = Planner.solve(instance, method == Method.SEARCH ? QUICK : PATIENT.withMethod(method));
        assertThat(result.toJson())
                .contains(
                        "\"time\": {\"ideal\": 15, \"worst\": 40, \"proven\": " + (method != Method.SEARCH) + "}",
                        "\"reliability\": {\"ideal\": 1, \"worst\": 0.8,");
        assertThat(result.status()).isEqualTo(method == Method.SEARCH ? Status.FEASIBLE : Status.OPTIMAL);
        assertThat(result.summary()).contains("Payoff table");
        assertThat(Planner.check(instance, result).levels())
                .extracting(Level::value)
                .containsExactly(5.0, 0.2, 0.2, 1.0);
    }

    @Test
    void aPlanWithNoScalesIsCheckedAsFarAsItCanBe() throws IOException {
        Verdict verdict = Planner.check(
                unscaled(),
                Files.writeString(folder.resolve("plan.json"), Fixtures.json("{'plan': " + Fixtures.DELTA_PLAN + "}")));
        assertThat(verdict.holds()).isTrue();
        assertThat(verdict.levels()).extracting(Level::name).containsExactly("unserved", "cost");
        assertThat(verdict.warnings())
                .anyMatch(warning -> warning.message().contains("chebyshev and l1 cannot be worked out"));
    }

    @Test
    void aSweepOverTheBudgetSaysWhenMoreBuysNothing() throws IOException {
        SweepResult result = sweep(unscaled(), "repair_budget=0..6", PATIENT.withMethod(Method.EXACT));
        assertThat(result.results().values())
                .extracting(point -> point.measures().get("served"))
                .containsExactly(30.0, 30.0, 30.0, 35.0, 35.0, 35.0, 35.0);
        assertThat(result.summary()).contains("From a budget of 4 on, more repairs buy nothing.");
        assertThat(result.toCsv())
                .startsWith("repair_budget,status,seconds,unserved,unserved_bound,unserved_gap,")
                .contains("time_ideal,time_worst")
                .hasLineCount(8);

        result.write(folder, result.results().keySet());
        assertThat(Planner.check(Instance.load(folder.resolve("004-3.json")), folder.resolve("004-3.result.json"))
                        .holds())
                .isTrue();
    }

    @Test
    void aSweepScalesColumnsAndSetsGoals() {
        Instance valley = instance(Fixtures.VALLEY);
        assertThat(sweep(valley, "speed=100%,200%", QUICK).results().values())
                .extracting(point -> point.measures().get("time"))
                .containsExactly(40.0, 20.0);
        assertThat(sweep(valley, "supply=0.5..1:0.5", QUICK).results().values())
                .extracting(point -> point.measures().get("delivered"))
                .containsExactly(3.0, 6.0);
        assertThat(sweep(valley, "time.weight=0,2", QUICK).results().values())
                .extracting(point -> point.levels().get(1).value())
                .containsExactly(2.07, 4.07);
        assertThat(sweep(valley, "fleet=50%", QUICK).results().get("50%").summary())
                .contains("of 1 vehicle used");
    }

    @Test
    void aCancelledSweepKeepsItsFinishedPoints() {
        CompletableFuture<Solving<SweepResult>> running = new CompletableFuture<>();
        running.complete(Sweep.of(instance(Fixtures.VALLEY), "budget=1..900")
                .start(QUICK, soFar -> running.join().cancel()));
        SweepResult result = running.join().await();
        assertThat(result.complete()).isFalse();
        assertThat(result.results()).isNotEmpty();
        assertThat(result.summary()).contains("Interrupted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "budgt=1,2|did you mean \"budget\"?",
                "budget|write it as NAME=VALUES",
                "budget=0-12|cannot read \"0-12\"",
                "budget=-1,5|with -1, test.json: settings, budget, value -1: must be 0 or more",
                "budget=0..1000000|more than 1000 values",
                "demand=much|is not a factor",
                "speed=0|must be above 0",
                "links.minutes=2|the instance has no minutes in links to scale"
            })
    void aBadSweepIsRefusedBeforeAnythingIsSolved(String vary, String message) {
        assertThatThrownBy(() -> Sweep.of(instance(Fixtures.VALLEY), vary))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void repairsForReconnectionAloneLoseTime() {
        SequentialComparison comparison = SequentialComparison.start(instance(Fixtures.DELTA), PATIENT, progress -> {})
                .await();
        assertThat(comparison.losses().get("time")).isCloseTo(30 / 45.0, within(1e-9));
        assertThat(comparison.meanLoss()).isCloseTo((30 / 45.0 + 0.2 / 0.3) / 3, within(1e-9));
        assertThat(comparison.summary()).contains("Coordinated repairs: port - town.", "Sequential repairs: none.");
        assertThatThrownBy(() -> SequentialComparison.start(instance(Fixtures.VALLEY), PATIENT, progress -> {}))
                .hasMessageContaining("needs a recovery instance");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "staging.max_open=0,1",
                "handling=50%,100%",
                "fleet=0%,100%",
                "capacity=20%,100%",
                "speed=50%,100%",
                "supply=50%,100%",
                "demand=200%,100%",
                "urgency=2,1",
                "food.urgency=2,1",
                "period_minutes=60,30"
            })
    void aSupplyChainWaitsLongerAtTheFirstValue(String vary) {
        List<Double> waiting = sweep(
                        instance(Relay.INSTANCE, "'equity'", "'notes'", "'yard', 'vehicle'", "'east', 'vehicle'"),
                        vary,
                        QUICK)
                .results()
                .values()
                .stream()
                .map(point -> point.levels().get(0).value())
                .toList();
        assertThat(waiting.get(0)).isGreaterThan(waiting.get(1));
    }
}
