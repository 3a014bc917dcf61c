package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;

/** A server of its own for each test, and the ways to talk to it. */
abstract class Served {
    static final Path DATA = Path.of("..", "data").toAbsolutePath().normalize();

    /** Two camps whose names start alike, and a depot with a van for both and a bike for the small need only. */
    static final String ROUNDS =
            """
            {'model': 'delivery', 'name': 'Pétion-Ville 北',
             'sites': [{'id': 'port', 'name': 'Harbour', 'lat': 10, 'lon': 20}, {'id': 'a', 'name': 'DP1', 'lat': 10.05, 'lon': 20},
                       {'id': 'b', 'name': 'DP10 Léogâne', 'lat': 10.05, 'lon': 20.05}],
             'vehicles': [{'id': 'van', 'capacity': 20, 'kmh': 10, 'cost_per_km': 1}, {'id': 'bike', 'capacity': 2, 'kmh': 10, 'cost_per_km': 5, 'max_trips': 1}],
             'fleet': [{'site': 'port', 'vehicle': 'van', 'count': 1}, {'site': 'port', 'vehicle': 'bike', 'count': 1}],
             'supply': [{'site': 'port', 'amount': 20}],
             'demand': [{'site': 'a', 'amount': 2}, {'site': 'b', 'amount': 9}]}
            """;

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    Server server;
    String token = "";
    private int port;

    record Reply(int status, String text) {
        JsonNode json() throws IOException {
            return Documents.MAPPER.readTree(text);
        }

        String field(String name) throws IOException {
            return json().path(name).asText();
        }
    }

    /** A restart takes the same port, as an open page expects. */
    @BeforeEach
    void start() throws IOException {
        server = new Server(new Server.Setup(folder.resolve("runs"), "127.0.0.1", port, token, List.of()));
        port = server.port();
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    String home() {
        return "http://127.0.0.1:" + server.port() + "/";
    }

    private Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(home() + "api/" + path)).method(method, body);
        HttpResponse<String> response = CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.body());
    }

    Reply send(String method, String path, String body, String... headers) throws Exception {
        return send(method, path, HttpRequest.BodyPublishers.ofString(Fixtures.json(body)), headers);
    }

    Reply get(String path) throws Exception {
        return send("GET", path, "");
    }

    String example(String name) throws Exception {
        return send("POST", "examples/" + name, "").field("id");
    }

    String upload(Path... files) throws Exception {
        String id = send("POST", "uploads", "").field("id");
        for (Path file : files) {
            assertThat(send(
                                    "POST",
                                    "uploads/" + id + "/files?name=" + file.getFileName(),
                                    HttpRequest.BodyPublishers.ofFile(file))
                            .status())
                    .isEqualTo(204);
        }
        return id;
    }

    static Result solved(String instance) {
        return Planner.solve(
                Instance.parse(Fixtures.json(instance), "case"),
                SolveOptions.defaults()
                        .withMethod(Method.SEARCH)
                        .withStepLimit(60)
                        .withTimeLimit(Duration.ofMinutes(2)));
    }

    /** A finished run, whose plan is the same every time. */
    String finished(String instance) throws Exception {
        solved(instance).write(folder.resolve("plan.json"));
        return send(
                        "POST",
                        "uploads/" + upload(folder.resolve("plan.json")) + "/run",
                        "{'file': 'plan.json', 'instance': '"
                                + send("POST", "instances", instance).field("id") + "'}")
                .field("id");
    }

    JsonNode await(String run, Predicate<JsonNode> reached) throws Exception {
        for (int look = 0; look < 2400; look++) {
            JsonNode progress = get("runs/" + run).json();
            if (reached.test(progress)) {
                return progress;
            }
            Thread.sleep(50);
        }
        throw new AssertionError(get("runs/" + run).text());
    }

    JsonNode awaitEnd(String run) throws Exception {
        return await(run, progress -> !progress.get("state").asText().matches("queued|running"));
    }
}
