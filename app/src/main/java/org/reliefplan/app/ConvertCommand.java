package org.reliefplan.app;

import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Writes an instance as JSON, as a workbook or as a folder of CSV files.",
        footer = {
            "%nExamples:",
            "  reliefplan convert data/luzon-centres.json --out luzon.xlsx",
            "  reliefplan convert luzon.xlsx --out luzon/"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .json or .xlsx file, or a folder that ends in /.")
    private Output out;

    @Override
    public Integer call() {
        file.refuseWeights();
        file.warn(Formats.convert(file.path(), file.reading(), out.prepared(spec, file.path())));
        spec.commandLine().getErr().println("Wrote " + out.path() + ".");
        return ExitCode.OK;
    }
}
