package org.reliefplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.ModelChain;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "chain",
        description = "Runs models in turn, each on the plan of the one before. The time limit is for each step.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  reliefplan chain data/luzon-warehouses.json data/luzon-chain/centres.json \\",
            "    data/luzon-chain/routes.json --scenario 'typhoon II'"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ChainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "2..*",
            paramLabel = "FILE",
            description = "One for each step. A later one needs only what no earlier plan gives it.")
    private List<Path> files;

    @Option(names = "--scenario", paramLabel = "ID", description = "The scenario that struck.")
    private @Nullable String scenario;

    @Option(
            names = "--from-step",
            paramLabel = "N",
            description = "Go on from the folder's instance of this step, with your edits.")
    private int firstStep = 1;

    @Mixin
    private SolvingOptions solving;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where each step's instance and result go (default: chain).")
    private Path folder = Path.of("chain");

    @Override
    public Integer call() {
        ModelChain chain = ModelChain.of(files, scenario)
                .onNote(note -> spec.commandLine().getErr().println("note: " + note));
        Output.requireNoFormat(spec, folder);
        Planner.requireWritableFolder(folder);
        IntStream.rangeClosed(Math.max(1, firstStep > 1 ? firstStep + 1 : 1), files.size())
                .forEach(step -> files.forEach(
                        file -> InstanceFile.requireSafeOutput(spec, file, chain.instanceFile(folder, step))));
        List<Result> results = solving.await(chain.start(
                folder, firstStep, solving.options(SolveOptions.defaults().timeLimit()), result -> {
                    result.warnings()
                            .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
                    spec.commandLine().getOut().println(result.summary());
                }));
        spec.commandLine().getErr().println("Each step's instance and result are in " + folder + ".");
        return !results.isEmpty()
                        && results.stream().allMatch(result -> result.status().hasPlan())
                ? ExitCode.OK
                : ExitCode.NO_PLAN;
    }
}
