package org.reliefplan.app;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.BudgetComparison;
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
        footer = {"%nExample:", "  reliefplan sequential data/luzon-repairs.json --own-payoff --budgets 0..4"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SequentialCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Option(
            names = "--own-payoff",
            description =
                    "As Liberatore et al.: give the network with those repairs its own payoff table, and state their gaps.")
    private boolean ownPayoff;

    @Option(
            names = "--budgets",
            paramLabel = "VALUES",
            description = "Compare at each of these repair budgets, such as 0..6. The time limit is for each.")
    private @Nullable String budgets;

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
        if (budgets != null) {
            BudgetComparison table = solving.await(BudgetComparison.start(
                    instance, budgets, ownPayoff, options, budget -> err.println("budget " + budget)));
            spec.commandLine().getOut().print(table.summary());
            return !Output.writeAll(spec, outputs, table::write)
                    ? ExitCode.BAD_INPUT
                    : table.hasPlans() ? ExitCode.OK : ExitCode.NO_PLAN;
        }
        SequentialComparison comparison;
        try (ProgressLine line = new ProgressLine(err, solving.session, options.timeLimit())) {
            SolveOptions timed = options.withTimeSpent(solving.session.uptime().get());
            comparison = solving.await(
                    ownPayoff
                            ? SequentialComparison.startWithOwnPayoff(instance, timed, line::show)
                            : SequentialComparison.start(instance, timed, line::show));
        }
        comparison.coordinated().warnings().forEach(warning -> err.println("warning: " + warning));
        spec.commandLine().getOut().print(comparison.summary());
        return !Output.writeAll(spec, outputs, comparison::write)
                ? ExitCode.BAD_INPUT
                : comparison.hasPlans() ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
