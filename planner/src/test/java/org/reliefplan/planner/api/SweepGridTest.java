package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.planner.api.SmallCases.LINE;
import static org.reliefplan.planner.api.SmallCases.STEPS;
import static org.reliefplan.planner.api.SmallCases.TWO_PERIODS;
import static org.reliefplan.planner.api.SmallCases.instance;
import static org.reliefplan.planner.api.SmallCases.links;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class SweepGridTest {
    private static final Instance TRUCK =
            instance("distribution", LINE, TWO_PERIODS, links("'one_way': true", "'one_way': true"));

    @TempDir
    Path folder;

    private static Runner failing(int failed) {
        return (jobs, cancelled, finished) -> Runner.local()
                .run(
                        jobs,
                        cancelled,
                        (answer, job) -> finished.accept(
                                job == failed ? JobList.failure("the worker caught fire") : answer, job));
    }

    @Test
    void eachPairOfValuesIsSolvedAndItsPlanIsKept() {
        SweepGridResult result = SweepGrid.of(TRUCK, "capacity=50%,100%", "periods=1,2")
                .keptIn(folder)
                .start(STEPS, done -> {})
                .await();

        assertThat(result.points())
                .extracting("capacity", "periods", "shortfall")
                .containsExactly(
                        tuple(0.5, 1.0, 6.0), tuple(0.5, 2.0, 5.0), tuple(1.0, 1.0, 6.0), tuple(1.0, 2.0, 0.0));
        assertThat(Planner.check(
                                Instance.load(folder.resolve("plans/000002.json")),
                                folder.resolve("plans/000002.result.json"))
                        .holds())
                .isTrue();
        assertThat(result.summary()).contains("shortfall, by capacity (down) and periods (across)");
    }

    @Test
    void theSpreadIsOverGeneratedInstancesAndSeeds() {
        SweepGridResult result = SweepGrid.of(SmallCases.shaky("centres-cost", 9), "demand=100%")
                .withGenerated(2, "12")
                .withSeeds(2)
                .start(STEPS.withSeed(5).withStepLimit(5), done -> {})
                .await();

        assertThat(result.runs())
                .extracting("instance", "seed")
                .containsExactly(tuple(1, 5L), tuple(1, 6L), tuple(2, 5L), tuple(2, 6L));
        double[] costs = result.runs().stream()
                .mapToDouble(run -> (Double) run.get("cost"))
                .sorted()
                .toArray();
        double mean = DoubleStream.of(costs).sum() / 4;
        Map<String, Object> point = result.points().get(0);
        assertThat(point).containsEntry("cost_min", costs[0]).containsEntry("cost_max", costs[3]);
        assertThat((Double) point.get("cost")).isCloseTo(mean, within(1e-6));
        assertThat((Double) point.get("cost_sd"))
                .isPositive()
                .isCloseTo(
                        Math.sqrt(DoubleStream.of(costs)
                                        .map(cost -> (cost - mean) * (cost - mean))
                                        .sum()
                                / 3),
                        within(1e-6));
    }

    @Test
    void aPointWithAFailedRunHasNoMeanUntilThatRunIsMade() {
        SweepGrid sweep = SweepGrid.of(TRUCK, "periods=1,2").withSeeds(2).keptIn(folder);

        SweepGridResult flawed = sweep.on(failing(1)).start(STEPS, done -> {}).await();

        assertThat(flawed.points().get(0)).containsEntry("status", "failed 1/2").doesNotContainKey("shortfall");
        assertThat(flawed.points().get(1)).containsEntry("shortfall", 0.0);
        assertThat(flawed.summary()).contains("FAILED: 1 run", "caught fire");
        assertThat(sweep.on(failing(1)).start(STEPS, done -> {}).await().complete())
                .as("only one job is left to run")
                .isTrue();
    }

    @Test
    void aPlainSweepAndAFrontierShowTheirFailuresToo() {
        SweepResult sweep = Sweep.of(TRUCK, "periods=1,2")
                .on(failing(0))
                .start(STEPS, soFar -> {})
                .await();
        FrontierResult frontier = Frontier.of(TRUCK)
                .withPoints(3)
                .on(failing(1))
                .start(STEPS, soFar -> {})
                .await();

        assertThat(sweep.failures()).containsOnlyKeys("1");
        assertThat(sweep.toCsv()).contains("1,failed");
        assertThat(frontier.complete()).isFalse();
        assertThat(frontier.summary()).contains("FAILED: the solve for best time");
    }

    @Test
    void aWorkerThatThrowsAnswersWithAFailure() {
        Runner garbling = (jobs, cancelled, finished) -> {
            try (JobList.Worker worker = jobs.worker()) {
                finished.accept(
                        worker.answer(jobs.job(0).replace("periods=1", "periods=-1"), cancelled)
                                .orElseThrow(),
                        0);
                finished.accept(worker.answer(jobs.job(1), cancelled).orElseThrow(), 1);
            }
        };

        SweepResult sweep = Sweep.of(TRUCK, "periods=1,2")
                .on(garbling)
                .start(STEPS, soFar -> {})
                .await();

        assertThat(sweep.failures().get("1")).contains("periods");
        assertThat(sweep.results()).containsOnlyKeys("2");
    }

    @Test
    void whatCannotBeSweptIsRefusedBeforeAnySolve() {
        assertThatThrownBy(() -> SweepGrid.of(TRUCK, "demand=1", "demand=2")).hasMessageContaining("varied twice");
        assertThatThrownBy(() -> SweepGrid.of(TRUCK, "demand=1", "supply=1", "fleet=1"))
                .hasMessageContaining("one thing or two");
        assertThatThrownBy(() -> SweepGrid.of(TRUCK, "demand=1..400", "supply=1..400"))
                .hasMessageContaining("the limit is 100,000");
        assertThatThrownBy(() -> SweepGrid.of(TRUCK, "demand=1").withSeeds(0)).hasMessageContaining("--seeds");
    }
}
