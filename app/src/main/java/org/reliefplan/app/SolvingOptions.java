package org.reliefplan.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Solving;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that solves. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolvingOptions {
    private static final double MOST_SECONDS = 1e7;

    final Session session;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (default): both solvers. search: Timefold alone. exact: OR-Tools alone.")
    private Method method = Method.AUTO;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "For the whole run (default: 30); for each point of a sweep (8) or a frontier (9), each trial of explain (4), or each draw of stress --replan (2).")
    private @Nullable Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the solvers' random choices (default: 0).")
    private @Nullable Long seed;

    @Option(
            names = "--step-limit",
            paramLabel = "N",
            description = "End the search after N moves. The same seed and N give the same plan.")
    private @Nullable Long steps;

    @Option(
            names = "--heuristic",
            paramLabel = "NAME",
            split = ",",
            description = "Run published heuristics on the exact side; see the page on supply-chain.")
    private List<String> heuristics = List.of();

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            split = ",",
            description = "Of OR-Tools: scip (default) or cp-sat, and clp (default) or glop.")
    private List<String> backends = List.of();

    @Option(
            names = "--solver-config",
            paramLabel = "XML",
            description = "A Timefold solver configuration for the search.")
    private @Nullable Path solverConfig;

    @Option(names = "--solver-log", description = "Show the solvers' own logs.")
    private boolean solverLog;

    SolvingOptions(Session session) {
        this.session = session;
    }

    SolveOptions options(Duration usualLimit) {
        SolveOptions options = SolveOptions.defaults()
                .withTimeLimit(usualLimit)
                .withMethod(method)
                .withHeuristics(heuristics)
                .withBackends(backends)
                .withSolverLog(solverLog);
        options = solverConfig == null ? options : options.withSolverConfig(solverConfig);
        options = seed == null ? options : options.withSeed(seed);
        if (seconds != null) {
            require(
                    seconds >= 0.001 && seconds <= MOST_SECONDS,
                    "--time-limit must be from 0.001 to 10000000 seconds, not " + seconds);
            options = options.withTimeLimit(Duration.ofMillis(Math.round(seconds * 1000)));
        }
        if (steps != null) {
            require(steps >= 1, "--step-limit must be at least 1, not " + steps);
            require(method != Method.EXACT, "--step-limit counts moves of the search, and --method exact has none");
            options = options.withStepLimit(steps);
        }
        return options;
    }

    /** Starts the work so that Ctrl-C ends it with the best that it has, and waits. */
    <T> T await(Solving<T> work) {
        session.onCtrlC().accept(work::cancel);
        return work.await();
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
