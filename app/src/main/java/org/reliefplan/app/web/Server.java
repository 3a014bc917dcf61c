package org.reliefplan.app.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.json.JavalinJackson;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.Views;

/** The embedded server: the page, and the API that it uses. */
public final class Server implements AutoCloseable {
    static final String JSON = "application/json; charset=utf-8";

    /** These hold no data, and a browser cannot send a token for them. */
    static final Set<String> PUBLIC = Set.of("/", "/app.js", "/app.css", "/api/openapi.json");

    private static final int MOST_AT_WORK = 2;
    private static final long SECONDS_OF_PATIENCE = 30;

    private final Store store;
    private final JobQueue queue;
    private final Javalin app;
    private final Semaphore atWork = new Semaphore(MOST_AT_WORK, true);

    /**
     * Where and for whom to serve.
     *
     * @param port 0 for any free one
     * @param token empty for none, which only a loopback address allows
     */
    public record Setup(Path folder, String host, int port, String token, List<String> otherNames) {}

    /** Starts to listen. */
    public Server(Setup setup) throws IOException {
        boolean loopback = InetAddress.getByName(setup.host()).isLoopbackAddress();
        if (!loopback && setup.token().isEmpty()) {
            throw new IOException(
                    "other machines can reach " + setup.host() + ", so it needs --token or RELIEFPLAN_TOKEN");
        }
        Guard guard = new Guard(
                Stream.concat(Stream.of("localhost", "127.0.0.1", "[::1]", setup.host()), setup.otherNames().stream())
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet()),
                !loopback,
                setup.token());
        store = new Store(setup.folder());
        queue = new JobQueue(store);
        app = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.multipartConfig.maxTotalRequestSize(Limits.UPLOAD_MEGABYTES, SizeUnit.MB);
            config.jetty.multipartConfig.maxInMemoryFileSize(Limits.UPLOAD_MEGABYTES, SizeUnit.MB);
            config.jsonMapper(new JavalinJackson(Documents.MAPPER, false));
            config.routes.before(guard::admit);
            routePage(config.routes);
            routeApi(config.routes, new InstanceRoutes(store), new RunRoutes(store, queue));
            routeFailures(config.routes);
        });
        try {
            app.start(setup.host(), setup.port());
        } catch (RuntimeException e) {
            close();
            throw new IOException(
                    "cannot listen on " + setup.host() + ", port " + setup.port() + "; choose another with --port", e);
        }
    }

    private static String text(String... names) {
        return Stream.of(names)
                .map(name -> new String(Documents.resource(name).orElseThrow(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n"));
    }

    private static void routePage(RoutesConfig routes) {
        routes.get(
                "/", request -> request.contentType("text/html; charset=utf-8").result(text("index.html")));
        routes.get("/app.css", request -> request.contentType("text/css; charset=utf-8")
                .result(Views.style() + text("app.css")));
        routes.get("/app.js", request -> request.contentType("text/javascript; charset=utf-8")
                .result(Views.script() + "\n" + text("api.js", "home.js", "editor.js", "runs.js", "router.js")));
        routes.get("/api/openapi.json", request -> request.contentType(JSON).result(text("openapi.json")));
    }

    private void routeApi(RoutesConfig routes, InstanceRoutes instances, RunRoutes runs) {
        routes.get("/api/models", instances::models);
        routes.get("/api/models/{model}/workbook", heavy(instances::template));
        routes.post("/api/examples/{name}", heavy(instances::openExample));
        routes.post("/api/instances", heavy(instances::upload));
        routes.get("/api/instances/{id}", heavy(instances::describe));
        routes.get("/api/instances/{id}/file", heavy(instances::download));
        routes.get("/api/instances/{id}/view", heavy(instances::view));
        routes.post("/api/instances/{id}/changes", heavy(instances::change));
        routes.post("/api/runs", heavy(runs::submit));
        routes.get("/api/runs", runs::list);
        routes.get("/api/runs/{id}", runs::progress);
        routes.delete("/api/runs/{id}", runs::delete);
        routes.post("/api/runs/{id}/cancel", runs::cancel);
        routes.get("/api/runs/{id}/result", heavy(runs::result));
        routes.get("/api/runs/{id}/view", runs::view);
        routes.get("/api/runs/{id}/compare/{other}", heavy(runs::compare));
    }

    /** Only a few requests hold an instance in memory at a time. */
    private Handler heavy(Handler handler) {
        return request -> {
            if (!atWork.tryAcquire(SECONDS_OF_PATIENCE, TimeUnit.SECONDS)) {
                throw new Refusal(503, "The server is busy with other files. Try again shortly.");
            }
            try {
                handler.handle(request);
            } finally {
                atWork.release();
            }
        };
    }

    private static void routeFailures(RoutesConfig routes) {
        routes.exception(Refusal.class, Server::refuse);
        routes.exception(BadInputException.class, (bad, request) -> refuse(Refusal.of(bad), request));
        routes.exception(
                HttpResponseException.class,
                (http, request) ->
                        refuse(new Refusal(http.getStatus(), "No such request; see /api/openapi.json."), request));
        routes.exception(Exception.class, (fault, request) -> {
            System.err.println("error: " + request.method() + " " + request.endpoint().path + " failed: " + fault);
            refuse(
                    new Refusal(500, "reliefplan failed, through no fault of yours. The server's terminal says why."),
                    request);
        });
    }

    private static void refuse(Refusal refusal, Context request) {
        request.status(refusal.status)
                .json(Map.of("error", String.valueOf(refusal.getMessage()), "faults", refusal.faults));
    }

    public int port() {
        return app.port();
    }

    @Override
    public void close() throws IOException {
        queue.close();
        app.stop();
        store.close();
    }
}
