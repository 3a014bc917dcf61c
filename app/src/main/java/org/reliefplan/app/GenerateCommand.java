package org.reliefplan.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Makes up a plausible instance of any size.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan generate distribution --size 300 --seed 1 --out made-up.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "See reliefplan models.")
    private String model;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "small (default), medium, large, a multiple of large such as 10x, or a number of sites.")
    private String size = "small";

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
    private long seed;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
    private Output out;

    @Override
    public Integer call() {
        Formats.generate(model, size, seed).write(out.prepared(spec, Path.of("")));
        spec.commandLine().getErr().println("Wrote " + out.path() + ".");
        return ExitCode.OK;
    }
}
