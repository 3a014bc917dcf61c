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
import org.reliefplan.planner.api.Planner;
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

    /** Another server has the folder. */
    public static final class FolderInUse extends IOException {
        private static final long serialVersionUID = 1;

        FolderInUse(Path folder) {
            super("another server is using the folder " + folder + "; choose another with --folder");
        }
    }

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
            Drafts drafts = new Drafts(store);
            RunRoutes runs = new RunRoutes(store, queue, drafts);
            routeApi(config.routes, new InstanceRoutes(store), runs, new DispatchRoutes(store, queue, runs));
            routeData(
                    config.routes,
                    new UploadRoutes(store, drafts, queue),
                    new DraftRoutes(store, drafts),
                    new Library(store, drafts, queue));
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
                .result(Views.script(Server.class, "main.js")));
        routes.get("/api/openapi.json", request -> request.contentType(JSON).result(text("openapi.json")));
    }

    private void routeApi(RoutesConfig routes, InstanceRoutes instances, RunRoutes runs, DispatchRoutes dispatch) {
        routes.get("/api/models", instances::models);
        routes.get("/api/models/{model}/workbook", heavy(instances::template));
        routes.get("/api/models/{model}/tables", instances::tables);
        routes.post("/api/examples/{name}", heavy(instances::openExample));
        routes.post("/api/instances", heavy(instances::upload));
        routes.get("/api/instances/{id}", heavy(instances::describe));
        routes.get("/api/instances/{id}/file", heavy(instances::download));
        routes.get("/api/instances/{id}/view", heavy(instances::view));
        routes.post("/api/instances/{id}/changes", heavy(instances::change));
        routes.post("/api/runs", heavy(runs::submit));
        routes.get("/api/runs", runs::list);
        routes.get("/api/runs/{id}", runs::progress);
        routes.get("/api/runs/{id}/stops", heavy(dispatch::board));
        routes.post("/api/runs/{id}/moves", heavy(dispatch::move));
        routes.post("/api/runs/{id}/plans/{number}", heavy(runs::takePlan));
        routes.post("/api/runs/{id}/cancel", runs::cancel);
        routes.get("/api/runs/{id}/result", heavy(runs::result));
        routes.get("/api/runs/{id}/view", runs::view);
        routes.get("/api/runs/{id}/compare/{other}", heavy(runs::compare));
    }

    private void routeData(RoutesConfig routes, UploadRoutes uploads, DraftRoutes drafts, Library library) {
        routes.post("/api/uploads", uploads::create);
        routes.post("/api/uploads/{id}/files", uploads::add);
        routes.get("/api/uploads/{id}", heavy(uploads::survey));
        routes.post("/api/uploads/{id}/recipe", uploads::keep);
        routes.get("/api/uploads/{id}/preview", heavy(uploads::preview));
        routes.post("/api/uploads/{id}/draft", heavy(uploads::draft));
        routes.post("/api/uploads/{id}/run", heavy(uploads::open));
        routes.post("/api/drafts", heavy(drafts::create));
        routes.get("/api/drafts/{id}", heavy(drafts::read));
        routes.post("/api/drafts/{id}/edits", heavy(drafts::edit));
        routes.post("/api/drafts/{id}/join", heavy(drafts::join));
        routes.get("/api/drafts/{id}/faults", heavy(drafts::faults));
        routes.get("/api/drafts/{id}/file", heavy(drafts::download));
        routes.post("/api/drafts/{id}/instance", heavy(drafts::finish));
        routes.get("/api/library", library::list);
        routes.delete("/api/uploads/{id}", library::deleteUpload);
        routes.delete("/api/drafts/{id}", library::deleteDraft);
        routes.delete("/api/instances/{id}", library::deleteInstance);
        routes.delete("/api/runs/{id}", library::deleteRun);
    }

    /** Only a few requests hold an instance in memory at a time. */
    private Handler heavy(Handler handler) {
        return request -> {
            if (!atWork.tryAcquire(SECONDS_OF_PATIENCE, TimeUnit.SECONDS)) {
                throw new Refusal(503, "The server is busy with other files. Try again shortly.");
            }
            try {
                handler.handle(request);
            } catch (OutOfMemoryError e) {
                throw new Refusal(413, "Memory ran out. " + Planner.adviceOnMemory());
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
