package org.reliefplan.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Stress;

/** Measures what Spark adds to each job, on a master and two workers on loopback. It is run by hand; see docs/clusters.md. */
public final class SparkOverhead {
    private static final int DRAWS_IN_A_JOB = 100;
    private static final int JOBS = 2000;

    private SparkOverhead() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("reliefplan-overhead");
        Instance instance = Instance.load(Path.of("../data/convoy-small.json"));
        Stress stress = Stress.of(
                instance,
                Planner.solve(
                        instance,
                        SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(50)));
        try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("spark"), 2, 1)) {
            long start = System.nanoTime();
            try (Runner spark = Runner.on(cluster.address())) {
                stress.withDraws(2 * DRAWS_IN_A_JOB)
                        .on(spark)
                        .start(folder.resolve("first"), done -> {})
                        .await();
                System.out.printf("from connecting to the first answers: %.1f s%n", (System.nanoTime() - start) / 1e9);
                for (int round = 0; round < 3; round++) {
                    System.out.printf(
                            "%d jobs: %.1f s here, %.1f s on Spark%n",
                            JOBS, seconds(stress, Runner.local(), folder), seconds(stress, spark, folder));
                }
            }
        } finally {
            ProgramFiles.remove(folder);
        }
    }

    private static double seconds(Stress stress, Runner runner, Path folder) {
        long start = System.nanoTime();
        stress.withDraws(JOBS * DRAWS_IN_A_JOB)
                .on(runner)
                .start(folder.resolve("timed"), done -> {})
                .await();
        return (System.nanoTime() - start) / 1e9;
    }
}
