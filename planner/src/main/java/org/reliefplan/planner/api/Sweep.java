package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.jobs.SolveJob;
import org.reliefplan.planner.jobs.SolveJobs;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.study.SweepTable;
import org.reliefplan.planner.study.Variation;

/** An instance with one thing varied over some values. Every point is validated before any is solved. */
public final class Sweep {
    private final Dataset base;
    private final Variation variation;

    private final Runner runner;
    private final Optional<Path> folder;

    private Sweep(Dataset base, Variation variation, Runner runner, Optional<Path> folder) {
        this.runner = runner;
        this.folder = folder;
        this.base = base;
        this.variation = variation;
    }

    /**
     * Takes {@code NAME=VALUES}, as in {@code repair_budget=0..12}, {@code time.weight=0,1,5} or {@code speed=20%..100%:20%}.
     *
     * @throws BadInputException if the name is unknown, or some value makes the instance invalid
     */
    public static Sweep of(Instance instance, String vary) {
        return BadInputException.translating(() ->
                new Sweep(instance.data(), Variation.of(instance.data(), vary), Runner.local(), Optional.empty()));
    }

    /** What can be varied in this instance. */
    public static List<String> namesIn(Instance instance) {
        return Knob.allOf(instance.data()).keySet().stream().sorted().toList();
    }

    public Sweep on(Runner other) {
        return new Sweep(base, variation, other, folder);
    }

    /** Keeps the finished points there until all are, and goes on from a sweep that was stopped there. */
    public Sweep keptIn(Path other) {
        return new Sweep(base, variation, runner, Optional.of(other));
    }

    public String name() {
        return variation.name();
    }

    public List<String> values() {
        return variation.values();
    }

    /**
     * Starts to solve the points. The time limit is for each point. Cancelling keeps the finished ones.
     *
     * @param listener gets the points finished so far each time that there is one more, one call at a time
     */
    public Solving<SweepResult> start(SolveOptions options, Consumer<SweepResult> listener) {
        Settings settings = options.settingsFor(base);
        NavigableMap<Integer, Outcome> outcomes = new TreeMap<>();
        NavigableMap<Integer, String> failures = new TreeMap<>();
        Supplier<SweepResult> soFar = () -> new SweepResult(
                base, new SweepTable(variation, new TreeMap<>(outcomes), new TreeMap<>(failures)), options.method());
        return new Solving<>(cancellation -> JobList.resuming(folder, runner, cancellation, each -> {
            new SolveJobs(base, settings)
                    .run(
                            values().size(),
                            point -> SolveJob.turning(
                                    List.of(name() + "=" + values().get(point)),
                                    options.timeLimit().toMillis() / 1e3),
                            each,
                            cancellation,
                            (point, outcome) -> {
                                outcomes.put(point, outcome);
                                listener.accept(soFar.get());
                            },
                            failures::put);
            return soFar.get();
        }));
    }
}
