package org.reliefplan.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Says who goes short and why, which limits bind, and what more would buy.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan explain data/luzon-centres.json plan.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExplainCommand implements Callable<Integer> {
    private static final Duration TIME_FOR_EACH_SOLVE = Duration.ofSeconds(4);

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Parameters(index = "1", paramLabel = "RESULT", description = "The plan to explain.")
    private Path result;

    @Mixin
    private SolvingOptions solving;

    @Override
    public Integer call() {
        Explanation explanation = solving.await(Explanation.start(
                file.load(), result, file.reading(), solving.options(TIME_FOR_EACH_SOLVE), trial -> spec.commandLine()
                        .getErr()
                        .println("trying " + trial)));
        spec.commandLine().getOut().print(explanation.summary());
        return ExitCode.OK;
    }
}
