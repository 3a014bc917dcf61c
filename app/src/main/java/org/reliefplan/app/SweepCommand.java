package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Sweep;
import org.reliefplan.planner.api.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description =
                "Solves an instance for each of some values, and prints one table. Ctrl-C keeps the finished points.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  reliefplan sweep data/luzon-repairs.json --vary repair_budget=0..6",
            "  reliefplan sweep data/luzon-dispatch.json --vary speed=20%%..100%%:20%% --out speeds",
            "  reliefplan sweep data/luzon-dispatch.json --vary equity.weight=0,1,5"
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
                "VALUES: a list (1,2,5) or a range (0..12, 20%%..100%%:20%%)."
            })
    private String vary;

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
        PrintWriter err = spec.commandLine().getErr();
        SolveOptions options = solving.options(TIME_FOR_EACH_POINT);
        Sweep sweep = Sweep.of(file.load(), vary);
        Path folder = out == null || Output.isPage(out) ? Path.of("sweep-" + sweep.name()) : out;
        Path page = out != null && Output.isPage(out) ? out : folder.resolve("sweep.html");
        Output.requireNoFormat(spec, folder);
        Planner.requireWritableFolder(folder);
        file.requireSafeOutput(page);
        file.requireSafeOutput(folder.resolve("sweep.json"));
        err.println("Solving " + sweep.values().size() + " points, for at most "
                + options.timeLimit().toMillis() / 1000.0 + " s each.");
        Set<String> written = new HashSet<>();
        SweepResult result =
                solving.await(sweep.start(options, soFar -> soFar.results().forEach((value, point) -> {
                    if (written.add(value)) {
                        soFar.write(folder, Set.of(value));
                        point.warnings().forEach(warning -> err.println("warning: " + warning));
                        err.println(written.size() + "/" + sweep.values().size() + "  " + sweep.name() + "=" + value
                                + ": " + point.status() + " " + point.levels());
                    }
                })));
        result.write(folder, Set.of());
        result.writePage(page);
        spec.commandLine().getOut().print(result.summary());
        err.println("The table and the plans are in " + folder + ". Open " + page + " to see them.");
        return result.results().values().stream()
                        .anyMatch(point -> point.status().hasPlan())
                ? ExitCode.OK
                : ExitCode.NO_PLAN;
    }
}
