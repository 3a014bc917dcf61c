package org.reliefplan.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.Bench;
import org.reliefplan.planner.api.BenchResult;
import org.reliefplan.planner.api.Frontier;
import org.reliefplan.planner.api.FrontierResult;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Status;
import org.reliefplan.planner.api.Stress;
import org.reliefplan.planner.api.StressResult;
import org.reliefplan.planner.api.Sweep;
import org.reliefplan.planner.api.SweepGrid;
import org.reliefplan.planner.api.SweepGridResult;
import org.reliefplan.planner.api.SweepResult;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(300)
class SparkRunnerTest {
    private static final SolveOptions STEPS =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(60).withTimeLimit(Duration.ofMinutes(3));

    @TempDir
    static Path folder;

    private static LoopbackCluster cluster;
    private static Runner spark;

    @BeforeAll
    static void start() throws Exception {
        System.setProperty("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        cluster = new LoopbackCluster(folder.resolve("spark"), 2, 1);
        spark = Runner.on(cluster.address());
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(spark).ifPresent(Runner::close);
        Optional.ofNullable(cluster).ifPresent(LoopbackCluster::close);
    }

    private static Instance example(String name) {
        return Instance.load(Path.of("../data", name + ".json"));
    }

    private static List<Map<String, Object>> withoutTimes(List<Map<String, Object>> runs) {
        runs.forEach(run -> run.remove("seconds"));
        return runs;
    }

    @Test
    @Order(1)
    void aStressTestGivesTheSameDrawsAsHere() throws IOException {
        Instance instance = example("delivery-three-days");
        Stress stress = Stress.of(instance, Planner.solve(instance, STEPS))
                .withDraws(1050)
                .withSeed(7);

        StressResult there =
                stress.on(spark).start(folder.resolve("there"), done -> {}).await();
        StressResult here = stress.start(folder.resolve("here"), done -> {}).await();

        assertThat(there.complete()).isTrue();
        assertThat(there.toJson()).isEqualTo(here.toJson());
        assertThat(Files.readString(folder.resolve("there/draws.csv")))
                .isEqualTo(Files.readString(folder.resolve("here/draws.csv")));
    }

    @Test
    @Order(2)
    void aFrontierHasTheSamePointsAsHere() {
        Frontier frontier = Frontier.of(example("centres-cost-small")).withPoints(4);

        FrontierResult there = frontier.on(spark).start(STEPS, soFar -> {}).await();

        assertThat(there.results()).hasSize(4);
        assertThat(there.toCsv())
                .isEqualTo(frontier.start(STEPS, soFar -> {}).await().toCsv());
    }

    @Test
    @Order(3)
    void aWorkerProvesWithTheProgramThatItWasSent() {
        SweepResult result = Sweep.of(example("centres-fewest-small"), "min_open=6")
                .on(spark)
                .start(
                        SolveOptions.defaults().withMethod(Method.EXACT).withTimeLimit(Duration.ofMinutes(3)),
                        soFar -> {})
                .await();

        assertThat(result.results().get("6").status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    @Order(4)
    void aBenchmarkBringsItsRunsBack() throws IOException {
        Path xml = Files.writeString(
                folder.resolve("one.xml"),
                """
          <plannerBenchmark><solverBenchmark><name>short</name>
            <solver><termination><moveCountLimit>20</moveCountLimit></termination></solver>
          </solverBenchmark></plannerBenchmark>""");

        BenchResult result = Bench.of(xml)
                .withInstances(List.of(Path.of("../data/centres-fewest-small.json")))
                .withTimeLimit(Duration.ofMinutes(3))
                .withSeeds(2)
                .on(spark)
                .start(folder.resolve("bench"), line -> {})
                .await();

        assertThat(result.summary())
                .contains("centres-fewest-small", "short", "feasible")
                .doesNotContain("failed");
        assertThat(folder.resolve("bench/runs")).isDirectoryContaining("glob:**.short.2.*.result.json");
    }

    @Test
    @Order(5)
    void aLostWorkerCostsNoResult() {
        SweepGrid sweep = SweepGrid.of(example("dispatch-small"), "demand=100%,150%", "fleet=50%,100%")
                .withSeeds(4);
        List<Integer> told = new ArrayList<>();
        Process victim = cluster.workers.get(0);
        assertThat(victim.descendants()).as("its executor").isNotEmpty();

        SweepGridResult there = sweep.on(spark)
                .start(STEPS, done -> {
                    told.add(done);
                    if (done == 4) {
                        LoopbackCluster.kill(victim);
                    }
                })
                .await();

        assertThat(victim.isAlive()).isFalse();
        assertThat(told)
                .as("each job is answered once")
                .isEqualTo(IntStream.rangeClosed(1, 16).boxed().toList());
        assertThat(there.complete()).isTrue();
        assertThat(withoutTimes(there.runs()))
                .isEqualTo(withoutTimes(sweep.start(STEPS, done -> {}).await().runs()));
    }

    @Test
    void aMasterThatDoesNotAnswerIsBadInput() throws IOException {
        String nobody = "spark://127.0.0.1:" + LoopbackCluster.freePort();

        assertThatThrownBy(() -> Runner.on(nobody))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(nobody)
                .hasMessageContaining("does not answer");
        assertThatThrownBy(() -> Runner.on("head:7077"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("write it like spark://head:7077");
    }
}
