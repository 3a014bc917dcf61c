package org.reliefplan.planner.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.FaultyInput;

/** Runs the two sides of a race, each in a process of its own. */
public final class Processes {
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private Processes() {}

    /** Returns its exit code. At the deadline it is ended. */
    public static int run(List<String> command, Path log, Deadline deadline) {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new FaultyInput(
                    command.get(0), "cannot be run. Install HiGHS, and put it on the path or name it with --highs");
        }
        try {
            boolean ended = false;
            while (!ended && !deadline.passed()) {
                ended = process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return process.destroyForcibly().onExit().join().exitValue();
    }
}
