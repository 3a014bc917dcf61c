package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Planner;

class ServerTest extends Served {

    /** For headers that the JDK's client will not send. */
    private String statusLine(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }

    /** The search alone never ends by a proof here, so the test decides when it does. */
    private String endless() throws Exception {
        return send(
                        "POST",
                        "runs",
                        "{'instance': '" + example("dispatch-small") + "', 'method': 'search', 'time_limit': 600}")
                .field("id");
    }

    private void assertHoldsAPlan(String run) throws Exception {
        Path result = Files.writeString(
                folder.resolve("result.json"), get("runs/" + run + "/result").text());
        assertThat(Planner.check(Instance.load(DATA.resolve("dispatch-small.json")), result)
                        .holds())
                .isTrue();
    }

    @Test
    void solvesChangesAndCompares() throws Exception {
        String first =
                send("POST", "runs", "{'instance': " + Fixtures.VALLEY + "}").field("id");
        JsonNode done = awaitEnd(first);
        assertThat(done.get("status").asText()).isEqualTo("optimal");
        String closed = send(
                        "POST", "instances/" + done.get("instance").asText() + "/changes", "{'closed': {'1': true}}")
                .field("id");
        String second = send("POST", "runs", "{'instance': '" + closed + "', 'earlier': '" + first + "'}")
                .field("id");
        assertThat(awaitEnd(second).at("/levels/0/value").asDouble())
                .isGreaterThan(done.at("/levels/0/value").asDouble());
        assertThat(get("runs/" + first + "/compare/" + second).field("verdict")).startsWith("A is better on shortfall");
        Map.of("html", "<!DOCTYPE", "xlsx", "PK", "csv", "PK", "geojson", "{")
                .forEach((format, start) -> assertThatCode(
                                () -> assertThat(get("runs/" + first + "/result?format=" + format)
                                                .text())
                                        .startsWith(start))
                        .doesNotThrowAnyException());
        assertThat(send("DELETE", "runs/" + first, "").status()).isEqualTo(204);
        assertThat(get("runs/" + first).status()).isEqualTo(404);
    }

    @Test
    void aCrashFailsOneRunAndARestartKeepsTheBestPlanOfTheNext() throws Exception {
        String crashing = endless();
        await(crashing, progress -> progress.get("saves").asInt() > 0);
        ProcessHandle.current()
                .children()
                .filter(child -> readCommand(child).contains(crashing))
                .forEach(ProcessHandle::destroyForcibly);
        assertThat(awaitEnd(crashing).get("state").asText()).isEqualTo("failed");
        assertHoldsAPlan(crashing);

        String cutOff = endless();
        await(cutOff, progress -> progress.get("saves").asInt() > 0);
        stop();
        start();
        assertThat(get("runs/" + cutOff).field("state")).isEqualTo("interrupted");
        assertHoldsAPlan(cutOff);
    }

    /** Java gives at most a page of a command line, and the run's id comes after the class path. */
    private static String readCommand(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", String.valueOf(process.pid()), "cmdline"));
        } catch (IOException e) {
            return process.info().commandLine().orElse("");
        }
    }

    @Test
    void theQueueHasALimitAndCancellingKeepsThePlan() throws Exception {
        String first = endless();
        await(first, progress -> progress.get("saves").asInt() > 0);
        List<String> others = new ArrayList<>();
        for (String run = endless(); !run.isEmpty(); run = endless()) {
            others.add(0, run);
        }
        assertThat(others).hasSizeGreaterThanOrEqualTo(Limits.WAITING_RUNS);
        assertThat(send("POST", "runs", "{'instance': " + Fixtures.VALLEY + "}").status())
                .isEqualTo(429);
        assertThat(get("runs/" + others.get(0) + "/result").status()).isEqualTo(409);
        others.add(first);
        for (String run : others) {
            send("POST", "runs/" + run + "/cancel", "");
        }
        assertThat(awaitEnd(first).get("state").asText()).isEqualTo("cancelled");
        assertHoldsAPlan(first);
    }

    @Test
    void refusesBadRequestsWithTheReason() throws Exception {
        Reply faulty = send("POST", "instances", Fixtures.edit(Fixtures.VALLEY, "'km': 10,", "'km': 'far',"));
        assertThat(faulty.status()).isEqualTo(422);
        assertThat(faulty.json().at("/faults/0/column").asText()).isEqualTo("km");
        assertThat(faulty.text()).doesNotContain(folder.toString());
        String id = example("luzon-centres");
        for (String order : List.of(
                "",
                "[]",
                "null",
                "{'instance': 3}",
                "{'file': 'a.json'}",
                "{'instance': '" + id + "', 'time_limit': 3601}",
                "{'instance': '" + id + "', 'method': 'magic'}",
                "{'instance': " + "[".repeat(500))) {
            assertThat(send("POST", "runs", order).status()).as(order).isEqualTo(400);
        }
        assertThat(send("POST", "instances/" + id + "/changes", "{'set': {'max_open': '-1'}, 'closed': {'999': true}}")
                        .json()
                        .get("faults"))
                .hasSize(2);
        assertThat(statusLine("POST /api/instances HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                        + (Limits.UPLOAD_BYTES + 1) + "\r\n\r\n{"))
                .contains("413");
    }

    @Test
    void namesInRequestsReachNoFileOutsideItsFolder() throws Exception {
        Files.copy(DATA.resolve("luzon-centres.json"), folder.resolve("outside.json"));
        assertThat(send("POST", "runs", "{'instance': '../../outside'}").status())
                .isEqualTo(404);
        String form = "--x\r\nContent-Disposition: form-data; name='file'; filename='../../../../escaped.json'\r\n\r\n"
                + Fixtures.VALLEY + "\r\n--x--\r\n";
        assertThat(send("POST", "instances", form, "Content-Type", "multipart/form-data; boundary=x")
                        .status())
                .isEqualTo(201);
        assertThat(folder.resolve("escaped.json")).doesNotExist();
    }

    @Test
    void theGuardsCoverEveryRoute() throws Exception {
        JsonNode paths = get("openapi.json").json().get("paths");
        List<String> described = paths.properties().stream()
                .flatMap(path -> path.getValue().propertyStream().map(method -> method.getKey() + " " + path.getKey()))
                .toList();
        assertThat(Pattern.compile("routes\\.(\\w+)\\(\"(/api/[^\".]+)\"")
                        .matcher(Files.readString(Path.of("src/main/java/org/reliefplan/app/web/Server.java")))
                        .results()
                        .map(route -> route.group(1) + " " + route.group(2)))
                .containsExactlyInAnyOrderElementsOf(described);
        stop();
        token = "a-long-enough-secret";
        start();
        for (String route : described) {
            String method = route.split(" ", -1)[0].toUpperCase(Locale.ROOT);
            String path = route.split(" /api/", -1)[1].replaceAll("[{}]", "");
            assertThat(send(method, path, "").status()).as(route).isEqualTo(401);
            assertThat(send(method, path, "", "Authorization", "Bearer " + token, "Origin", "http://other.example")
                            .status())
                    .as(route)
                    .isEqualTo(403);
        }
    }

    @Test
    void answersOnlyItsOwnPagesAndWithItsToken() throws Exception {
        assertThat(statusLine("GET /api/runs HTTP/1.1\r\nHost: localhost:" + server.port()))
                .contains("200");
        assertThat(statusLine("GET /api/runs HTTP/1.1\r\nHost: other.example")).contains("403");
        assertThat(send("GET", "runs", "", "Origin", "http://other.example").status())
                .isEqualTo(403);
        assertThat(send("GET", "runs", "", "Origin", "null").status()).isEqualTo(403);
        assertThatThrownBy(this::start).hasMessageContaining("another server");
        assertThatThrownBy(() -> new Server(new Server.Setup(folder, "0.0.0.0", 0, "", List.of())))
                .hasMessageContaining("--token");
        stop();
        token = "a-long-enough-secret";
        start();
        assertThat(get("runs").status()).isEqualTo(401);
        assertThat(send("GET", "runs", "", "Authorization", "Bearer " + token).status())
                .isEqualTo(200);
    }

    @Test
    void everyDescribedRouteExistsAndEveryModelHasItsExample() throws Exception {
        for (Map.Entry<String, JsonNode> path :
                get("openapi.json").json().get("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                assertThat(send(
                                        method.getKey().toUpperCase(Locale.ROOT),
                                        path.getKey()
                                                .substring("/api/".length())
                                                .replaceAll("[{}]", ""),
                                        "")
                                .text())
                        .as(path.getKey())
                        .doesNotContain("No such request", "no fault of yours");
            }
        }
        assertThat(get("nothing").text()).contains("No such request");
        for (JsonNode model : get("models").json().get("models")) {
            assertThat(send("POST", "examples/" + model.get("example").asText(), "")
                            .field("model"))
                    .isEqualTo(model.get("model").asText());
        }
    }

    @Test
    void aDamagedFileIsNamedAndItsRunStaysListed() throws Exception {
        String run =
                send("POST", "runs", "{'instance': " + Fixtures.VALLEY + "}").field("id");
        awaitEnd(run);
        stop();
        RunFolder files = new RunFolder(folder.resolve("runs/runs").resolve(run));
        cutInHalf(files.run());
        cutInHalf(files.view());
        start();
        assertThat(get("runs").json().at("/runs/0/message").asText()).contains(run + "/run.json", "damaged");
        assertThat(get("runs/" + run + "/view").field("status")).isEqualTo("optimal");
        cutInHalf(files.result());
        Reply result = get("runs/" + run + "/result");
        assertThat(result.status()).isEqualTo(409);
        assertThat(result.text()).contains(run + "/result.json", "damaged").doesNotContain(folder.toString());
    }

    private static void cutInHalf(Path file) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    }

    @Test
    void anAllowedNameMayHoldAnUnderscore() throws Exception {
        stop();
        server = new Server(new Server.Setup(folder.resolve("runs"), "127.0.0.1", 0, "", List.of("relief_box")));
        assertThat(statusLine("GET /api/runs HTTP/1.1\r\nHost: relief_box:" + server.port()))
                .contains("200");
    }

    @Test
    void tablesSavedAsTextAreRead() throws Exception {
        String form = Map.of(
                        "settings",
                        "model\tcentres-cost",
                        "sites",
                        "id\trole\tlat\tlon\na\tcentre\t1\t1",
                        "demand",
                        "site\tamount\na\t5")
                .entrySet()
                .stream()
                .map(table -> "--x\r\nContent-Disposition: form-data; name='file'; filename='" + table.getKey()
                        + ".txt'\r\n\r\n" + table.getValue() + "\r\n")
                .collect(Collectors.joining("", "", "--x--\r\n"));
        assertThat(send("POST", "instances", form, "Content-Type", "multipart/form-data; boundary=x")
                        .field("model"))
                .isEqualTo("centres-cost");
    }
}
