package org.reliefplan.app;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "sites",
        description = "An agency's list of places, in CSV or a workbook, as sites and demand.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan import sites camps.csv --max-open 12 --out camps.xlsx"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportSitesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SOURCE", description = "The list. Of a workbook, the longest sheet is taken.")
    private Path source;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The instance to write.")
    private Output out;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "Of every site (default: centre, so that each can be one).")
    private String role = "centre";

    @Option(names = "--max-open", paramLabel = "N", description = "The most centres that may open.")
    private @Nullable Integer maxOpen;

    @Mixin
    private ReadingOptions reading;

    private final Map<String, String> columns = new HashMap<>();

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "The heading or HXL tag of the ids; '' for none. So too below.")
    void id(String column) {
        columns.put("id", column);
    }

    @Option(names = "--name", paramLabel = "COLUMN", description = "The names.")
    void name(String column) {
        columns.put("name", column);
    }

    @Option(names = "--lat", paramLabel = "COLUMN", description = "The latitudes.")
    void lat(String column) {
        columns.put("lat", column);
    }

    @Option(names = "--lon", paramLabel = "COLUMN", description = "The longitudes.")
    void lon(String column) {
        columns.put("lon", column);
    }

    @Option(names = "--people", paramLabel = "COLUMN", description = "The people.")
    void people(String column) {
        columns.put("people", column);
    }

    @Option(names = "--capacity", paramLabel = "COLUMN", description = "The capacities.")
    void capacity(String column) {
        columns.put("capacity", column);
    }

    @Override
    public Integer call() {
        return ImportCommand.write(
                spec,
                Formats.importSites(
                        source,
                        reading.reading(),
                        columns,
                        role,
                        maxOpen == null ? Map.of() : Map.of("max_open", maxOpen)),
                out.prepared(spec, source));
    }
}
