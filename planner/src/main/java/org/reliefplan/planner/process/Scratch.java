package org.reliefplan.planner.process;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.reliefplan.io.file.OutputFile;

/** The temporary folder of an exact solver's process, into which OR-Tools unpacks some 70 MB of libraries. */
public final class Scratch {
    /** Tells the process that its temporary folder is its own to remove. */
    static final String PROPERTY = "reliefplan.scratch";

    private static final String PREFIX = "reliefplan-exact-";
    private static final String LOCK = "in-use";

    /** A folder's lock is taken just after the folder is made. */
    private static final Duration TIME_TO_LOCK = Duration.ofSeconds(10);

    /** Closing any channel to a file gives up this process's lock on it, so its own folders are never tried. */
    private static final Set<Path> OWN = new HashSet<>();

    final Path folder;
    private final FileChannel lock;

    /** Also removes the folders of runs that were killed. Their locks went with them. */
    Scratch() throws IOException {
        synchronized (OWN) {
            folder = Files.createTempDirectory(PREFIX);
            OWN.add(folder);
            lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (locks(lock)) {
                sweep(requireNonNull(folder.getParent()));
            }
        }
    }

    private static boolean locks(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (IOException e) {
            // Some file systems have no locks.
            return false;
        }
    }

    private static void sweep(Path parent) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path other : folders) {
                if (!OWN.contains(other) && isAbandoned(other)) {
                    OutputFile.deleteTree(other);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The next run tries again.
        }
    }

    private static boolean isAbandoned(Path folder) {
        try (FileChannel file =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            return Files.getLastModifiedTime(folder.resolve(LOCK))
                            .toInstant()
                            .plus(TIME_TO_LOCK)
                            .isBefore(Instant.now())
                    && locks(file);
        } catch (IOException e) {
            return false;
        }
    }

    void remove() {
        try {
            lock.close();
        } catch (IOException e) {
            // Nothing was written to it.
        }
        OutputFile.deleteTree(folder);
        synchronized (OWN) {
            OWN.remove(folder);
        }
    }

    /** For the process itself, when the one that started it is gone. */
    public static void removeOwn() {
        Optional.ofNullable(System.getProperty(PROPERTY)).map(Path::of).ifPresent(OutputFile::deleteTree);
    }
}
