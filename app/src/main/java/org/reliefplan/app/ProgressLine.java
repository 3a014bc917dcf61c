package org.reliefplan.app;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.reliefplan.planner.api.Level;
import org.reliefplan.planner.api.Progress;

/** Progress on standard error: one line that is redrawn on a terminal, and a few plain ones elsewhere. */
final class ProgressLine implements AutoCloseable {
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final int WIDTH = 79;
    private static final long MILLIS_BETWEEN_DRAWS = 200;

    private final PrintWriter err;
    private final Session session;
    private final Duration limit;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private String state = "looking for a first plan";
    private String printed = state;
    private double nextPlainLine;

    @SuppressWarnings("FutureReturnValueIgnored") // The drawing runs until the clock is shut down.
    ProgressLine(PrintWriter err, Session session, Duration limit) {
        this.err = err;
        this.session = session;
        this.limit = limit;
        clock.scheduleAtFixedRate(this::draw, 0, MILLIS_BETWEEN_DRAWS, TimeUnit.MILLISECONDS);
    }

    synchronized void show(Progress progress) {
        state = !progress.stage().isEmpty()
                ? progress.stage()
                : progress.levels().stream().map(Level::toString).collect(Collectors.joining(", "))
                        + progress.levels().stream()
                                .filter(level -> level.gap().orElse(1) > 0)
                                .findFirst()
                                .map(level -> level.gap().isPresent()
                                        ? String.format(
                                                Locale.ROOT,
                                                "; gap %.1f%%",
                                                100 * level.gap().getAsDouble())
                                        : "")
                                .orElse("; proven");
        if (nextPlainLine == 0) {
            draw();
        }
    }

    private synchronized void draw() {
        double seconds = session.uptime().get().toMillis() / 1000.0;
        if (clock.isShutdown()) {
            return;
        }
        if (session.terminal()) {
            String line = String.format(Locale.ROOT, "%5.1f/%d s  %s", seconds, limit.toSeconds(), state);
            err.print(CLEAR_LINE + line.substring(0, Math.min(WIDTH, line.length())));
            err.flush();
        } else if (seconds >= nextPlainLine && !state.equals(printed)) {
            err.printf(Locale.ROOT, "%5.1f s  %s%n", seconds, state);
            printed = state;
            nextPlainLine = Math.max(seconds + 1, 1.5 * seconds);
        }
    }

    @Override
    public synchronized void close() {
        clock.shutdownNow();
        if (session.terminal()) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
