package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Race;
import org.reliefplan.planner.api.Solving;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "race",
        description = "Races HiGHS on the exported program, one side at a time, and prints a table in Markdown.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  reliefplan race data/centres-cost-large.json data/last-mile-large.json --peer-seconds 60"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RaceCommand implements Callable<Integer> {
    private final Session session;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "INSTANCE", description = "The instances to race on.")
    private List<Path> instances;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each of our runs, start-up included (default: 10).")
    private double seconds = 10;

    @Option(names = "--peer-seconds", paramLabel = "SECONDS", description = "For each run of HiGHS (default: 300).")
    private double peerSeconds = 300;

    @Option(names = "--seed", paramLabel = "N", description = "Of our runs (default: 1).")
    private long seed = 1;

    @Option(names = "--highs", paramLabel = "COMMAND", description = "Where HiGHS is (default: highs, on the path).")
    private String highs = "highs";

    @Option(
            names = "--record",
            paramLabel = "NAME=VALUE",
            description = "The best published value of an instance, by its file's name. Repeat for more.")
    private Map<String, Double> records = new LinkedHashMap<>();

    RaceCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if (!DoubleStream.of(seconds, peerSeconds).allMatch(limit -> limit >= 0.001 && limit <= 1e7)) {
            throw new ParameterException(
                    spec.commandLine(), "--time-limit and --peer-seconds must be from 0.001 to 10000000 seconds");
        }
        PrintWriter out = spec.commandLine().getOut();
        Solving<OptionalDouble> work = new Race(
                        this::solveCommand, highs, Duration.ofMillis(Math.round(1000 * peerSeconds)), records)
                .start(instances, out::println);
        session.onCtrlC().accept(work::cancel);
        work.await().ifPresent(median -> out.printf(Locale.ROOT, "%nThe median ratio is %.1f.%n", median));
        return ExitCode.OK;
    }

    private List<String> solveCommand(Path instance, Path result) {
        List<String> words = new ArrayList<>(Planner.javaCommand(Main.class));
        words.addAll(List.of(
                "solve",
                instance.toString(),
                "--time-limit",
                String.valueOf(seconds),
                "--seed",
                String.valueOf(seed),
                "--out",
                result.toString()));
        return words;
    }
}
