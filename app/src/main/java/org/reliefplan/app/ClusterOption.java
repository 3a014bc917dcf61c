package org.reliefplan.app;

import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Runner;
import picocli.CommandLine.Option;

/** Where a study's jobs run. */
final class ClusterOption {
    /** What spark-submit sets. */
    private static final String SUBMITTED = "spark.master";

    @Option(
            names = "--on",
            paramLabel = "MASTER",
            description = "Run the jobs on a Spark cluster, such as spark://head:7077. It needs the add-on.")
    private @Nullable String master;

    Runner connect() {
        String chosen = master != null ? master : System.getProperty(SUBMITTED);
        return chosen == null ? Runner.local() : Runner.on(chosen);
    }
}
