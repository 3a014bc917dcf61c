package org.reliefplan.planner.api;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.reliefplan.planner.bench.TrialEffort;
import org.reliefplan.planner.bench.TrialProcess;

/** The process of one run. It ends at once if its input does. */
final class TrialWorker {
    private TrialWorker() {}

    /** Takes the instance, the result to write, the method, the seconds, the seed, the back ends and the solver XML; the last two may be empty. Any jars of rules follow. */
    public static void main(String[] args) {
        Thread watch = new Thread(TrialWorker::haltAtEndOfInput);
        watch.setDaemon(true);
        watch.start();
        RuntimeMXBean runtime = ManagementFactory.getRuntimeMXBean();
        long beforeXml = runtime.getUptime();
        SolveOptions options = (args[6].isEmpty()
                        ? SolveOptions.defaults()
                        : SolveOptions.defaults().withSolverConfig(Path.of(args[6])))
                .withMethod(Method.valueOf(args[2].toUpperCase(Locale.ROOT)))
                .withTimeLimit(Duration.ofMillis(Math.round(1000 * Double.parseDouble(args[3]))))
                .withSeed(Long.parseLong(args[4]))
                .withBackends(args[5].isEmpty() ? List.of() : List.of(args[5].split(",")));
        // Only some contestants have XML to read, so that time is not counted.
        long forXml = runtime.getUptime() - beforeXml;
        Instance instance = withRules(
                Instance.load(Path.of(args[0])),
                Stream.of(args).skip(7).map(Path::of).toList());
        Planner.solve(instance, options.withTimeSpent(Duration.ofMillis(runtime.getUptime() - forXml)))
                .write(Path.of(args[1]));
        TrialEffort.write(Path.of(args[1]));
    }

    private static void haltAtEndOfInput() {
        try {
            System.in.readAllBytes();
        } catch (IOException e) {
            System.err.println("The benchmark is gone: " + e.getMessage());
        }
        Runtime.getRuntime().halt(TrialProcess.INTERRUPTED);
    }

    static Instance withRules(Instance instance, List<Path> jars) {
        Instance ruled = instance;
        for (Path jar : jars) {
            ruled = ruled.withRules(jar);
        }
        return ruled;
    }
}
