package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Sweep;
import org.reliefplan.planner.api.SweepGrid;
import org.reliefplan.planner.api.SweepGridResult;
import org.reliefplan.planner.api.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description =
                "Solves an instance for each of some values, and prints one table. Run it again to go on after Ctrl-C.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  reliefplan sweep data/luzon-repairs.json --vary repair_budget=0..6",
            "  reliefplan sweep data/luzon-dispatch.json --vary speed=20%%..100%%:20%% --out speeds",
            "  reliefplan sweep data/luzon-dispatch.json --vary equity.weight=0,1,5",
            "  reliefplan sweep data/dispatch-small.json --vary demand=50%%,100%% --vary fleet=50%%,100%% --seeds 3"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SweepCommand implements Callable<Integer> {
    private static final Duration TIME_FOR_EACH_POINT = Duration.ofSeconds(8);

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description = {
                "NAME: a setting; GOAL.weight or GOAL.target; or a factor on speed, demand, supply, fleet, capacity or any TABLE.COLUMN.",
                "VALUES: a list (1,2,5) or a range (0..12, 20%%..100%%:20%%).",
                "Give it twice for a heat map."
            })
    private List<String> vary;

    @Option(names = "--seeds", paramLabel = "N", description = "Solve each point with N seeds, and give the spread.")
    private @Nullable Integer seeds;

    @Option(
            names = "--instances",
            paramLabel = "N",
            description = "Solve each point on N generated instances of the file's model, and give the spread.")
    private @Nullable Integer instances;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "Of those instances, as in generate (default: as many sites as the file has).")
    private String size = "";

    @Mixin
    private ClusterOption cluster;

    @Mixin
    private SolvingOptions solving;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description =
                    "Where the tables, sweep.html and every plan go (default: sweep-NAME). A name in .html takes the page alone.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        SolveOptions options = solving.options(TIME_FOR_EACH_POINT);
        if (!size.isEmpty() && instances == null) {
            throw new ParameterException(spec.commandLine(), "--size needs --instances");
        }
        return vary.size() == 1 && seeds == null && instances == null ? sweep(options) : sweepGrid(options);
    }

    private Path folder(String name) {
        Path folder = out == null || Output.isPage(out) ? Path.of("sweep-" + name) : out;
        Output.requireNoFormat(spec, folder);
        Planner.requireWritableFolder(folder);
        file.requireSafeOutput(page(folder));
        file.requireSafeOutput(folder.resolve("sweep.json"));
        return folder;
    }

    private Path page(Path folder) {
        return out != null && Output.isPage(out) ? out : folder.resolve("sweep.html");
    }

    private int sweep(SolveOptions options) {
        PrintWriter err = spec.commandLine().getErr();
        Sweep sweep = Sweep.of(file.load(), vary.get(0));
        try (Runner runner = cluster.connect()) {
            Path folder = folder(sweep.name());
            err.println("Solving " + sweep.values().size() + " points, for at most "
                    + options.timeLimit().toMillis() / 1000.0 + " s each.");
            Set<String> written = new HashSet<>();
            SweepResult result = solving.await(sweep.on(runner).keptIn(folder).start(options, soFar -> soFar.results()
                    .forEach((value, point) -> {
                        if (written.add(value)) {
                            soFar.write(folder, Set.of(value));
                            point.warnings().forEach(warning -> err.println("warning: " + warning));
                            err.println(written.size() + "/" + sweep.values().size() + "  " + sweep.name() + "=" + value
                                    + ": " + point.status() + " " + point.levels());
                        }
                    })));
            result.write(folder, Set.of());
            result.writePage(page(folder));
            return end(
                    folder,
                    result.summary(),
                    !result.failures().isEmpty(),
                    result.results().values().stream()
                            .anyMatch(point -> point.status().hasPlan()));
        }
    }

    private int sweepGrid(SolveOptions options) {
        PrintWriter err = spec.commandLine().getErr();
        SweepGrid sweep = SweepGrid.of(file.load(), vary.toArray(String[]::new));
        sweep = seeds == null ? sweep : sweep.withSeeds(seeds);
        sweep = instances == null ? sweep : sweep.withGenerated(instances, size);
        try (Runner runner = cluster.connect()) {
            Path folder = folder(String.join("-", sweep.names()));
            err.println("Making " + sweep.solves() + " solves, of at most "
                    + options.timeLimit().toMillis() / 1000.0 + " s each.");
            SweepGridResult result = solving.await(
                    sweep.on(runner).keptIn(folder).start(options, new StudyProgress(err, sweep.solves(), "solves")));
            result.write(folder);
            result.writePage(page(folder));
            return end(folder, result.summary(), result.failed() > 0, result.hasPlan());
        }
    }

    private int end(Path folder, String summary, boolean anyFailed, boolean anyPlan) {
        spec.commandLine().getOut().print(summary);
        spec.commandLine()
                .getErr()
                .println("The table and the plans are in " + folder + ". Open " + page(folder) + " to see them.");
        return anyFailed ? ExitCode.OUR_FAULT : anyPlan ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
