package org.reliefplan.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        description = "Writes a workbook to fill in, with example rows and each column's meaning.",
        footer = {"%nExample:", "  reliefplan new centres-cost --out camps.xlsx"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class NewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "See reliefplan models.")
    private String model;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write, which must be new (default: MODEL.xlsx).")
    private @Nullable Output out;

    @Override
    public Integer call() {
        Output target = out != null ? out : Output.of(model + ".xlsx");
        if (Files.exists(target.path())) {
            throw new ParameterException(
                    spec.commandLine(), target.path() + " is there already; choose another with --out");
        }
        Formats.writeTemplate(model, target.prepared(spec, Path.of("")));
        spec.commandLine()
                .getErr()
                .println("Wrote " + target.path() + ". Fill it in, then run: reliefplan solve " + target.path());
        return ExitCode.OK;
    }
}
