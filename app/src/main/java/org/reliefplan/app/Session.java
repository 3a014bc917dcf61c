package org.reliefplan.app;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine;

/**
 * What a command needs to know of the process that it runs in.
 *
 * @param terminal whether standard error is a terminal
 * @param uptime how long the process has run
 * @param onCtrlC takes what to do when the user interrupts
 */
record Session(boolean terminal, Supplier<Duration> uptime, Consumer<Runnable> onCtrlC) {
    private static final long SECONDS_TO_WIND_UP = 20;
    private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();

    static Session ofProcess() {
        // Java can tell only whether both input and output are a terminal, so the launcher passes on what it sees.

        return new Session(
                Boolean.getBoolean("reliefplan.terminal"),
                () -> Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()),
                cancel -> Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(cancel))));
    }

    static void exit(int code) {
        EXIT_CODE.complete(code);
        System.exit(code);
    }

    /** Holds the shutdown back while the main thread writes the best plan, then ends with that thread's exit code. */
    private static void windUp(Runnable cancel) {
        if (!EXIT_CODE.isDone()) {
            cancel.run();
            Runtime.getRuntime()
                    .halt(EXIT_CODE
                            .completeOnTimeout(ExitCode.OUR_FAULT, SECONDS_TO_WIND_UP, TimeUnit.SECONDS)
                            .join());
        }
    }

    CommandLine.IFactory factory() {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return type == SolvingOptions.class
                        ? type.cast(new SolvingOptions(Session.this))
                        : type == ServeCommand.class
                                ? type.cast(new ServeCommand(Session.this))
                                : type == BenchCommand.class
                                        ? type.cast(new BenchCommand(Session.this))
                                        : type == RaceCommand.class
                                                ? type.cast(new RaceCommand(Session.this))
                                                : CommandLine.defaultFactory().create(type);
            }
        };
    }
}
