package org.reliefplan.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Recomputes every rule and level of a plan with no solver, and lists what is broken.",
        footer = {"%nExample:", "  reliefplan check data/luzon-dispatch.json plan.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Parameters(
            index = "1",
            paramLabel = "RESULT",
            description = "A result of solve, or a plan written or edited by hand.")
    private Path resultFile;

    @Override
    public Integer call() {
        Verdict verdict = Planner.check(file.load(), resultFile, file.reading());
        verdict.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        spec.commandLine().getOut().print(verdict.summary());
        return verdict.holds() ? ExitCode.OK : ExitCode.BROKEN_RULE;
    }
}
