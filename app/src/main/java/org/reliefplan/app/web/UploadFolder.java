package org.reliefplan.app.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.FileSurvey;

/** Raw files that a user has dropped in together, and what the user has said of them. */
record UploadFolder(Path path) {
    private Path files() {
        return path.resolve("files");
    }

    List<Path> list() throws IOException {
        if (!Files.isDirectory(files())) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(files())) {
            return all.sorted().toList();
        }
    }

    List<String> names() throws IOException {
        return list().stream().map(file -> String.valueOf(file.getFileName())).toList();
    }

    /** Only a name that {@link #add} could have given. */
    Path file(@Nullable String name) {
        if (name == null || !name.equals(Uploads.safeName(name)) || !Files.isRegularFile(files().resolve(name))) {
            throw new Refusal(404, "There is no such file in this upload.");
        }
        return files().resolve(name);
    }

    /** Whole or not at all. */
    void add(String name, InputStream content, long declared) throws IOException {
        long room = Limits.RAW_BYTES
                - list().stream().mapToLong(file -> file.toFile().length()).sum();
        Refusal tooLarge = new Refusal(
                413,
                "The limit for raw files is " + Limits.RAW_MEGABYTES + " MB in " + Limits.UPLOAD_FILES
                        + " files. The command line takes larger ones.");
        if (declared > room || list().size() >= Limits.UPLOAD_FILES) {
            throw tooLarge;
        }
        Path part = Files.createTempFile(path, "part", ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(part)) {
                byte[] chunk = new byte[1 << 16];
                for (int count = content.read(chunk); count >= 0; count = content.read(chunk)) {
                    room -= count;
                    if (room < 0) {
                        throw tooLarge;
                    }
                    out.write(chunk, 0, count);
                }
            }
            Files.move(
                    part,
                    Files.createDirectories(files()).resolve(Uploads.safeName(name)),
                    StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** What can be read as one instance: a single file, or the folder of its CSV files. */
    Optional<Path> instance() throws IOException {
        List<String> kinds = list().stream().map(FileSurvey::kindOf).toList();
        return kinds.equals(List.of("instance"))
                ? Optional.of(list().get(0))
                : kinds.stream().filter("table"::equals).count() > 1
                                && names().stream().allMatch(Uploads::isTable)
                        ? Optional.of(files())
                        : Optional.empty();
    }

    ImportRecipe recipe() {
        return Documents.read(path.resolve("recipe.json"), ImportRecipe.class).orElse(ImportRecipe.NONE);
    }

    void keep(ImportRecipe recipe) {
        Documents.write(path.resolve("recipe.json"), recipe);
    }
}
