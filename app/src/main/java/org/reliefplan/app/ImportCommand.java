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
import picocli.CommandLine.ParameterException;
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

    @Command(
            name = "vrplib",
            description = "A vehicle-routing file in the VRPLIB format, as a delivery instance.",
            footer = {"%nExample:", "  reliefplan import vrplib X-n101-k25.vrp --round-km nearest --out x101.json"})
    int vrplib(
            @Parameters(paramLabel = "SOURCE", description = "The .vrp file.") Path source,
            @Option(
                            names = "--round-km",
                            paramLabel = "HOW",
                            defaultValue = "",
                            description = "Round each distance: nearest or down.")
                    String rounding,
            @Option(names = "--km-step", paramLabel = "S", description = "Round to a multiple of this (default: 1).")
                    @Nullable
                    Double step,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
                    Output out) {
        if (!rounding.matches("nearest|down|")) {
            throw new ParameterException(spec.commandLine(), "--round-km " + rounding + ": must be nearest or down");
        }
        if (step != null && (rounding.isEmpty() || !(step > 0))) {
            throw new ParameterException(spec.commandLine(), "--km-step needs --round-km, and must be above 0");
        }
        return write(source, () -> Instance.importVrplib(source, rounding, step == null ? 1 : step), out);
    }

    @Command(
            name = "split-delivery",
            description = "A split-delivery file of the DIMACS challenge, as a delivery instance.",
            footer = {"%nExample:", "  reliefplan import split-delivery eil22.sd --out eil22.json"})
    int splitDelivery(
            @Parameters(paramLabel = "SOURCE", description = "The .sd or .cri file.") Path source,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
                    Output out) {
        return write(source, () -> Instance.importSplitDelivery(source), out);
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
