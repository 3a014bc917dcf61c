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
import org.reliefplan.planner.frontier.TradeOffs;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solvers;

/** The efficient plans of an instance whose model has goals: those that no other beats on every goal. Immutable. */
public final class Frontier {
    private final Dataset data;
    private final List<String> goals;
    private final int points;
    private final Optional<Audit> given;

    private Frontier(Dataset data, List<String> goals, int points, Optional<Audit> given) {
        this.data = data;
        this.goals = List.copyOf(goals);
        this.points = points;
        this.given = given;
    }

    /** Up to 20 points, over the goals that the instance counts. */
    public static Frontier of(Instance instance) {
        return new Frontier(instance.data(), List.of(), 20, Optional.empty());
    }

    /** The goals that can be traded against each other; none if the model has no frontier. */
    public static List<String> goalsOf(Instance instance) {
        return ModelDefinition.of(instance.data()) instanceof TradeOffs model
                ? model.goals(instance.data()).axes().stream().map(Axis::name).toList()
                : List.of();
    }

    /**
     * Finds out now whether it can be started.
     *
     * @throws BadInputException if the model has no goals, or these goals or this number of points will not do
     */
    public void requirePossible() {
        BadInputException.translating(() -> new Tracer(data, goals, points));
    }

    public Frontier withGoals(List<String> names) {
        return new Frontier(data, names, points, given);
    }

    public Frontier withPoints(int count) {
        return new Frontier(data, goals, count, given);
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
            return new Frontier(data, goals, points, Optional.of(Audit.of(data, result, faults)));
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
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(settings)) {
                return new FrontierResult(
                        tracer.run(
                                solvers,
                                cancellation,
                                options.timeLimit().toMillis() / 1e3,
                                given,
                                table -> listener.accept(new FrontierResult(table, options.method()))),
                        options.method());
            }
        });
    }
}
