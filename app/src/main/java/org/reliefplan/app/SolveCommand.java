package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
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
import picocli.CommandLine.ParameterException;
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

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write the result: .json, .html, .xlsx, .geojson, .gpkg, .gpx, or CSV files in a folder/. Repeat for more.")
    private List<Output> outputs = List.of();

    @Option(names = "--from", paramLabel = "RESULT", description = "Start from an earlier plan, and list what changes.")
    private @Nullable Path earlier;

    @Option(
            names = "--now",
            paramLabel = "MINUTE",
            description = "With --from: what left before this minute stays. In last-mile, a day.")
    private @Nullable Double now;

    @Option(names = "--robust", description = "Look for a plan that does well over the draws of a stress test.")
    private boolean robust;

    @Option(
            names = "--premium",
            paramLabel = "PERCENT",
            description = "With --robust: how much more it may cost when nothing goes wrong (default: no limit).")
    private @Nullable String premium;

    @Option(names = "--brief", description = "Print only the summary.")
    private boolean brief;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        SolveOptions options = solving.options(SolveOptions.defaults().timeLimit());
        if (now != null && (earlier == null || !(now >= 0 && now <= 1e9))) {
            throw new ParameterException(spec.commandLine(), "--now needs --from, and a time of 0 or more");
        }
        if (robust && earlier != null) {
            throw new ParameterException(spec.commandLine(), "--robust plans afresh, and does not go with --from");
        }
        if (premium != null && !(robust && premium.matches("\\d{1,6}(\\.\\d+)? ?%"))) {
            throw new ParameterException(spec.commandLine(), "--premium needs --robust, and a percentage such as 20%");
        }
        double share = premium == null ? Double.POSITIVE_INFINITY : Double.parseDouble(premium.replace("%", "")) / 100;
        Instance instance = file.load();
        outputs.forEach(output -> output.prepared(spec, file.path(), Output.Kind.RESULT));
        Result result;
        try (ProgressLine line = new ProgressLine(err, solving.session, options.timeLimit())) {
            SolveOptions timed = options.withTimeSpent(solving.session.uptime().get());
            result = solving.await(
                    robust
                            ? Planner.startRobust(instance, share, timed, line::show)
                            : earlier == null
                                    ? Planner.start(instance, timed, line::show)
                                    : Planner.replan(
                                            instance,
                                            earlier,
                                            file.reading(),
                                            now == null ? OptionalDouble.empty() : OptionalDouble.of(now),
                                            timed,
                                            line::show));
        }
        result.warnings().forEach(warning -> err.println("warning: " + warning));
        boolean written;
        try {
            // Written first, so that a pager which holds up the output does not hold up the file.
            written = Output.writeAll(spec, outputs, result::write);
        } finally {
            out.print((brief || result.details().isEmpty() ? "" : result.details() + "\n") + result.summary());
            out.flush();
        }
        return !written ? ExitCode.BAD_INPUT : result.status().hasPlan() ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
