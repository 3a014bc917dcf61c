package org.reliefplan.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Planner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The instance that a command works on. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InstanceFile {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance, as JSON.")
    private Path file;

    @Option(names = "--model", paramLabel = "MODEL", description = "Run this model on the data, in place of the file's own.")
private @Nullable String model;

Instance load() { Instance instance = model == null ? Instance.load(file) : Instance.load(file, model);
        instance.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        return instance;
    }

    /** Finds out before any work is done that {@code out} can be written, and is not the input. */
    void requireSafeOutput(Path out) {
        requireSafeOutput(spec, file, out);
    }

    static void requireSafeOutput(CommandSpec spec, Path in, Path out) {
        Planner.requireWritable(out);
        try {
            if (Files.exists(out) && Files.exists(in) && Files.isSameFile(out, in)) {
                throw new ParameterException(
                        spec.commandLine(), "--out " + out + " would overwrite the input; choose another file");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
