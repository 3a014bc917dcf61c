package org.reliefplan.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.reliefplan.app.web.Server;
import org.reliefplan.planner.api.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Starts the web app and its JSON API. Ctrl-C stops it, and keeps every run.",
        sortOptions = false,
        footer = {"%nExample:", "  reliefplan serve --port 8080"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    private static final int SHORTEST_TOKEN = 12;

    private final Session session;

    @Spec
    private CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes any free one.")
    private int port = 8080;

    @Option(
            names = "--folder",
            paramLabel = "FOLDER",
            description = "Where uploads and runs are kept (default: reliefplan-runs).")
    private Path folder = Path.of("reliefplan-runs");

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default: 127.0.0.1, this machine only. Any other needs a token.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TEXT",
            description = "The secret that users must give (default: RELIEFPLAN_TOKEN).")
    private String token = Objects.requireNonNullElse(System.getenv("RELIEFPLAN_TOKEN"), "");

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A name by which users reach this machine. Repeat for more.")
    private List<String> names = List.of();

    ServeCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port must be from 0 to 65535, not " + port);
        }
        if (!token.isEmpty() && !token.matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
            throw new ParameterException(
                    spec.commandLine(),
                    "the token needs " + SHORTEST_TOKEN + " or more ASCII characters, and no spaces");
        }
        Planner.requireWritableFolder(folder);
        try (Server server = new Server(new Server.Setup(folder, host, port, token, names))) {
            CountDownLatch stopped = new CountDownLatch(1);
            session.onCtrlC().accept(stopped::countDown);
            spec.commandLine()
                    .getOut()
                    .println("Open http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port()
                            + "/ in a browser. Runs are kept in " + folder + ". Ctrl-C stops the server.");
            stopped.await();
        } catch (IOException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()));
        }
        return ExitCode.OK;
    }
}
