package org.reliefplan.app;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.Instance;
import picocli.CommandLine.Option;

/** The options of every command that scores plans. */
final class ScoringOptions {
    @Option(
            names = "--weight",
            paramLabel = "NAME=VALUE",
            description = "A goal's weight, or a factor on a part of the cost. Repeat for more.")
    private Map<String, String> typed = new LinkedHashMap<>();

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "The same from a file, one to a line or as a JSON object.")
    private @Nullable Path file;

    @Option(
            names = "--rules",
            paramLabel = "JAR",
            description = "Rules of your own, as constraint streams. Repeat for more.")
    private List<Path> jars = List.of();

    boolean areGiven() {
        return !jars.isEmpty() || file != null || !typed.isEmpty();
    }

    Instance appliedTo(Instance instance) {
        Map<String, Object> weights = new LinkedHashMap<>(file == null ? Map.of() : Formats.readWeights(file));
        weights.putAll(typed);
        Instance ruled = instance;
        for (Path jar : jars) {
            ruled = ruled.withRules(jar);
        }
        return weights.isEmpty() ? ruled : ruled.withWeights(weights);
    }
}
