package org.reliefplan.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Sets two results side by side: levels, measures, constraints, and the decisions that differ.",
        footer = {"%nExample:", "  reliefplan compare plan.json other.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "A result. Only JSON results hold levels and constraints.")
    private Path a;

    @Parameters(index = "1", paramLabel = "B", description = "Another of the same model.")
    private Path b;

    @Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .print("A: " + a + "\nB: " + b + "\n\n"
                        + Comparison.of(a, b, reading.reading()).summary());
        return ExitCode.OK;
    }
}
