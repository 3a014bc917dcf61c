package org.reliefplan.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.Planner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** A file to write, or with a closing slash a folder of CSV files. picocli makes it from the option's text. */
record Output(Path path, boolean folder) {
    /** Endings that ask for a format. Any other name gets JSON, such as {@code /dev/stdout}. */
    private static final Pattern FORMAT = Pattern.compile(
            "(?s).*\\.((geo|topo|nd)?json|jsonl|[ct]sv|txt|md|xls[xmb]?|od[st]|docx?|pdf|html?|xml|ya?ml|km[lz]|gpx|shp|gpkg|osm|pbf|tiff?|png|jpe?g|svg|zip|gz|lp|mps|sqlite|db|parquet)");

    /** What a command can write. */
    enum Kind {
        INSTANCE(true, "json", "xlsx"),
        RESULT(true, "json", "xlsx", "geojson", "gpkg", "gpx", "html", "htm"),
        COMPARISON(false, "json");

        private final boolean asFolder;
        private final String endings;

        Kind(boolean asFolder, String... endings) {
            this.asFolder = asFolder;
            this.endings = String.join("|", endings);
        }
    }

    static Output of(String typed) {
        return new Output(Path.of(typed), typed.endsWith("/") || typed.endsWith(java.io.File.separator));
    }

    private static Optional<String> formatOf(Path path) {
        Matcher name = FORMAT.matcher(path.toString().toLowerCase(Locale.ROOT));
        return name.matches() && !Files.isDirectory(path) ? Optional.of(name.group(1)) : Optional.empty();
    }

    /** For an instance. */
    Path prepared(CommandSpec spec, Path input) {
        return prepared(spec, input, Kind.INSTANCE);
    }

    /** Finds out before any work is done that it can be written as its name asks, and is not the input. */
    Path prepared(CommandSpec spec, Path input, Kind kind) {
        if (folder
                ? !kind.asFolder
                : formatOf(path).filter(format -> !format.matches(kind.endings)).isPresent()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--out " + path + ": " + spec.name() + " cannot write that; write ."
                            + kind.endings.replaceFirst("\\|htm$", "").replace("|", ", .")
                            + (kind.asFolder ? ", or a folder of CSV files with a name that ends in /" : ""));
        }
        if (folder) {
            Planner.requireWritableFolder(path);
        } else {
            Planner.requireWritable(path);
        }
        InstanceFile.requireOther(spec, input, path);
        return path;
    }

    /** For a command that fills a folder. */
    static void requireNoFormat(CommandSpec spec, Path folder) {
        if (formatOf(folder).isPresent()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--out " + folder + ": " + spec.name()
                            + " writes a folder of several files; give a name with no such ending");
        }
    }

    static boolean isPage(@Nullable Path file) {
        return file != null
                && formatOf(file).filter(format -> format.startsWith("htm")).isPresent();
    }

    /** Writes each that can be, and says why not the others. If none can, what was found is kept elsewhere. Returns whether all were written. */
    static boolean writeAll(CommandSpec spec, List<Output> outputs, Consumer<Path> writer) {
        int written = 0;
        for (Output output : outputs) {
            try {
                // It may have been removed since, and would then be written as a file.
                if (output.folder) {
                    Planner.requireWritableFolder(output.path);
                }
                writer.accept(output.path);
                written++;
            } catch (BadInputException e) {
                e.faults().forEach(fault -> spec.commandLine().getErr().println("error: " + fault));
            }
        }
        if (written == 0 && !outputs.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println(rescue(writer)
                            .map(file -> "The result is kept in " + file + " instead.")
                            .orElse("The result could not be kept anywhere else either."));
        }
        return written == outputs.size();
    }

    private static Optional<Path> rescue(Consumer<Path> writer) {
        String name = "reliefplan-result-" + UUID.randomUUID().toString().substring(0, 8) + ".json";
        for (String place : List.of("user.dir", "java.io.tmpdir", "user.home")) {
            Path file = Path.of(System.getProperty(place), name);
            try {
                writer.accept(file);
                return Optional.of(file);
            } catch (BadInputException e) {
                // The next place may be on another disk.
            }
        }
        return Optional.empty();
    }
}
