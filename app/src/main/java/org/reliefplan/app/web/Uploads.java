package org.reliefplan.app.web;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.FileSurvey;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Reading;

/** Turns the body of a request into an instance. */
final class Uploads {
    private static final String TOO_LARGE = "The limit for an upload is " + Limits.UPLOAD_MEGABYTES + " MB in "
            + Limits.UPLOAD_FILES + " files. The command line takes larger ones.";

    private static final Map<String, String> OTHER_KINDS = Map.of(
            "result",
            "a plan",
            "list",
            "a list of places",
            "map",
            "a map file",
            "companion",
            "one part of a shapefile");

    private Uploads() {}

    static byte[] body(Context request) throws IOException {
        requireSmall(request.req().getContentLengthLong());
        byte[] body = request.bodyInputStream().readNBytes(Limits.UPLOAD_BYTES + 1);
        requireSmall(body.length);
        return body;
    }

    private static void requireSmall(long bytes) {
        if (bytes > Limits.UPLOAD_BYTES) {
            throw new Refusal(413, TOO_LARGE);
        }
    }

    /** One JSON file or workbook, as the body or in a form, or CSV files in a form. */
    static Instance instance(Context request, Path scratch) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("upload"));
        if (!request.isMultipartFormData()) {
            byte[] body = body(request);
            boolean zipped = body.length > 1 && body[0] == 'P' && body[1] == 'K';
            return load(Files.write(folder.resolve(zipped ? "upload.xlsx" : "upload.json"), body), reading(request));
        }
        Path last = folder;
        List<UploadedFile> files = files(request);
        for (UploadedFile file : files) {
            last = folder.resolve(safeName(file.filename()));
            try (InputStream content = file.content()) {
                Files.copy(content, last, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        boolean tables = files.stream().allMatch(file -> isTable(file.filename()));
        if (files.isEmpty() || (!tables && files.size() > 1)) {
            throw new Refusal(
                    400,
                    "Send one workbook, one JSON file, or all the CSV files of one instance. Map files go to /api/uploads.");
        }
        return tables && (files.size() > 1 || FileSurvey.kindOf(last).equals("table"))
                ? Instance.load(folder, reading(request))
                : load(last, reading(request));
    }

    static boolean isTable(String name) {
        return name.matches("(?is).*\\.(csv|tsv|txt)");
    }

    /** The faults of a file that is no instance at all would only mislead. */
    private static Instance load(Path file, Reading reading) {
        try {
            return Instance.load(file, reading);
        } catch (BadInputException e) {
            String other = OTHER_KINDS.get(FileSurvey.kindOf(file));
            throw other == null
                    ? e
                    : new Refusal(
                            422,
                            "This file is " + other
                                    + ", not an instance. Send it to /api/uploads, or drop it on the app's first page.");
        }
    }

    private static List<UploadedFile> files(Context request) {
        requireSmall(request.req().getContentLengthLong());
        try {
            List<UploadedFile> files = request.uploadedFiles();
            if (files.size() <= Limits.UPLOAD_FILES) {
                return files;
            }
        } catch (Exception e) { // Kotlin code throws the servlet's checked exceptions undeclared.
            throw new Refusal(400, "The form is cut off or malformed, or too large. " + TOO_LARGE);
        }
        throw new Refusal(413, TOO_LARGE);
    }

    /** No folder, and nothing that a file system gives a meaning. */
    static String safeName(String name) {
        String safe = name.replaceAll("(?s).*[/\\\\]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N} ._-]", "_")
                .replaceAll("^\\.+", "_");
        // The ending is not counted, so that the files of a shapefile keep one name.
        return safe.isEmpty() ? "upload" : safe.replaceAll("(?s)^(.{50}).*?((\\.\\w{1,8}){0,2})$", "$1$2");
    }

    static Reading reading(Context request) {
        String decimal = Objects.requireNonNullElse(request.queryParam("decimal"), "");
        String model = Objects.requireNonNullElse(request.queryParam("model"), "");
        if (!decimal.matches("point|comma|")) {
            throw new Refusal(400, "decimal must be point or comma.");
        }
        Reading reading = decimal.isEmpty()
                ? Reading.defaults()
                : Reading.defaults().withDecimal(decimal.equals("point") ? '.' : ',');
        return model.isEmpty() ? reading : reading.withModel(model);
    }
}
