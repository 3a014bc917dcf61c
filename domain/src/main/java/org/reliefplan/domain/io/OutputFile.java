package org.reliefplan.domain.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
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
                replace(target(file), bytes);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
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

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path scratch = scratchBeside(file);
        try {
            Files.write(scratch, bytes, StandardOpenOption.CREATE_NEW);
            try (FileChannel channel = FileChannel.open(scratch, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(scratch);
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
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            folder.toFile().deleteOnExit();
        }
    }
}
