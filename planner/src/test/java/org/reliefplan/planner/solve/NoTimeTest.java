package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;

/** A solve whose time is gone before it starts stands for one on a slow or busy machine. */
class NoTimeTest {
    @TempDir
    Path folder;

    private static Outcome solve(Dataset data, Deadline cancellation, double seconds) {
        try (Solvers solvers = new Solvers(new Settings(true, false, 0, 300, false, List.of()))) {
            return new Solve(data, solvers, cancellation, seconds, 0).run(snapshot -> {});
        }
    }

    @Test
    void theHorizonDoesNotDependOnTheTime() {
        Dataset camps = InstanceFiles.read(Fixtures.hardInput("two-camps.json", folder), new Faults("two-camps.json"));
        Outcome hurried = solve(camps, Deadline.never(), 0);
        assertThat(hurried.prepared().recorded())
                .isEqualTo(solve(camps, Deadline.never(), 120).prepared().recorded());
        assertThat(hurried.standings().get(0).value()).isZero();
    }

    static Stream<String> models() {
        return Models.ALL.stream().map(Model::word);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theConstructionGetsItsTime(String model) {
        Dataset data = Models.generate(model, "small", 1);
        SolutionPool<?> idle = new SolutionPool<>(Models.read(data));
        assertThat(solve(data, Deadline.never(), 0).standings().get(0).value())
                .isNotEqualTo(Standing.of(idle, idle.best().levels()).get(0).value());
    }

    @ParameterizedTest
    @MethodSource("models")
    void aStopBeforeAnyPlanIsCalledThat(String model) {
        Outcome stopped =
                solve(Models.generate(model, "small", 1), Deadline.never().orWhen(() -> true), 120);
        assertThat(stopped.status()).isEqualTo("no-plan");
        assertThat(stopped.whyNoPlan()).contains("was stopped");
    }

    @ParameterizedTest
    @CsvSource({"recovery,time,security", "evacuation,cost,evacuation_time"})
    void anIdealIsAValueThatAPlanHas(String model, String goal, String other) {
        Dataset data = Models.generate(model, "small", 1)
                .withTable("goals", List.of(Dataset.row("goal", goal), Dataset.row("goal", other)));
        try (Solvers solvers = new Solvers(
                new Settings(false, true, 0, SearchBudget.NO_STEP_LIMIT, false, List.of()), List.of("no-such-java"))) {
            Map<?, ?> scales = (Map<?, ?>) new Solve(data, solvers, Deadline.never(), 0, 0)
                    .run(snapshot -> {})
                    .prepared()
                    .recorded()
                    .get("scales");
            assertThat((Double) ((Map<?, ?>) scales.get(goal)).get("ideal")).isPositive();
        }
    }

    @Test
    void aHorizonBeyondTheLimitIsRefused() {
        Dataset fine = Fixtures.data(
                Fixtures.edit(Fixtures.VALLEY, "'period_minutes': 10, 'periods': 8", "'period_minutes': 0.0001"));
        assertThatThrownBy(() -> solve(fine, Deadline.never(), 120))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContaining("period_minutes")
                .hasMessageContaining("20,000");
    }
}
