package org.reliefplan.app.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.RoadImport;

/** Data that is being edited, and need not be valid yet. Each draft has its tables in one file and what is known of it in another. */
final class Drafts {
    private final Store store;

    /**
     * What the lists show of a draft.
     *
     * @param revision counts the batches of edits
     * @param upload the files that it was made from, or empty
     * @param instance what it last became, or empty if it was edited since
     */
    record About(String id, String name, String model, int revision, String upload, String instance, String changed) {}

    Drafts(Store store) {
        this.store = store;
    }

    /** The {@code writer} gets the file for its tables, as JSON. */
    About create(String upload, Consumer<Path> writer) throws IOException {
        ObjectNode data = store.scratch(folder -> {
            writer.accept(folder.resolve("data.json"));
            return Documents.read(folder.resolve("data.json"), ObjectNode.class).orElseThrow();
        });
        String id = store.create(Store.DRAFTS);
        return save(id, data, 0, upload);
    }

    private About save(String id, ObjectNode data, int revision, String upload) {
        Documents.write(dataFile(id), data);
        return note(new About(
                id,
                data.path("name").asText(),
                data.path("model").asText(),
                revision,
                upload,
                "",
                Instant.now().toString()));
    }

    private About note(About about) {
        Documents.write(store.folder(Store.DRAFTS, about.id).resolve("about.json"), about);
        return about;
    }

    Path dataFile(String id) {
        return store.folder(Store.DRAFTS, id).resolve("data.json");
    }

    /** A draft whose note is lost keeps its tables. */
    About about(String id) {
        return Documents.read(store.folder(Store.DRAFTS, id).resolve("about.json"), About.class)
                .orElse(new About(id, id, "", 0, "", "", Instant.EPOCH.toString()));
    }

    List<About> all() throws IOException {
        return store.ids(Store.DRAFTS).stream().map(this::about).toList();
    }

    synchronized ObjectNode data(String id) {
        return Documents.read(dataFile(id), ObjectNode.class)
                .orElseThrow(() ->
                        new Refusal(409, "The file drafts/" + id + "/data.json in the server's folder is damaged."));
    }

    /** Edits that were made on another revision would land on the wrong rows, and are refused. */
    synchronized About edit(String id, TableEdits edits) {
        About about = about(id);
        if (edits.revision() != about.revision) {
            throw new Refusal(409, "These tables were changed in another window. Reload the page to see them.");
        }
        ObjectNode data = data(id);
        edits.applyTo(data);
        return save(id, data, about.revision + 1, about.upload);
    }

    /** Gives each site that has no link one to the nearest road. */
    synchronized About join(String id) {
        About about = about(id);
        RoadImport.joinLooseSites(dataFile(id)).write(dataFile(id));
        return note(new About(
                id,
                about.name,
                about.model,
                about.revision + 1,
                about.upload,
                "",
                Instant.now().toString()));
    }

    /** Validates it, and stores it as an instance. */
    synchronized String finish(String id) {
        About about = about(id);
        String instance = store.save(Instance.load(dataFile(id)));
        note(new About(id, about.name, about.model, about.revision, about.upload, instance, about.changed));
        return instance;
    }
}
