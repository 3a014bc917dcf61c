package org.reliefplan.planner.process;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process for the exact method that is started before it is needed, and loads while the instance is read. */
public final class SpareChild {
    private static @Nullable Child spare;
    private static List<String> spareCommand = List.of();
    private static boolean endsWithUs;

    private SpareChild() {}

    public static synchronized void start(List<String> command) {
        if (!endsWithUs) {
            Runtime.getRuntime().addShutdownHook(new Thread(SpareChild::discard));
            endsWithUs = true;
        }
        try {
            spare = spare != null ? spare : new Child(command, false);
            spareCommand = command;
        } catch (IOException e) {
            // The solve tries again, and reports it.
            spare = null;
        }
    }

    /** The spare process if it is the one asked for, and else a new one. */
    static synchronized Child orNew(List<String> command, boolean log) throws IOException {
        Child ready = spare;
        if (ready == null || log || !command.equals(spareCommand)) {
            return new Child(command, log);
        }
        spare = null;
        return ready;
    }

    static synchronized boolean isWaiting() {
        return spare != null;
    }

    private static synchronized void discard() {
        if (spare != null) {
            spare.close();
            spare = null;
        }
    }
}
