package org.reliefplan.planner.process;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** Where this program's classes are, for the processes that it starts. */
public final class ClassPath {
    /** Set where Java's own class path does not hold them, as under Spark. */
    private static final String PROPERTY = "reliefplan.classpath";

    private ClassPath() {}

    public static String own() {
        return System.getProperty(PROPERTY, System.getProperty("java.class.path"));
    }

    /** The jar or the folder that a class came from. */
    public static Optional<Path> placeOf(Class<?> type) {
        try {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            return source == null || source.getLocation() == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }
}
