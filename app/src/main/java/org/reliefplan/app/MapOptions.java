package org.reliefplan.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Conversion;
import org.reliefplan.planner.api.Planner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What the commands that read map files share. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MapOptions {
    @Option(
            names = "--crs",
            paramLabel = "SYSTEM",
            description = "The coordinate system of the projected files, such as EPSG:32736; FILE=SYSTEM for one file.")
    List<String> systems = List.of();

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The layer of a file that has several. FILE#NAME chooses for one file.")
    List<String> layers = List.of();

    @Option(
            names = "--map",
            paramLabel = "PAGE",
            description = "Where the map page goes (default: beside --out, as NAME.map.html).")
    private @Nullable Path page;

    @Option(names = "--no-map", description = "Write no map page.")
    private boolean noPage;

    /** Finds out before any work is done that all can be written, and that no input is lost by it. */
    void prepare(CommandSpec spec, Output out, Stream<List<Path>> inputs) {
        inputs.flatMap(List::stream).forEach(in -> out.prepared(spec, in));
        if (page != null && !Output.isPage(page)) {
            throw new ParameterException(
                    spec.commandLine(), "--map " + page + ": the name of a page must end in .html");
        }
        pageFor(out.path()).ifPresent(Planner::requireWritable);
    }

    /** None by default for a pipe or a device. */
    private Optional<Path> pageFor(Path out) {
        if (noPage || page != null) {
            return noPage ? Optional.empty() : Optional.ofNullable(page);
        }
        return Files.exists(out)
                        && ((!Files.isRegularFile(out) && !Files.isDirectory(out))
                                || out.startsWith("/dev")
                                || out.startsWith("/proc"))
                ? Optional.empty()
                : Optional.of(out.resolveSibling(
                        String.valueOf(out.getFileName()).replaceAll("(?i)\\.(json|xlsx)$", "") + ".map.html"));
    }

    int write(CommandSpec spec, Conversion made, Path out) {
        int code = ImportCommand.write(spec, made, out);
        pageFor(out).ifPresent(file -> {
            made.writeMap(file);
            spec.commandLine().getErr().println("Look at " + file + " to see what was done.");
        });
        return code;
    }
}
