package org.reliefplan.app;

import java.util.List;
import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.InputFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = "Lists every fault of an instance, and what looks like a slip.",
        footer = {"%nExample:", "  reliefplan validate luzon.xlsx"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Override
    public Integer call() {
        file.refuseWeights();
        List<InputFault> warnings = Formats.validate(file.path(), file.reading());
        file.warn(warnings);
        spec.commandLine()
                .getOut()
                .println("No faults"
                        + (warnings.isEmpty()
                                ? "."
                                : ", and " + warnings.size() + (warnings.size() == 1 ? " warning." : " warnings.")));
        return ExitCode.OK;
    }
}
