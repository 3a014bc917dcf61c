package org.reliefplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Needs;
import picocli.CommandLine.Option;

/** How demand is worked out from people. */
final class RationOptions {
    @Option(names = "--days", paramLabel = "N", description = "Work out the demand from the people, for so many days.")
    private @Nullable Double days;

    @Option(
            names = "--rations",
            paramLabel = "FILE",
            description = "Your own table of rations; 'reliefplan rations' shows the standard one.")
    private @Nullable Path table;

    @Option(
            names = "--standard-centres",
            description = "Keep centres within 5 km and to 20,000 people, or as your table says.")
    private boolean standardCentres;

    boolean asksForNothing() {
        return days == null && !standardCentres;
    }

    List<Path> inputs() {
        return Stream.ofNullable(table).toList();
    }

    Needs needs() {
        Needs needs = new Needs().standardCentres(standardCentres);
        Optional.ofNullable(days).ifPresent(needs::days);
        Optional.ofNullable(table).ifPresent(needs::rations);
        return needs;
    }
}
