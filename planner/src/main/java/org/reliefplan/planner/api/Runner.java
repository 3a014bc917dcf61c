package org.reliefplan.planner.api;

import java.io.IOException;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import org.reliefplan.domain.table.FaultyInput;

/**
 * Runs the independent jobs of a study: on this machine's cores, or on a cluster. Close it when the studies are done.
 *
 * <pre>{@code
 * try (Runner cluster = Runner.on("spark://head:7077")) {
 *     StressResult result = Stress.of(instance, plan).on(cluster).start(folder, done -> {}).await();
 * }
 * }</pre>
 */
public interface Runner extends AutoCloseable {
    /**
     * Returns when every job has an answer, or soon after it is cancelled.
     *
     * @param finished gets each answer with its job's number, at most once for each job and one call at a time
     * @throws UncheckedIOException if the machines cannot be reached
     */
    void run(JobList jobs, BooleanSupplier cancelled, ObjIntConsumer<String> finished);

    @Override
    default void close() {}

    /** The service that an add-on provides. */
    interface Cluster {
        /** Throws with a message for the user if there is no such master, or it does not answer. */
        Runner connect(String master) throws IOException;
    }

    /** The default of every study. */
    static Runner local() {
        return new LocalRunner();
    }

    /**
     * Connects to a Spark master, such as {@code spark://head:7077}.
     *
     * @throws BadInputException if the Spark add-on is not installed, or the master does not answer
     */
    static Runner on(String master) {
        return BadInputException.translating(() -> {
            Cluster cluster = ServiceLoader.load(Cluster.class, Runner.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(
                            () -> new FaultyInput(
                                    master,
                                    "a cluster needs the Spark add-on, which is not installed; docs/clusters.md says how to add it"));
            try {
                return cluster.connect(master);
            } catch (IOException e) {
                throw new FaultyInput(master, String.valueOf(e.getMessage()));
            }
        });
    }
}
