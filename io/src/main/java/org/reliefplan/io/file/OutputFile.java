package org.reliefplan.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.reliefplan.domain.table.FaultyInput;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** Fails now if {@link #write} would fail later. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new FaultyInput(file, "cannot be written: it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new FaultyInput(file, "cannot be written: permission denied");
        }
        try {
            if (!isDevice(file)) {
                Files.delete(Files.createFile(scratchBeside(target(file))));
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        try {
            if (isDevice(file)) {
                Files.write(file, bytes, StandardOpenOption.APPEND);
            } else {
                writeAll(Map.of(file, bytes));
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Text that is written bit by bit. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** For a text that is too long to hold in memory. */
    public static void write(Path file, Content content) {
        Path scratch = scratchBeside(file.toAbsolutePath());
        try {
            try (Writer out = Files.newBufferedWriter(scratch, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
            force(scratch);
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unwritable(file, e);
        } finally {
            scratch.toFile().delete();
        }
    }

    private static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Replaces no file until all are on the disk, so that a full disk leaves every one as it was. */
    public static void writeAll(Map<Path, byte[]> files) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                current = file.getKey();
                if (Files.isDirectory(current)) {
                    throw new FaultyInput(current, "cannot be written: it is a folder");
                }
                Path scratch = scratchBeside(target(current));
                staged.put(current, scratch);
                Files.write(scratch, file.getValue(), StandardOpenOption.CREATE_NEW);
                force(scratch);
            }
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                current = file.getKey();
                Files.move(file.getValue(), target(current), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw unwritable(current, e);
        } finally {
            staged.values().forEach(scratch -> scratch.toFile().delete());
        }
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (java.nio.file.FileAlreadyExistsException e) {
            throw new FaultyInput(folder, "cannot be written: it is a file, not a folder");
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** A pipe or a device must be written to, not replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static Path scratchBeside(Path file) {
        return file.resolveSibling(".reliefplan-" + UUID.randomUUID() + ".tmp");
    }

    private static FaultyInput unwritable(Path file, IOException e) {
        return new FaultyInput(file, "cannot be written: " + TextFile.reason(e));
    }

    /** Removes what it can of a folder. Links are removed, not followed. */
    public static void deleteTree(Path folder) {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            folder.toFile().deleteOnExit();
        }
    }
}
