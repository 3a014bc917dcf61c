package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.jobs.SolveJob;
import org.reliefplan.planner.jobs.SolveJobs;
import org.reliefplan.planner.study.SweepPlan;
import org.reliefplan.planner.study.SweepRuns;

/**
 * A sweep over two things at once, or one whose points are each solved several times. Immutable.
 *
 * <pre>{@code
 * SweepGridResult result = SweepGrid.of(instance, "demand=50%..150%:50%", "fleet=50%,100%").withSeeds(5).start(options, done -> {}).await();
 * }</pre>
 */
public final class SweepGrid {
    private final List<String> vary;
    private final SweepPlan plan;
    private final Runner runner;
    private final Optional<Path> folder;

    private SweepGrid(List<String> vary, SweepPlan plan, Runner runner, Optional<Path> folder) {
        this.vary = vary;
        this.plan = plan;
        this.runner = runner;
        this.folder = folder;
    }

    /**
     * Takes one or two of {@code NAME=VALUES}, as {@link Sweep#of} does.
     *
     * @throws BadInputException if a name is unknown, some point is invalid, or there are more than 100,000 solves
     */
    public static SweepGrid of(Instance instance, String... vary) {
        return new SweepGrid(
                List.of(vary),
                BadInputException.translating(() -> SweepPlan.of(instance.data(), List.of(vary), 1, "", 1)),
                Runner.local(),
                Optional.empty());
    }

    /** Solves each point with so many seeds, from that of the options up. */
    public SweepGrid withSeeds(int count) {
        return with(count, plan.size(), plan.instances());
    }

    /**
     * Solves each point on so many generated instances of the model, with the seeds 1 and up, in place of the given one.
     *
     * @param size as the command {@code generate} takes it; empty for as many sites as the given instance has
     */
    public SweepGrid withGenerated(int count, String size) {
        return with(
                plan.seeds(),
                size.isEmpty()
                        ? String.valueOf(Math.max(
                                Generator.LEAST_SITES,
                                plan.base().rows(Catalog.SITES).size()))
                        : size,
                count);
    }

    private SweepGrid with(int seeds, String size, int instances) {
        return new SweepGrid(
                vary,
                BadInputException.translating(() -> SweepPlan.of(plan.base(), vary, seeds, size, instances)),
                runner,
                folder);
    }

    public SweepGrid on(Runner other) {
        return new SweepGrid(vary, plan, other, folder);
    }

    /** Writes each run's instance and result under {@code plans} there as it ends, and goes on from a sweep that was stopped there. */
    public SweepGrid keptIn(Path other) {
        return new SweepGrid(vary, plan, runner, Optional.of(other));
    }

    public List<String> names() {
        return plan.names();
    }

    public int solves() {
        return plan.runs();
    }

    /**
     * Starts to solve. The time limit is for each run. Cancelling keeps the finished ones.
     *
     * @param listener gets the number of runs that have ended, one call at a time
     */
    public Solving<SweepGridResult> start(SolveOptions options, IntConsumer listener) {
        SolveJobs jobs = new SolveJobs(plan.base(), options.settingsFor(plan.base()));
        IntFunction<SolveJob> job = run -> plan.job(run, options.timeLimit().toMillis() / 1e3);
        SweepRuns runs = new SweepRuns(plan, options.seed());
        return new Solving<>(cancellation -> JobList.resuming(folder, runner, cancellation, each -> {
            jobs.run(
                    plan.runs(),
                    job,
                    each,
                    cancellation,
                    (run, outcome) -> {
                        folder.ifPresent(
                                study -> keep(study.resolve("plans"), run, new Result(outcome, options.method())));
                        runs.solved(run, outcome);
                        listener.accept(runs.ended());
                    },
                    (run, why) -> {
                        runs.failed(run, why);
                        listener.accept(runs.ended());
                    });
            return new SweepGridResult(runs, options.method());
        }));
    }

    private void keep(Path plans, int run, Result result) {
        OutputFile.createFolder(plans);
        InstanceFiles.write(
                plans.resolve(SweepPlan.fileStem(run) + ".json"),
                plan.job(run, 0).applyTo(plan.base()));
        result.write(plans.resolve(SweepPlan.fileStem(run) + ".result.json"));
    }
}
