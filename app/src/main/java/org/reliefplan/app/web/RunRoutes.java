package org.reliefplan.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Comparison;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Reading;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Views;

/** The routes for runs. */
final class RunRoutes {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS-", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int LONGEST_NOTE = 500;

    private final Store store;
    private final JobQueue queue;

    /** The body of a request to solve. The instance is an id, or the instance itself. */
    record Order(
            @Nullable JsonNode instance,
            @Nullable String method,
            @Nullable Double timeLimit,
            long seed,
            @Nullable String earlier,
            @Nullable String note) {}

    RunRoutes(Store store, JobQueue queue) {
        this.store = store;
        this.queue = queue;
    }

    void submit(Context request) throws IOException {
        Order order = Documents.parse(Uploads.body(request), Order.class);
        String method = Objects.requireNonNullElse(order.method(), Method.AUTO.toString());
        double seconds = Objects.requireNonNullElse(
                order.timeLimit(), (double) SolveOptions.defaults().timeLimit().toSeconds());
        String note = Objects.requireNonNullElse(order.note(), "");
        JsonNode given = order.instance();
        if (given == null || !(given.isTextual() || given.isObject())) {
            throw new Refusal(400, "instance must be the id of an upload, or an instance in JSON.");
        }
        if (Stream.of(Method.values()).noneMatch(each -> each.toString().equals(method))) {
            throw new Refusal(400, "method must be auto, search or exact.");
        }
        if (!(seconds >= 1 && seconds <= Limits.SECONDS)) {
            throw new Refusal(400, "The time limit must be from 1 to " + Limits.SECONDS + " seconds.");
        }
        Instance instance =
                given.isTextual() ? store.instance(given.asText()) : Instance.parse(given.toString(), "instance");
        String earlier =
                order.earlier() == null ? "" : withResult(order.earlier()).id();
        if (!earlier.isEmpty() && !queue.get(earlier).model().equals(instance.model())) {
            throw new Refusal(400, "The earlier run is of another model.");
        }
        Instant now = Instant.now();
        Job job = new Job(
                STAMP.format(now) + UUID.randomUUID().toString().substring(0, 8),
                given.isTextual() ? given.asText() : store.save(instance),
                instance.name(),
                instance.model(),
                note.substring(0, Math.min(LONGEST_NOTE, note.length())),
                method,
                seconds,
                order.seed(),
                earlier,
                now.toString(),
                Job.State.QUEUED,
                "");
        queue.submit(job);
        request.status(202).header("Location", "/api/runs/" + job.id()).json(progress(job));
    }

    void list(Context request) {
        request.json(Map.of("runs", queue.latest().stream().map(this::progress).toList()));
    }

    void progress(Context request) {
        request.json(progress(queue.get(request.pathParam("id"))));
    }

    private ObjectNode progress(Job job) {
        ObjectNode fields = Documents.MAPPER.valueToTree(job);
        fields.put("status", "")
                .put("stage", "")
                .put("seconds", 0)
                .put("saves", 0)
                .putArray("levels");
        Documents.read(store.run(job.id()).progress(), ObjectNode.class).ifPresent(fields::setAll);
        return fields;
    }

    void cancel(Context request) throws IOException {
        queue.cancel(request.pathParam("id"));
        progress(request);
    }

    void delete(Context request) throws IOException {
        queue.delete(request.pathParam("id"));
        request.status(204);
    }

    private Job withResult(String id) {
        Job job = queue.get(id);
        if (!Files.exists(store.run(id).result())) {
            throw new Refusal(409, job.hasEnded() ? "This run ended with no result." : "This run has no plan yet.");
        }
        if (!Documents.isWhole(store.run(id).result())) {
            throw new Refusal(
                    409, RunFolder.damage(id, store.run(id).result()) + " Restore it from a copy, or solve again.");
        }
        return job;
    }

    void result(Context request) {
        Job job = withResult(request.pathParam("id"));
        Path stored = store.run(job.id()).result();
        String format = Objects.requireNonNullElse(request.queryParam("format"), "json");
        Downloads.send(request, store, job.name() + "-plan", format, file -> {
            if (format.equals("json")) {
                Documents.write(file, Documents.read(stored, JsonNode.class).orElseThrow());
            } else {
                Result.load(store.instance(job.instance()), stored, Reading.defaults())
                        .write(file);
            }
        });
    }

    void view(Context request) throws IOException {
        Job job = withResult(request.pathParam("id"));
        RunFolder folder = store.run(job.id());
        request.contentType(Server.JSON)
                .result(
                        Documents.isWhole(folder.view())
                                ? Files.readString(folder.view())
                                : Views.of(Result.load(
                                        store.instance(job.instance()), folder.result(), Reading.defaults())));
    }

    void compare(Context request) {
        Comparison comparison = Comparison.of(
                store.run(withResult(request.pathParam("id")).id()).result(),
                store.run(withResult(request.pathParam("other")).id()).result(),
                Reading.defaults());
        request.json(Map.of("verdict", comparison.verdict(), "tables", comparison.tables()));
    }
}
