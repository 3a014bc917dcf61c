package org.reliefplan.app;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Conversion;
import org.reliefplan.planner.api.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Makes an instance from a file in another format.",
        subcommands = {ImportSitesCommand.class, ImportRoadsCommand.class},
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "Kinds:%n",
        footer = {"%nExample:", "  reliefplan import steinlib b01.stp --out b01.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand {
    @Spec
    private CommandSpec spec;

    @Command(
            name = "steinlib",
            description = "A Steiner-tree instance in SteinLib's STP format, as a recovery instance.",
            footer = {"%nExample:", "  reliefplan import steinlib b01.stp --out b01.json"})
    int steinlib(
            @Parameters(paramLabel = "SOURCE", description = "The .stp file.") Path source,
            @Option(
                            names = "--out",
                            required = true,
                            paramLabel = "FILE",
                            description = "The instance to write, as JSON.")
                    Output out) {
        return write(source, () -> Instance.importSteinLib(source), out);
    }

    @Command(
            name = "orlib-cap",
            description = "OR-Library's capacitated warehouse location, as a stock-reliability instance.",
            footer = {"%nExample:", "  reliefplan import orlib-cap capa.txt --capacity 8000 --out capa.json"})
    int warehouses(
            @Parameters(paramLabel = "SOURCE", description = "The text file.") Path source,
            @Option(names = "--capacity", paramLabel = "N", description = "Every warehouse's capacity.") @Nullable
                    Double capacity,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
                    Output out) {
        return write(
                source,
                () -> Instance.importOrLibCap(
                        source, capacity == null ? OptionalDouble.empty() : OptionalDouble.of(capacity)),
                out);
    }

    @Command(
            name = "orlib-pmed",
            description = "OR-Library's p-median problem, as a centres-cost instance.",
            footer = {"%nExample:", "  reliefplan import orlib-pmed pmed1.txt --out pmed1.json"})
    int medians(
            @Parameters(paramLabel = "SOURCE", description = "The text file.") Path source,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
                    Output out) {
        return write(source, () -> Instance.importOrLibPmed(source), out);
    }

    @Command(
            name = "location",
            description = "A published set-covering or single-source location problem, as a centre model.",
            footer = {"%nExample:", "  reliefplan import location scp41.txt --format scp --out scp41.json"})
    int location(
            @Parameters(paramLabel = "SOURCE", description = "The text file.") Path source,
            @Option(
                            names = "--format",
                            required = true,
                            paramLabel = "NAME",
                            description = "scp, holmberg, diaz, ufllib, kratica or pmedcap.")
                    String format,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
                    Output out) {
        return write(source, () -> Instance.importLocation(source, format), out);
    }

    private int write(Path source, Supplier<Instance> reading, Output target) {
        Path out = target.prepared(spec, source);
        Instance instance = reading.get();
        instance.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        instance.write(out);
        spec.commandLine().getErr().println("Wrote a " + instance.model() + " instance to " + out + ".");
        return ExitCode.OK;
    }

    static int write(CommandSpec spec, Conversion made, Path out) {
        made.write(out);
        spec.commandLine().getOut().print(made.summary());
        spec.commandLine().getOut().flush();
        spec.commandLine().getErr().println("Wrote the instance to " + out + ".");
        return ExitCode.OK;
    }
}
