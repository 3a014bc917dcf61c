package org.reliefplan.planner.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A running process, with a thread for each direction so that a full pipe blocks no one. */
final class Child implements AutoCloseable {
    private final Process process;
    private final Scratch scratch;
    private final Thread reader;
    private final ScheduledExecutorService writer =
            Executors.newSingleThreadScheduledExecutor(work -> daemon(work, "reliefplan-write"));
    private volatile Consumer<Map<String, Object>> listener = message -> {};
    private volatile String complaint = "";
    private volatile boolean closed;

    /** The command's first word is Java itself. */
    Child(List<String> command, boolean log) throws IOException {
        scratch = new Scratch();
        List<String> words = new ArrayList<>(command);
        words.addAll(
                1,
                List.of(
                        "-Djava.io.tmpdir=" + scratch.folder,
                        "-D" + Scratch.PROPERTY + "=" + scratch.folder,
                        "-XX:ErrorFile=" + scratch.folder.resolve("crash.log")));
        try {
            process = new ProcessBuilder(words).redirectErrorStream(true).start();
        } catch (IOException e) {
            scratch.remove();
            throw e;
        }
        reader = daemon(() -> read(log), "reliefplan-read");
        reader.start();
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    private void read(boolean log) {
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Optional<Map<String, Object>> message = Messages.parse(line);
                if (message.isPresent()) {
                    listener.accept(message.get());
                } else if (!line.isBlank()) {
                    complaint = complaint.isEmpty() && !log ? Complaint.in(line) : complaint;
                    if (log) {
                        System.err.println(line);
                    }
                }
            }
        } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
            complaint = e.toString();
            process.destroyForcibly();
        }
    }

    void listen(Consumer<Map<String, Object>> next) {
        listener = next;
    }

    /** The line is made on the writing thread. */
    void send(Supplier<String> line) {
        send(line, 0);
    }

    /** The same after a pause, during which other lines go ahead. */
    @SuppressWarnings(
            "FutureReturnValueIgnored") // A line that fails to be made is one that the other side does without.
    synchronized void send(Supplier<String> line, long pauseNanos) {
        if (!writer.isShutdown()) {
            writer.schedule(
                    () -> {
                        try {
                            process.getOutputStream().write(line.get().getBytes(StandardCharsets.UTF_8));
                            process.getOutputStream().flush();
                        } catch (IOException e) {
                            // The process is gone, which the reading side reports.
                            writer.shutdownNow();
                        }
                    },
                    pauseNanos,
                    TimeUnit.NANOSECONDS);
        }
    }

    /** True until all that it said has been read. */
    boolean isAlive() {
        return reader.isAlive() && !closed;
    }

    int exitCode() {
        return process.onExit().join().exitValue();
    }

    /** The first thing that it printed beside its messages, which is mostly the cause of a crash. */
    String complaint() {
        return complaint;
    }

    @Override
    public synchronized void close() {
        closed = true;
        writer.shutdownNow();
        // Through the handle, since the process's own method first waits to flush a pipe that may be full.
        process.toHandle().destroyForcibly();
        process.onExit().join();
        scratch.remove();
    }
}
