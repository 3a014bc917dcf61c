package org.reliefplan.app;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.StockComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "restock",
        description = "Sets today's stock beside the same amounts at their best places, and lists the transfers.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan restock data/luzon-restock.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RestockCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Mixin
    private SolvingOptions solving;

    @Option(names = "--out", paramLabel = "FILE", description = "Write both results and the transfers as JSON.")
    private @Nullable Output out;

    @Override
    public Integer call() {
        Instance instance = file.load();
        List<Output> outputs = Stream.ofNullable(out).toList();
        outputs.forEach(output -> output.prepared(spec, file.path(), Output.Kind.COMPARISON));
        StockComparison comparison = solving.await(StockComparison.start(
                instance, solving.options(SolveOptions.defaults().timeLimit())));
        spec.commandLine().getOut().print(comparison.summary());
        return !Output.writeAll(spec, outputs, comparison::write)
                ? ExitCode.BAD_INPUT
                : comparison.bestPlaced().status().hasPlan() ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
