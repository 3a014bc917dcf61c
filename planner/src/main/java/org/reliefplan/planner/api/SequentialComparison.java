package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.reliefplan.domain.model.Report;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.recovery.Sequential;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.solve.Solvers;

/** What is lost by choosing repairs for reconnection alone, and planning the deliveries over them afterwards. */
public final class SequentialComparison {
    private final Sequential study;
    private final Method method;

    private SequentialComparison(Sequential study, Method method) {
        this.study = study;
        this.method = method;
    }

    /**
     * Starts the three solves, which share the time limit.
     *
     * @throws BadInputException unless the instance is of the {@code recovery} model and some goal counts
     */
    public static Solving<SequentialComparison> start(
            Instance instance, SolveOptions options, Consumer<Progress> listener) {
        return start(instance, false, options, listener);
    }

    /**
     * The same as Liberatore et al. (2014) have it: the network with the sequential repairs gets its own payoff table, and its own compromise.
     *
     * @throws BadInputException as {@link #start} does
     */
    public static Solving<SequentialComparison> startWithOwnPayoff(
            Instance instance, SolveOptions options, Consumer<Progress> listener) {
        return start(instance, true, options, listener);
    }

    private static Solving<SequentialComparison> start(
            Instance instance, boolean ownPayoff, SolveOptions options, Consumer<Progress> listener) {
        BadInputException.run(() -> {
            Sequential.requireFit(instance.data());
        });
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(options.settingsFor(instance.data()))) {
                double seconds = options.timeLimit().minus(options.timeSpent()).toMillis() / 1e3;
                return new SequentialComparison(
                        Sequential.of(
                                instance.data(),
                                ownPayoff,
                                solvers,
                                cancellation,
                                seconds,
                                snapshot -> listener.accept(new Progress(snapshot, options.method()))),
                        options.method());
            }
        });
    }

    public boolean hasPlans() {
        return study.hasPlans();
    }

    public Result coordinated() {
        return new Result(study.coordinated(), method);
    }

    /** By criterion: how much worse the sequential plan is, as a share of the larger of the two values. */
    public Map<String, Double> losses() {
        return study.losses();
    }

    public double meanLoss() {
        return Sequential.mean(losses());
    }

    /** By criterion: the difference over the coordinated plan's absolute value, positive where that plan is the better. Security and reliability count in logarithms. */
    public Map<String, Double> gaps() {
        return study.gaps();
    }

    public double meanGap() {
        return Sequential.mean(gaps());
    }

    public String summary() {
        return PlainText.of(study.sections());
    }

    public String toJson() {
        return Json.pretty(study.json(method.toString()));
    }

    /**
     * Writes the JSON whole or not at all.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        BadInputException.run(() -> OutputFile.write(file, toJson()));
    }

    List<Report.Section> sections() {
        return study.sections();
    }
}
