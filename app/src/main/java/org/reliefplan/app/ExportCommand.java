package org.reliefplan.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Export;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes the mixed-integer program for other solvers, as MPS or LP.",
        sortOptions = false,
        footer = {
            "%nEach level is a variable named level_NAME, and the objective is one of them. Examples:",
            "  reliefplan export data/luzon-warehouses.json --out first.mps",
            "  reliefplan export data/luzon-warehouses.json --level cost --from plan.json --out second.lp"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .mps or .lp file.")
    private Path out;

    @Option(names = "--level", paramLabel = "NAME", description = "The level to optimise (default: the first).")
    private String level = "";

    @Option(
            names = "--from",
            paramLabel = "RESULT",
            description = "Holds the earlier levels at this result's, and takes its scales and horizon.")
    private @Nullable Path result;

    @Override
    public Integer call() {
        Instance instance = file.load();
        file.requireSafeOutput(out);
        Export export =
                result == null ? Export.of(instance) : Export.of(Result.rescore(instance, result, file.reading()));
        spec.commandLine().getOut().print(export.write(out, level));
        return ExitCode.OK;
    }
}
