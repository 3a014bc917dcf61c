package org.reliefplan.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Planner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** A file to write, or with a closing slash a folder of CSV files. picocli makes it from the option's text. */
record Output(Path path, boolean folder) {
    static Output of(String typed) {
        return new Output(Path.of(typed), typed.endsWith("/") || typed.endsWith(java.io.File.separator));
    }

    /** Finds out before any work is done that it can be written, and is not the input. */
    Path prepared(CommandSpec spec, Path input) {
        if (path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|xls|ods)") && !folder) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--out " + path + ": write .json, .xlsx, or a folder of CSV files with a name that ends in /");
        }
        if (folder) {
            Planner.requireWritableFolder(path);
        } else {
            Planner.requireWritable(path);
        }
        InstanceFile.requireOther(spec, input, path);
        return path;
    }

    static boolean isPage(@Nullable Path file) {
        return file != null
                && !Files.isDirectory(file)
                && file.toString().toLowerCase(Locale.ROOT).endsWith(".html");
    }
}
