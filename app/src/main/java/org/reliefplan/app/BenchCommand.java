package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Bench;
import org.reliefplan.planner.api.BenchResult;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.Solving;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Compares methods with Timefold's benchmarker. Run it again to go on after Ctrl-C.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan bench benchmark-configs/quick.xml --out quick"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BenchCommand implements Callable<Integer> {
    private final Session session;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "XML", description = "A benchmark configuration; see benchmark-configs.")
    private Path xml;

    @Parameters(index = "1..*", paramLabel = "INSTANCE", description = "In place of the XML's own.")
    private List<Path> instances = List.of();

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where the reports and every run go (default: bench-NAME).")
    private @Nullable Path out;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run, in place of the XML's.")
    private @Nullable Double seconds;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Runs of each contestant on each instance, in place of subSingleCount.")
    private @Nullable Integer seeds;

    @Option(
            names = "--rules",
            paramLabel = "JAR",
            description = "Rules of your own, as constraint streams. Repeat for more.")
    private List<Path> jars = List.of();

    @Mixin
    private ClusterOption cluster;

    BenchCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if ((seconds != null && !(seconds >= 0.001 && seconds <= 1e7))
                || (seeds != null && (seeds < 1 || seeds > 1000))) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--time-limit must be from 0.001 to 10000000 seconds, and --seeds from 1 to 1000");
        }
        Bench bench = instances.isEmpty() ? Bench.of(xml) : Bench.of(xml).withInstances(instances);
        bench = seconds == null ? bench : bench.withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds)));
        bench = seeds == null ? bench : bench.withSeeds(seeds);
        for (Path jar : jars) {
            bench = bench.withRules(jar);
        }
        Path folder = out != null
                ? out
                : Path.of("bench-" + String.valueOf(xml.getFileName()).replaceAll("\\.xml$", ""));
        if (out != null) {
            Output.requireNoFormat(spec, out);
        }
        PrintWriter err = spec.commandLine().getErr();
        try (Runner runner = cluster.connect()) {
            Solving<BenchResult> work = bench.on(runner).start(folder, err::println);
            err.println(
                    "The runs take at most " + bench.mostTime().plusSeconds(59).toMinutes() + " min.");
            session.onCtrlC().accept(work::cancel);
            spec.commandLine().getOut().print(work.await().summary());
        }
        err.println("Open " + folder.resolve("summary.html") + " for all figures and the charts.");
        return ExitCode.OK;
    }
}
