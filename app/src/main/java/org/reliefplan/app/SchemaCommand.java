package org.reliefplan.app;

import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "schema",
        description = "Prints the JSON Schema of instances.",
        footer = {"%nExample:", "  reliefplan schema > reliefplan.schema.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine().getOut().print(Formats.schema());
        return ExitCode.OK;
    }
}
