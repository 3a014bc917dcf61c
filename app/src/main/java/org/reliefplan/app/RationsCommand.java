package org.reliefplan.app;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Needs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "rations",
        description = "Works out demand from people and days. With no instance, shows the standard table of rations.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  reliefplan rations --out rations.csv",
            "  reliefplan rations camps.xlsx --days 7 --rations rations.csv --out week.xlsx"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RationsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "An instance whose sites have people.")
    private @Nullable Path file;

    @Mixin
    private RationOptions rations;

    @Option(names = "--out", paramLabel = "FILE", description = "The instance to write, or the table as CSV.")
    private @Nullable Output out;

    @Override
    public Integer call() {
        if (file == null ? !rations.asksForNothing() : rations.asksForNothing() || out == null) {
            throw new ParameterException(
                    spec.commandLine(),
                    "to work out a demand, give an instance, --days or --standard-centres, and --out");
        }
        if (out == null) {
            spec.commandLine().getOut().print(Needs.standardRations());
        } else if (file != null) {
            Output target = out;
            rations.inputs().forEach(in -> target.prepared(spec, in));
            Path path = target.prepared(spec, file);
            return ImportCommand.write(spec, rations.needs().applyTo(file), path);
        } else if (out.path().toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            Needs.writeStandardRations(out.path());
        } else {
            throw new ParameterException(spec.commandLine(), "--out " + out.path() + ": the table is written as .csv");
        }
        return ExitCode.OK;
    }
}
