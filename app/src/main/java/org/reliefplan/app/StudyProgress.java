package org.reliefplan.app;

import java.io.PrintWriter;
import java.util.function.IntConsumer;

/** Tells how far a study of many jobs is, every few seconds. */
final class StudyProgress implements IntConsumer {
    private static final long NANOS_BETWEEN_LINES = 3_000_000_000L;

    private final PrintWriter err;
    private final String ofAll;
    private long told = System.nanoTime();

    StudyProgress(PrintWriter err, int total, String things) {
        this.err = err;
        ofAll = " of " + total + " " + things;
    }

    @Override
    public void accept(int done) {
        if (System.nanoTime() - told > NANOS_BETWEEN_LINES) {
            told = System.nanoTime();
            err.println(done + ofAll);
        }
    }
}
