package org.reliefplan.io.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that lie beside a map file under the same name, such as a shapefile's {@code .dbf}. */
public final class Sidecars {
    private Sidecars() {}

    /** In any case of letters. */
    public static Optional<Path> beside(Path file, String ending) {
        String wanted = String.valueOf(file.getFileName()).replaceAll("\\.[^.]*$", "") + "." + ending;
        if (Files.isRegularFile(file.resolveSibling(wanted))) {
            return Optional.of(file.resolveSibling(wanted));
        }
        try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return files.filter(other -> String.valueOf(other.getFileName()).equalsIgnoreCase(wanted))
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Empty if there is no such file. */
    public static String text(Path file, String ending) {
        return beside(file, ending)
                .map(found -> TextFile.read(found, StandardCharsets.ISO_8859_1, () -> {})
                        .strip())
                .orElse("");
    }
}
