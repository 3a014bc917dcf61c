package org.reliefplan.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final int LONGEST_NOTE = 500;

    private final Store store;
    private final JobQueue queue;
    private final Drafts drafts;

    /** The body of a request to solve. The instance is an id, or the instance itself. */
    record Order(
            @Nullable JsonNode instance,
            @Nullable String method,
            @Nullable Double timeLimit,
            long seed,
            @Nullable String earlier,
            @Nullable String note,
            @Nullable Double now,
            @Nullable Study study) {}

    RunRoutes(Store store, JobQueue queue, Drafts drafts) {
        this.drafts = drafts;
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
        if (order.now() != null && (earlier.isEmpty() || !(order.now() >= 0))) {
            throw new Refusal(400, "now must be 0 or more, and needs an earlier run.");
        }
        String id = given.isTextual() ? given.asText() : store.save(instance);
        Study study = order.study();
        if (study != null) {
            study.validate(instance, store.instanceFile(id), !earlier.isEmpty(), drafts);
        }
        Job job = new Job(
                Job.newId(),
                id,
                instance.name(),
                instance.model(),
                note.substring(0, Math.min(LONGEST_NOTE, note.length())),
                method,
                seconds,
                order.seed(),
                earlier,
                Instant.now().toString(),
                Job.State.QUEUED,
                "",
                order.now(),
                study);
        queue.submit(
                job,
                study == null
                        ? List.of()
                        : study.drafts().stream().map(drafts::dataFile).toList());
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
        fields.setAll(Documents.MAPPER.<ObjectNode>valueToTree(RunProgress.NONE));
        Documents.read(store.run(job.id()).progress(), ObjectNode.class).ifPresent(fields::setAll);
        return fields;
    }

    void cancel(Context request) throws IOException {
        queue.cancel(request.pathParam("id"));
        progress(request);
    }

    Job withResult(String id) {
        Job job = queue.get(id);
        if (job.study() != null) {
            throw new Refusal(409, "This run is a study, not a single plan.");
        }
        if (!Files.exists(store.run(id).result())) {
            throw new Refusal(409, job.hasEnded() ? "This run ended with no result." : "This run has no plan yet.");
        }
        if (!Documents.isWhole(store.run(id).result())) {
            throw new Refusal(
                    409, RunFolder.damage(id, store.run(id).result()) + " Restore it from a copy, or solve again.");
        }
        return job;
    }

    private Path ofStudy(Job job, Path file) {
        if (!Files.exists(file)) {
            throw new Refusal(
                    409, job.hasEnded() ? "This run ended with no result of that kind." : "This study has not ended.");
        }
        return file;
    }

    /** Makes a run of one plan of a study, so that it can be downloaded, changed and compared like any other. */
    void takePlan(Context request) throws IOException {
        Job study = queue.get(request.pathParam("id"));
        String number = request.pathParam("number");
        Path plans = store.run(study.id()).plans();
        if (!number.matches("\\d{1,4}") || !study.hasEnded() || !Files.exists(plans.resolve(number + ".result.json"))) {
            throw new Refusal(404, "This run has no such plan.");
        }
        Instance instance = Instance.load(plans.resolve(number + ".json"));
        Result result = Result.load(instance, plans.resolve(number + ".result.json"), Reading.defaults());
        request.status(201)
                .json(progress(queue.adopt(
                        Job.finished(store.save(instance), instance, "plan " + number + " of a study", ""), result)));
    }

    void result(Context request) throws IOException {
        Job asked = queue.get(request.pathParam("id"));
        if (asked.study() != null) {
            boolean table = "csv".equals(request.queryParam("format"));
            RunFolder folder = store.run(asked.id());
            byte[] bytes = Files.readAllBytes(ofStudy(asked, table ? folder.table() : folder.page()));
            Downloads.attach(request, asked.name() + "-" + asked.study().kind(), table ? "csv" : "html")
                    .contentType((table ? "text/csv" : "text/html") + "; charset=utf-8")
                    .result(bytes);
            return;
        }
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
        Job asked = queue.get(request.pathParam("id"));
        if (asked.study() != null) {
            request.contentType(Server.JSON)
                    .result(Files.readString(
                            ofStudy(asked, store.run(asked.id()).view())));
            return;
        }
        Job job = withResult(request.pathParam("id"));
        RunFolder folder = store.run(job.id());
        request.contentType(Server.JSON)
                .result(
                        Documents.isWhole(folder.view()) && isCurrent(folder.view())
                                ? Files.readString(folder.view())
                                : Views.of(Result.load(
                                        store.instance(job.instance()), folder.result(), Reading.defaults())));
    }

    /** A view is for the script of its own release, so an older one is made anew. */
    private static boolean isCurrent(Path view) {
        return Views.FORM.equals(Documents.leadingTexts(view).get("form"));
    }

    void compare(Context request) {
        Comparison comparison = Comparison.of(
                store.run(withResult(request.pathParam("id")).id()).result(),
                store.run(withResult(request.pathParam("other")).id()).result(),
                Reading.defaults());
        request.json(Map.of("verdict", comparison.verdict(), "tables", comparison.tables()));
    }
}
