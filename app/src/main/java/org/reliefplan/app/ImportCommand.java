package org.reliefplan.app;

import java.nio.file.Path;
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
        subcommands = ImportRoadsCommand.class,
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
                    Path out) {
        InstanceFile.requireSafeOutput(spec, source, out);
        Instance instance = Instance.importSteinLib(source);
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
