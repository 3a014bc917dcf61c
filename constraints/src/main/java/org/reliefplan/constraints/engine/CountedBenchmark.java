package org.reliefplan.constraints.engine;

import ai.timefold.solver.benchmark.api.PlannerBenchmark;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.SubSingleBenchmarkRunner;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Gives Timefold's benchmarker the counts of solves that ran in other processes, for its move and score speeds. */
public final class CountedBenchmark {
    private CountedBenchmark() {}

    /** Makes one run at a time, and asks for the effort straight after each. */
    public static PlannerBenchmark of(PlannerBenchmarkConfig config, Supplier<SearchEffort> ofLastRun) {
        DefaultPlannerBenchmark built =
                (DefaultPlannerBenchmark) PlannerBenchmarkFactory.create(config).buildPlannerBenchmark();
        ExecutorService runs = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
            @Override
            protected <T> RunnableFuture<T> newTaskFor(Callable<T> run) {
                return super.newTaskFor(() -> {
                    T ended = run.call();
                    if (ended instanceof SubSingleBenchmarkRunner<?> runner) {
                        SearchEffort effort = ofLastRun.get();
                        SubSingleBenchmarkResult result = runner.getSubSingleBenchmarkResult();
                        // The report divides by the least speed, so a run with no search is given one a second.
                        long least = 1 + result.getTimeMillisSpent() / 1000;
                        result.setMoveEvaluationCount(Math.max(least, effort.moves()));
                        result.setScoreCalculationCount(Math.max(least, effort.scores()));
                    }
                    return ended;
                });
            }
        };
        return new DefaultPlannerBenchmark(
                built.getPlannerBenchmarkResult(),
                built.getBenchmarkDirectory(),
                Executors.newSingleThreadExecutor(),
                runs,
                built.getBenchmarkReport());
    }
}
