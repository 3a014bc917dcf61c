package org.reliefplan.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.InputFault;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Reading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The instance that a command works on. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InstanceFile {
    private static final int MOST_WARNINGS_SHOWN = 200;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The instance: JSON, a workbook, or a folder of CSV files.")
    private Path file;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "Run this model on the data, in place of the file's own.")
    private @Nullable String model;

    @Mixin
    private ReadingOptions options = new ReadingOptions();

    @Mixin
    private ScoringOptions weights = new ScoringOptions();

    Path path() {
        return file;
    }

    Reading reading() {
        return model == null ? options.reading() : options.reading().withModel(model);
    }

    Instance load() {
        Instance instance = Instance.load(file, reading());
        warn(instance.warnings());
        return weights.appliedTo(instance);
    }

    /** For a command that works on the file as it stands. */
    void refuseWeights() {
        if (weights.areGiven()) {
            throw new ParameterException(spec.commandLine(), spec.name() + " takes no weights and no rules");
        }
    }

    void warn(List<InputFault> warnings) {
        warnings.stream()
                .limit(MOST_WARNINGS_SHOWN)
                .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        if (warnings.size() > MOST_WARNINGS_SHOWN) {
            spec.commandLine()
                    .getErr()
                    .println(warnings.size() + " warnings; the first " + MOST_WARNINGS_SHOWN + " are shown.");
        }
    }

    /** Finds out before any work is done that {@code out} can be written, and is not the input. */
    void requireSafeOutput(Path out) {
        requireSafeOutput(spec, file, out);
    }

    static void requireSafeOutput(CommandSpec spec, Path in, Path out) {
        Planner.requireWritable(out);
        requireOther(spec, in, out);
    }

    static void requireOther(CommandSpec spec, Path in, Path out) {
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
