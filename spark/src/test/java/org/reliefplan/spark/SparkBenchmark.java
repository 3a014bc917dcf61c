package org.reliefplan.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Stress;
import org.reliefplan.planner.api.SweepGrid;
import org.reliefplan.planner.api.SweepGridResult;

/** What Spark adds to each job. Its name keeps it out of the tests; docs/clusters.md says how to run it. */
class SparkBenchmark {
    private static final int JOBS = 2000;
    private static final int DRAWS_IN_A_JOB = 100;
    private static final int ROUNDS = 3;

    /** The jobs are as short as can be, so that the overhead stands out. */
    private static final SolveOptions ONE_STEP =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(1).withTimeLimit(Duration.ofMinutes(1));

    @Test
    void twoWorkersOfOneCoreAgainstTwoLocalCores(@TempDir Path folder) throws Exception {
        Instance instance = Instance.load(Path.of("../data/convoy-small.json"));
        Stress stress = Stress.of(instance, Planner.solve(instance, ONE_STEP));
        SweepGrid sweep =
                SweepGrid.of(instance, "demand=100%,150%", "fleet=100%,150%").withSeeds(JOBS / 4);
        try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("spark"), 2, 1)) {
            long start = System.nanoTime();
            try (Runner spark = Runner.on(cluster.address())) {
                draw(stress.on(spark), 2, folder);
                System.out.printf(Locale.ROOT, "From connecting to the first answers: %.1f s%n", secondsSince(start));
                compare("jobs of draws", spark, runner -> draw(stress.on(runner), JOBS, folder));
                compare("solves", spark, runner -> solve(sweep.on(runner)));
            }
        }
    }

    private static void draw(Stress stress, int jobs, Path folder) {
        assertThat(stress.withDraws(jobs * DRAWS_IN_A_JOB)
                        .start(folder.resolve("stress"), done -> {})
                        .await()
                        .complete())
                .isTrue();
    }

    private static void solve(SweepGrid sweep) {
        SweepGridResult result = sweep.start(ONE_STEP, done -> {}).await();
        assertThat(result.runs()).hasSize(JOBS);
        assertThat(result.failed()).isZero();
    }

    private static void compare(String jobs, Runner spark, Consumer<Runner> study) {
        for (int round = 0; round < ROUNDS; round++) {
            System.out.printf(
                    Locale.ROOT,
                    "%d %s: %.1f s here, %.1f s on Spark%n",
                    JOBS,
                    jobs,
                    seconds(study, Runner.local()),
                    seconds(study, spark));
        }
    }

    private static double seconds(Consumer<Runner> study, Runner runner) {
        long start = System.nanoTime();
        study.accept(runner);
        return secondsSince(start);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
