package org.reliefplan.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.ModelGuide;
import org.reliefplan.planner.api.Reading;

/** The routes for drafts. */
final class DraftRoutes {
    private final Store store;
    private final Drafts drafts;

    /** A draft starts as a copy of an instance, or with a model: empty, or with a few example rows. */
    record Start(@Nullable String instance, @Nullable String model, boolean example) {}

    DraftRoutes(Store store, Drafts drafts) {
        this.store = store;
        this.drafts = drafts;
    }

    void create(Context request) throws IOException {
        Start start = Documents.parse(Uploads.body(request), Start.class);
        String instance = start.instance;
        String model = Objects.requireNonNullElse(start.model, "");
        if (instance == null && !ModelGuide.ofAllModels().models().contains(model)) {
            throw new Refusal(400, "A draft starts from an instance or a model.");
        }
        Optional<Drafts.About> same = drafts.all().stream()
                .filter(draft ->
                        draft.instance().equals(instance) && !draft.instance().isEmpty())
                .findFirst();
        request.status(201)
                .json(
                        same.isPresent()
                                ? same.get()
                                : drafts.create("", file -> {
                                    if (instance != null) {
                                        store.instance(instance).write(file);
                                    } else if (start.example) {
                                        Formats.writeTemplate(model, file);
                                    } else {
                                        Documents.write(file, Map.of("format", 1, "model", model, "name", model));
                                    }
                                }));
    }

    void read(Context request) {
        String id = request.pathParam("id");
        synchronized (drafts) {
            request.json(Map.of("about", drafts.about(id), "data", drafts.data(id)));
        }
    }

    void edit(Context request) throws IOException {
        request.json(drafts.edit(request.pathParam("id"), Documents.parse(Uploads.body(request), TableEdits.class)));
    }

    void faults(Context request) {
        try {
            request.json(Map.of(
                    "faults",
                    List.of(),
                    "warnings",
                    Refusal.described(Instance.load(drafts.dataFile(request.pathParam("id")))
                            .warnings())));
        } catch (BadInputException e) {
            request.json(Map.of("faults", Refusal.described(e.faults()), "warnings", List.of()));
        }
    }

    void join(Context request) {
        request.json(drafts.join(request.pathParam("id")));
    }

    void finish(Context request) {
        request.status(201).json(Map.of("id", drafts.finish(request.pathParam("id"))));
    }

    void download(Context request) {
        String id = request.pathParam("id");
        Downloads.send(
                request,
                store,
                drafts.about(id).name(),
                "xlsx",
                file -> Formats.convert(drafts.dataFile(id), Reading.defaults(), file));
    }
}
