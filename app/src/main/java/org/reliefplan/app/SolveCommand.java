package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Finds a plan, and prints what to hand out and a summary. Ctrl-C ends with the best plan so far.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan solve data/luzon-dispatch.json --time-limit 10 --out plan.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Mixin
    private SolvingOptions solving;

    @Option(names = "--out", paramLabel = "RESULT.json", description = "Write the result as JSON.")
    private @Nullable Path resultFile;

    @Option(names = "--brief", description = "Print only the summary.")
    private boolean brief;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        SolveOptions options = solving.options(SolveOptions.defaults().timeLimit());
        Instance instance = file.load();
        if (resultFile != null) {
            file.requireSafeOutput(resultFile);
        }
        Result result;
        try (ProgressLine line = new ProgressLine(err, solving.session, options.timeLimit())) {
            result = solving.await(Planner.start(
                    instance, options.withTimeSpent(solving.session.uptime().get()), line::show));
        }
        result.warnings().forEach(warning -> err.println("warning: " + warning));
        try {
            // Written first, so that a pager which holds up the output does not hold up the file.
            if (resultFile != null) {
                result.write(resultFile);
            }
        } finally {
            out.print((brief || result.details().isEmpty() ? "" : result.details() + "\n") + result.summary());
            out.flush();
        }
        return result.status().hasPlan() ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
