package org.reliefplan.app;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.SequentialComparison;
import org.reliefplan.planner.api.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sequential",
        description =
                "Shows what is lost by choosing repairs for reconnection alone, and planning the deliveries afterwards.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan sequential data/luzon-repairs.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SequentialCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Mixin
    private SolvingOptions solving;

    @Option(names = "--out", paramLabel = "FILE.json", description = "Write the losses and both plans as JSON.")
    private @Nullable Output out;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        SolveOptions options = solving.options(SolveOptions.defaults().timeLimit());
        Instance instance = file.load();
        List<Output> outputs = Stream.ofNullable(out).toList();
        outputs.forEach(output -> output.prepared(spec, file.path(), Output.Kind.COMPARISON));
        SequentialComparison comparison;
        try (ProgressLine line = new ProgressLine(err, solving.session, options.timeLimit())) {
            comparison = solving.await(SequentialComparison.start(
                    instance, options.withTimeSpent(solving.session.uptime().get()), line::show));
        }
        comparison.coordinated().warnings().forEach(warning -> err.println("warning: " + warning));
        spec.commandLine().getOut().print(comparison.summary());
        return !Output.writeAll(spec, outputs, comparison::write)
                ? ExitCode.BAD_INPUT
                : comparison.hasPlans() ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
