package org.reliefplan.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Runner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Stress;
import org.reliefplan.planner.api.StressResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "stress",
        description = "Tests a plan under many draws of what is uncertain. Run it again to go on after Ctrl-C.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  reliefplan solve data/delivery-three-days.json --time-limit 5 --out plan.json",
            "  reliefplan stress data/delivery-three-days.json plan.json --draws 4000 --out stress"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StressCommand implements Callable<Integer> {
    private static final Duration TIME_FOR_EACH_DRAW = Duration.ofSeconds(2);

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Parameters(index = "1", paramLabel = "RESULT", description = "The plan to test.")
    private Path plan;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "How many (default: 1000, or 50 with --replan). --seed chooses them.")
    private @Nullable Integer draws;

    @Option(
            names = "--replan",
            description = "Keep the sites, stock and repairs, and solve the rest again in each draw.")
    private boolean replan;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where draws.csv, the other tables and stress.html go (default: stress).")
    private Path out = Path.of("stress");

    @Mixin
    private ClusterOption cluster;

    @Mixin
    private SolvingOptions solving;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        SolveOptions options = solving.options(TIME_FOR_EACH_DRAW);
        Output.requireNoFormat(spec, out);
        Stress stress = Stress.of(file.load(), plan, file.reading()).withSeed(options.seed());
        stress = replan ? stress.replanning(options).withDraws(Stress.USUAL_DRAWS_WITH_REPLANNING) : stress;
        stress = draws == null ? stress : stress.withDraws(draws);
        file.warn(stress.warnings());
        for (Path input : List.of(file.path(), plan)) {
            InstanceFile.requireOther(spec, input, out);
            InstanceFile.requireOther(spec, input, out.resolve("stress.json"));
        }
        StressResult result;
        try (Runner runner = cluster.connect()) {
            result = solving.await(stress.on(runner).start(out, new StudyProgress(err, stress.draws(), "draws")));
        }
        spec.commandLine().getOut().print(result.summary());
        err.println("The tables are in " + out + ". Open " + out.resolve("stress.html") + " to see the map.");
        return result.failed() > 0 ? ExitCode.OUR_FAULT : ExitCode.OK;
    }
}
