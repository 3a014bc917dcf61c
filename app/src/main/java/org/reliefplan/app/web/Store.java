package org.reliefplan.app.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reliefplan.planner.api.Instance;

/** The server's folder. Every path in it is made of names that the server chose. */
final class Store implements AutoCloseable {
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{16,40}");

    static final String DRAFTS = "drafts";
    static final String UPLOADS = "uploads";

    private final Path root;
    private final FileChannel lock;

    /** Work in a folder that is gone afterwards. */
    interface Scratch<T> {
        T in(Path folder) throws IOException;
    }

    Store(Path root) throws IOException {
        this.root = root.toAbsolutePath();
        for (String kind : List.of("runs", "instances", DRAFTS, UPLOADS)) {
            Files.createDirectories(root.resolve(kind));
        }
        lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!isFree(lock)) {
            lock.close();
            throw new Server.FolderInUse(root);
        }
        delete(root.resolve("scratch"));
        Files.createDirectories(root.resolve("scratch"));
    }

    private static boolean isFree(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** The id follows from the contents, so the same data is kept once. */
    String save(Instance instance) {
        return scratch(folder -> {
            Path file = folder.resolve("instance.json");
            instance.write(file);
            String id = UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString();
            Files.move(file, root.resolve("instances").resolve(id + ".json"), StandardCopyOption.ATOMIC_MOVE);
            return id;
        });
    }

    Path instanceFile(String id) {
        if (!ID.matcher(id).matches() || !Files.exists(root.resolve("instances").resolve(id + ".json"))) {
            throw new Refusal(404, "There is no such instance.");
        }
        return root.resolve("instances").resolve(id + ".json");
    }

    Instance instance(String id) {
        return Instance.load(instanceFile(id));
    }

    RunFolder run(String id) {
        if (!ID.matcher(id).matches()) {
            throw new Refusal(404, "There is no such run.");
        }
        return new RunFolder(root.resolve("runs").resolve(id));
    }

    /** Makes a folder among the drafts or the uploads, and returns its id. */
    String create(String kind) throws IOException {
        return String.valueOf(Files.createDirectory(
                        root.resolve(kind).resolve(UUID.randomUUID().toString()))
                .getFileName());
    }

    Path folder(String kind, String id) {
        if (!ID.matcher(id).matches() || !Files.isDirectory(root.resolve(kind).resolve(id))) {
            throw new Refusal(404, "There is no such data; it may have been deleted.");
        }
        return root.resolve(kind).resolve(id);
    }

    List<String> runIds() throws IOException {
        return ids("runs");
    }

    List<String> instanceIds() throws IOException {
        return ids("instances");
    }

    List<String> ids(String kind) throws IOException {
        try (Stream<Path> folders = Files.list(root.resolve(kind))) {
            return folders.map(folder -> folder.getFileName().toString().replaceAll("\\.json$", ""))
                    .filter(ID.asMatchPredicate())
                    .sorted()
                    .toList();
        }
    }

    <T> T scratch(Scratch<T> work) {
        try {
            Path folder = Files.createTempDirectory(root.resolve("scratch"), "work");
            try {
                return work.in(folder);
            } finally {
                delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
