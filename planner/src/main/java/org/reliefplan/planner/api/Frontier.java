package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.sheets.Dialect;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Tracer;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.solve.Settings;

/** The efficient plans of an instance: those that no other beats on every goal. Immutable. */
public final class Frontier {
    private final Dataset data;
    private final List<String> goals;
    private final int points;
    private final Optional<Audit> given;

    private final Runner runner;
    private final Optional<Path> folder;

    private Frontier(
            Dataset data, List<String> goals, int points, Optional<Audit> given, Runner runner, Optional<Path> folder) {
        this.runner = runner;
        this.folder = folder;
        this.data = data;
        this.goals = List.copyOf(goals);
        this.points = points;
        this.given = given;
    }

    /** Up to 20 points, over the goals that the instance counts. */
    public static Frontier of(Instance instance) {
        return new Frontier(instance.data(), List.of(), 20, Optional.empty(), Runner.local(), Optional.empty());
    }

    /** The goals that can be traded against each other; none if the model has no frontier. */
    public static List<String> goalsOf(Instance instance) {
        return Tracer.axesOf(instance.data()).stream().map(Axis::name).toList();
    }

    /**
     * Finds out now whether it can be started.
     *
     * @throws BadInputException if the model has no goals, or these goals or this number of points will not do
     */
    public void requirePossible() {
        BadInputException.translating(() -> new Tracer(data, goals, points));
    }

    public Frontier on(Runner other) {
        return new Frontier(data, goals, points, given, other, folder);
    }

    /** Keeps the finished solves there until all are, and goes on from a frontier that was stopped there. */
    public Frontier keptIn(Path other) {
        return new Frontier(data, goals, points, given, runner, Optional.of(other));
    }

    public Frontier withGoals(List<String> names) {
        return new Frontier(data, names, points, given, runner, folder);
    }

    public Frontier withPoints(int count) {
        return new Frontier(data, goals, count, given, runner, folder);
    }

    /**
     * Places a plan beside the frontier. It may break rules.
     *
     * @throws BadInputException if it cannot be read
     */
    public Frontier against(Path plan) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(plan.toString());
            Map<String, Object> result = new LinkedHashMap<>(ResultFiles.read(plan, Dialect.UNKNOWN, faults));
            result.remove("levels");
            return new Frontier(data, goals, points, Optional.of(Audit.of(data, result, faults)), runner, folder);
        });
    }

    /**
     * Starts to solve. The time limit is for each solve. Cancelling keeps the points found.
     *
     * @param listener gets the frontier so far after each solve
     * @throws BadInputException if the model has no goals, or these goals or this number of points will not do
     */
    public Solving<FrontierResult> start(SolveOptions options, Consumer<FrontierResult> listener) {
        Settings settings = options.settingsFor(data);
        Tracer tracer = BadInputException.translating(() -> new Tracer(data, goals, points));
        return new Solving<>(cancellation -> JobList.resuming(
                folder,
                runner,
                cancellation,
                each -> new FrontierResult(
                        tracer.run(
                                settings,
                                each,
                                cancellation,
                                options.timeLimit().toMillis() / 1e3,
                                given,
                                table -> listener.accept(new FrontierResult(table, options.method()))),
                        options.method())));
    }
}
