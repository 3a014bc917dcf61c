package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Frontier;
import org.reliefplan.planner.api.FrontierResult;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "frontier",
        description = "Finds the plans that no other beats on every goal. Run it again to go on after Ctrl-C.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  reliefplan frontier data/flood-small.json --points 8 --time-limit 3",
            "  reliefplan frontier data/luzon-dispatch.json --goals cost,time --against plan.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FrontierCommand implements Callable<Integer> {
    private static final Duration TIME_FOR_EACH_SOLVE = Duration.ofSeconds(9);

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Option(names = "--points", paramLabel = "N", description = "How many plans to look for (default: 20).")
    private int points = 20;

    @Option(
            names = "--goals",
            paramLabel = "GOAL",
            split = ",",
            description = "The goals to trade (default: those that the instance counts).")
    private List<String> goals = List.of();

    @Option(names = "--against", paramLabel = "PLAN", description = "A plan to place beside the frontier.")
    private @Nullable Path against;

    @Mixin
    private ClusterOption cluster;

    @Mixin
    private SolvingOptions solving;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description =
                    "Where the tables, frontier.html and every plan go (default: frontier). A name in .html takes the page alone.")
    private Path out = Path.of("frontier");

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        SolveOptions options = solving.options(TIME_FOR_EACH_SOLVE);
        Frontier frontier = Frontier.of(file.load()).withGoals(goals).withPoints(points);
        frontier = against == null ? frontier : frontier.against(against);
        Path folder = Output.isPage(out) ? Path.of("frontier") : out;
        Path page = Output.isPage(out) ? out : folder.resolve("frontier.html");
        Output.requireNoFormat(spec, folder);
        Planner.requireWritableFolder(folder);
        file.requireSafeOutput(page);
        file.requireSafeOutput(folder.resolve("frontier.json"));
        AtomicInteger solves = new AtomicInteger();
        FrontierResult result;
        try (Runner runner = cluster.connect()) {
            result = solving.await(frontier.on(runner)
                    .keptIn(folder)
                    .start(
                            options,
                            soFar -> err.println("solve " + solves.incrementAndGet() + ": "
                                    + soFar.results().size() + " of " + points + " points")));
        }
        result.write(folder);
        if (Output.isPage(out)) {
            result.writePage(page);
        }
        result.results().stream()
                .flatMap(point -> point.warnings().stream())
                .distinct()
                .forEach(warning -> err.println("warning: " + warning));
        spec.commandLine().getOut().print(result.summary());
        err.println("The table and the plans are in " + folder + ". Open " + page + " to see them.");
        return !result.failures().isEmpty()
                ? ExitCode.OUR_FAULT
                : result.results().isEmpty() ? ExitCode.NO_PLAN : ExitCode.OK;
    }
}
