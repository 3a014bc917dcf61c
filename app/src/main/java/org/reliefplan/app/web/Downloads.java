package org.reliefplan.app.web;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files that a browser saves. */
final class Downloads {
    private static final Map<String, String> TYPES = Map.of(
            "json",
            "application/json",
            "html",
            "text/html; charset=utf-8",
            "geojson",
            "application/geo+json",
            "gpkg",
            "application/geopackage+sqlite3",
            "gpx",
            "application/gpx+xml",
            "csv",
            "application/zip",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private Downloads() {}

    /** The {@code writer} gets a file with the format's ending, or for {@code csv} a folder, which is sent as a zip. */
    static void send(Context request, Store store, String name, String format, Consumer<Path> writer) {
        String type = TYPES.get(format);
        if (type == null) {
            throw new Refusal(400, "format must be one of " + String.join(", ", new TreeSet<>(TYPES.keySet())) + ".");
        }
        boolean zipped = format.equals("csv");
        byte[] bytes = store.scratch(folder -> {
            Path target = zipped ? folder : folder.resolve("download." + format);
            writer.accept(target);
            return zipped ? zip(folder) : Files.readAllBytes(target);
        });
        attach(request, name, zipped ? "zip" : format).contentType(type).result(bytes);
    }

    /** Gives the name in any script, as RFC 6266 has it, after one in ASCII for older programs. */
    static Context attach(Context request, String name, String ending) {
        String stem = name.replaceAll("[^\\p{L}\\p{M}\\p{N}_-]+", "-").replaceAll("(?s)^(.{80}).*", "$1");
        return request.header(
                "Content-Disposition",
                "attachment; filename=\""
                        + org.apache.commons.lang3.StringUtils.stripAccents(stem)
                                .replaceAll("[^\\w-]+", "-") + "." + ending + "\"; filename*=UTF-8''"
                        + java.net.URLEncoder.encode(stem, StandardCharsets.UTF_8) + "." + ending);
    }

    private static byte[] zip(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }
}
