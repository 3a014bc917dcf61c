package org.reliefplan.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Conversion;
import org.reliefplan.planner.api.FileSurvey;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.InputFault;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Reading;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.Views;

/** The routes for raw files: what they are, what would be made of them, and making it. */
final class UploadRoutes {
    private final Store store;
    private final Drafts drafts;
    private final JobQueue queue;

    /** A file of the upload that holds a plan, and the instance that the plan is for. */
    record Opening(@Nullable String file, @Nullable String instance) {}

    UploadRoutes(Store store, Drafts drafts, JobQueue queue) {
        this.store = store;
        this.drafts = drafts;
        this.queue = queue;
    }

    private UploadFolder folder(Context request) {
        return new UploadFolder(store.folder(Store.UPLOADS, request.pathParam("id")));
    }

    void create(Context request) throws IOException {
        request.status(201).json(Map.of("id", store.create(Store.UPLOADS)));
    }

    void add(Context request) throws IOException {
        folder(request)
                .add(
                        Objects.requireNonNullElse(request.queryParam("name"), ""),
                        request.bodyInputStream(),
                        request.req().getContentLengthLong());
        request.status(204);
    }

    void survey(Context request) throws IOException {
        UploadFolder folder = folder(request);
        ImportRecipe recipe = folder.recipe();
        boolean isInstance = folder.instance().isPresent();
        List<Map<String, Object>> files = new ArrayList<>();
        for (String name : folder.names()) {
            String kind = FileSurvey.kindOf(folder.file(name));
            Optional<ImportRecipe.Choice> said = recipe.choices().stream()
                    .filter(choice -> name.equals(choice.file()))
                    .max(Comparator.comparing(choice -> !choice.system().isEmpty()));
            files.add(Map.of(
                    "name",
                    name,
                    "kind",
                    kind,
                    "layers",
                    isInstance || "no".equals(request.queryParam("layers")) || !kind.matches("list|map|table")
                            ? List.of()
                            : FileSurvey.layersOf(
                                    folder.file(name),
                                    ImportRecipe.checked(said.map(ImportRecipe.Choice::system)
                                            .orElse("")),
                                    said.map(ImportRecipe.Choice::named).orElse(Map.of()))));
        }
        request.json(Map.of("files", files, "is_instance", isInstance, "recipe", recipe));
    }

    void keep(Context request) throws IOException {
        ImportRecipe recipe = Documents.parse(Uploads.body(request), ImportRecipe.class);
        recipe.choices().forEach(choice -> ImportRecipe.checked(choice.system()));
        folder(request).keep(recipe);
        request.status(204);
    }

    void preview(Context request) {
        UploadFolder folder = folder(request);
        request.contentType(Server.JSON)
                .result(store.<String>scratch(scratch -> folder.recipe().run(folder::file, scratch).stream()
                        .map(Views::of)
                        .collect(Collectors.joining(",", "[", "]"))));
    }

    /** An instance among the files is taken as it is, faults and all. */
    void draft(Context request) throws IOException {
        UploadFolder folder = folder(request);
        Optional<Path> instance = folder.instance();
        List<InputFault> warnings = new ArrayList<>();
        List<JsonNode> account = new ArrayList<>();
        Drafts.About draft = drafts.create(request.pathParam("id"), file -> {
            if (instance.isPresent()) {
                warnings.addAll(Formats.convert(instance.get(), Uploads.reading(request), file));
            } else {
                List<Conversion> made = folder.recipe().run(folder::file, file.resolveSibling(""));
                made.get(made.size() - 1).write(file);
                made.forEach(step -> Documents.parse(Views.of(step).getBytes(StandardCharsets.UTF_8), JsonNode.class)
                        .path("account")
                        .forEach(account::add));
            }
        });
        request.status(201).json(Map.of("id", draft.id(), "warnings", Refusal.described(warnings), "account", account));
    }

    /** Checks a plan from a file, and lists it as a finished run. */
    void open(Context request) throws IOException {
        Opening opening = Documents.parse(Uploads.body(request), Opening.class);
        String id = Objects.requireNonNullElse(opening.instance, "");
        Instance instance = store.instance(id);
        Path file = folder(request).file(opening.file);
        request.status(201)
                .json(queue.adopt(
                        Job.finished(id, instance, "opened from " + file.getFileName(), ""),
                        Result.load(instance, file, Reading.defaults())));
    }
}
