package org.reliefplan.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Edits;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.Frontier;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.ModelChain;
import org.reliefplan.planner.api.ModelGuide;
import org.reliefplan.planner.api.Sweep;
import org.reliefplan.planner.api.Views;

/** The routes for models, examples and instances. */
final class InstanceRoutes {
    private final Store store;

    /** The body of a request for changes. */
    record Changes(
            @Nullable Map<String, @Nullable String> set,
            @Nullable Map<Integer, @Nullable Boolean> closed,
            @Nullable List<@Nullable Map<String, Object>> pins,
            @Nullable List<@Nullable Map<String, Object>> records,
            @Nullable Map<String, Object> weights) {}

    InstanceRoutes(Store store) {
        this.store = store;
    }

    void models(Context request) {
        ModelGuide guide = ModelGuide.ofAllModels();
        request.json(Map.of(
                "models", guide.profiles(),
                "questions",
                        Stream.of("phase", "task")
                                .map(topic -> Map.of(
                                        "topic",
                                        topic,
                                        "question",
                                        ModelGuide.question(topic),
                                        "choices",
                                        guide.choices(topic)))
                                .toList()));
    }

    void tables(Context request) {
        request.json(Map.of("tables", ModelGuide.tablesOf(request.pathParam("model"))));
    }

    void template(Context request) {
        String model = request.pathParam("model");
        if (!ModelGuide.ofAllModels().models().contains(model)) {
            throw new Refusal(404, "There is no such model.");
        }
        Downloads.send(request, store, model, "xlsx", file -> Formats.writeTemplate(model, file));
    }

    void openExample(Context request) {
        String name = request.pathParam("name");
        byte[] json = Optional.of(name)
                .filter(each -> each.matches("[a-z-]+"))
                .flatMap(each -> Documents.resource("examples/" + each + ".json"))
                .orElseThrow(() -> new Refusal(404, "There is no such example."));
        created(request, Instance.parse(new String(json, StandardCharsets.UTF_8), name));
    }

    void upload(Context request) {
        created(request, store.scratch(folder -> Uploads.instance(request, folder)));
    }

    void change(Context request) throws IOException {
        Changes changes = Documents.parse(Uploads.body(request), Changes.class);
        Edits edits = new Edits();
        if (changes.set() != null) {
            changes.set().forEach((name, value) -> edits.set(name, Objects.requireNonNullElse(value, "")));
        }
        if (changes.closed() != null) {
            changes.closed().forEach((row, closed) -> edits.closeLink(row, Objects.equals(closed, true)));
        }
        if (changes.pins() != null) {
            changes.pins().stream().filter(Objects::nonNull).forEach(edits::pin);
        }
        if (changes.records() != null) {
            changes.records().stream().filter(Objects::nonNull).forEach(edits::record);
        }
        Instance changed = edits.applyTo(store.instance(request.pathParam("id")));
        created(
                request,
                changes.weights() == null || changes.weights().isEmpty()
                        ? changed
                        : changed.withWeights(changes.weights()));
    }

    void describe(Context request) {
        request.json(described(request.pathParam("id"), store.instance(request.pathParam("id"))));
    }

    void view(Context request) {
        request.contentType(Server.JSON).result(Views.of(store.instance(request.pathParam("id"))));
    }

    void download(Context request) {
        Instance instance = store.instance(request.pathParam("id"));
        String format = Objects.requireNonNullElse(request.queryParam("format"), "json");
        if (!format.matches("json|xlsx|csv")) {
            throw new Refusal(400, "format must be one of csv, json, xlsx.");
        }
        Downloads.send(request, store, instance.name(), format, instance::write);
    }

    private void created(Context request, Instance instance) {
        request.status(201).json(described(store.save(instance), instance));
    }

    private static Map<String, Object> described(String id, Instance instance) {
        return Map.of(
                "id",
                id,
                "name",
                instance.name(),
                "model",
                instance.model(),
                "warnings",
                Refusal.described(instance.warnings()),
                "adjustable",
                Edits.adjustable(instance),
                "pins",
                Edits.pins(instance),
                "weights",
                instance.weights(),
                "records",
                Edits.rows(instance, "records"),
                "studies",
                Map.of(
                        "kinds",
                        Study.possibleFor(instance),
                        "names",
                        Sweep.namesIn(instance),
                        "goals",
                        Frontier.goalsOf(instance),
                        "next",
                        ModelChain.successorsOf(instance.model()),
                        "scenarios",
                        Edits.rows(instance, "scenarios").stream()
                                .map(row -> String.valueOf(row.get("id")))
                                .toList()));
    }
}
