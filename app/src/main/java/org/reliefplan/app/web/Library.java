package org.reliefplan.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists and deletes what users have uploaded and edited. */
final class Library {
    private final Store store;
    private final Drafts drafts;
    private final JobQueue queue;

    Library(Store store, Drafts drafts, JobQueue queue) {
        this.store = store;
        this.drafts = drafts;
        this.queue = queue;
    }

    void list(Context request) throws IOException {
        List<Map<String, Object>> uploads = new ArrayList<>();
        for (String id : store.ids(Store.UPLOADS)) {
            UploadFolder folder = new UploadFolder(store.folder(Store.UPLOADS, id));
            uploads.add(Map.of("id", id, "name", String.join(", ", folder.names()), "changed", changed(folder.path())));
        }
        request.json(Map.of(
                "uploads",
                uploads,
                "drafts",
                drafts.all(),
                "instances",
                store.instanceIds().stream()
                        .map(id -> {
                            Map<String, Object> about = new HashMap<>(Documents.leadingTexts(store.instanceFile(id)));
                            about.putAll(Map.of(
                                    "id", id, "runs", queue.runsOf(id), "changed", changed(store.instanceFile(id))));
                            return about;
                        })
                        .toList()));
    }

    private static String changed(Path file) {
        return Instant.ofEpochMilli(file.toFile().lastModified()).toString();
    }

    void deleteUpload(Context request) throws IOException {
        Store.delete(store.folder(Store.UPLOADS, request.pathParam("id")));
        request.status(204);
    }

    void deleteDraft(Context request) throws IOException {
        Store.delete(store.folder(Store.DRAFTS, request.pathParam("id")));
        request.status(204);
    }

    void deleteInstance(Context request) throws IOException {
        synchronized (queue) {
            if (queue.runsOf(request.pathParam("id")) > 0) {
                throw new Refusal(409, "Some runs still use this data. Delete them, and it goes with the last.");
            }
            forget(request.pathParam("id"));
        }
        request.status(204);
    }

    void deleteRun(Context request) throws IOException {
        synchronized (queue) {
            String instance = queue.get(request.pathParam("id")).instance();
            queue.delete(request.pathParam("id"));
            if (queue.runsOf(instance) == 0 && store.instanceIds().contains(instance)) {
                forget(instance);
            }
        }
        request.status(204);
    }

    /** With the draft that it was made from, unless that has been edited since, and with the draft's raw files. */
    private void forget(String instance) throws IOException {
        Files.delete(store.instanceFile(instance));
        for (Drafts.About draft : drafts.all()) {
            if (draft.instance().equals(instance)) {
                Store.delete(store.folder(Store.DRAFTS, draft.id()));
                if (store.ids(Store.UPLOADS).contains(draft.upload())
                        && drafts.all().stream()
                                .noneMatch(other -> other.upload().equals(draft.upload()))) {
                    Store.delete(store.folder(Store.UPLOADS, draft.upload()));
                }
            }
        }
    }
}
