package org.reliefplan.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    /** Tells a second start where the first one listens. */
    private static final String PORT_FILE = "port";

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

    @Option(
            names = "--open",
            description =
                    "Open the app in the browser. Takes another port if this one is in use, and only opens a server that runs already.")
    private boolean open;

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
        try (Server server = new Server(new Server.Setup(folder, host, open && !isFree() ? 0 : port, token, names))) {
            String address = addressOn(server.port());
            Files.writeString(folder.resolve(PORT_FILE), String.valueOf(server.port()));
            CountDownLatch stopped = new CountDownLatch(1);
            session.onCtrlC().accept(stopped::countDown);
            spec.commandLine()
                    .getOut()
                    .println("Open " + address + " in a browser. Runs are kept in " + folder
                            + ". Ctrl-C stops the server.");
            if (open) {
                show(address);
            }
            stopped.await();
        } catch (IOException e) {
            if (open && e instanceof Server.FolderInUse && runningPort().isPresent()) {
                show(addressOn(runningPort().get()));
                return ExitCode.OK;
            }
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()));
        }
        return ExitCode.OK;
    }

    private String addressOn(int number) {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + number + "/";
    }

    private void show(String address) {
        if (!DefaultBrowser.open(address)) {
            spec.commandLine().getErr().println("No browser could be started. Type " + address + " into one.");
        }
    }

    private boolean isFree() {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return probe.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    private Optional<Integer> runningPort() {
        try {
            return Optional.of(
                    Integer.valueOf(Files.readString(folder.resolve(PORT_FILE)).strip()));
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }
}
