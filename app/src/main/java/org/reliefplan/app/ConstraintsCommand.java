package org.reliefplan.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.ConstraintReport;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "constraints",
        description = "Lists each constraint with its level, weight, share of the score and largest matches.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan constraints data/luzon-dispatch.json plan.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConstraintsCommand implements Callable<Integer> {
    private static final Duration TIME_FOR_A_PLAN = Duration.ofSeconds(4);

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RESULT",
            description = "The plan; with none, one is found in 4 seconds.")
    private @Nullable Path stored;

    @Mixin
    private SolvingOptions solving;

    @Override
    public Integer call() {
        Instance instance = file.load();
        Result result = stored == null
                ? solving.await(Planner.start(instance, solving.options(TIME_FOR_A_PLAN), progress -> {}))
                : Result.rescore(instance, stored, file.reading());
        spec.commandLine()
                .getOut()
                .print(result.status().hasPlan() ? ConstraintReport.of(result).summary() : result.summary());
        return result.status().hasPlan() ? ExitCode.OK : ExitCode.NO_PLAN;
    }
}
