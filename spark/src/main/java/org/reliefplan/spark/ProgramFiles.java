package org.reliefplan.spark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The jars of this program, which the workers get from the driver, so that they need nothing but Spark. */
final class ProgramFiles {
    /** The largest of Spark's own, where they do not lie in a folder of their own. The others do no harm. */
    private static final Pattern OF_SPARK =
            Pattern.compile("(spark-|hadoop-|scala-|rocksdbjni|netty-|icu4j|zstd-|jersey-).*\\.jar");

    private ProgramFiles() {}

    private static Path pathOf(URL url) {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Those that Spark has loaded come first. */
    private static List<Path> classPath() {
        return Stream.concat(
                        ProgramFiles.class.getClassLoader() instanceof URLClassLoader loader
                                ? Stream.of(loader.getURLs()).map(ProgramFiles::pathOf)
                                : Stream.empty(),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isEmpty())
                                .map(Path::of))
                .filter(Files::exists)
                .map(entry -> entry.toAbsolutePath().normalize())
                .toList();
    }

    /** Under Spark this program is not on Java's own class path, which the processes that it starts would else get. */
    static void announce() {
        if (ProgramFiles.class.getClassLoader() instanceof URLClassLoader) {
            System.setProperty(
                    "reliefplan.classpath",
                    classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        }
    }

    /** A folder of classes is packed into a jar in {@code scratch}. */
    static List<Path> asJars(Path scratch) throws IOException {
        Path sparkFolder = pathOf(org.apache.spark.SparkContext.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation())
                .getParent();
        Path own =
                pathOf(ProgramFiles.class.getProtectionDomain().getCodeSource().getLocation());
        boolean sparkLiesApart = !Objects.equals(own.getParent(), sparkFolder);
        Map<String, Path> jars = new LinkedHashMap<>();
        for (Deque<Path> waiting = new ArrayDeque<>(classPath()); !waiting.isEmpty(); ) {
            Path entry = waiting.remove();
            String name = String.valueOf(entry.getFileName());
            if (Files.isDirectory(entry.resolve("org/reliefplan"))) {
                jars.put(entry.toString(), packed(entry, scratch.resolve("classes-" + jars.size() + ".jar")));
            } else if (name.endsWith(".jar")
                    && Files.isRegularFile(entry)
                    && !(sparkLiesApart && Objects.equals(entry.getParent(), sparkFolder))
                    && !OF_SPARK.matcher(name).matches()
                    && jars.putIfAbsent(name, entry) == null) {
                waiting.addAll(namedIn(entry));
            }
        }
        return List.copyOf(jars.values());
    }

    private static List<Path> namedIn(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String names =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return names == null
                    ? List.of()
                    : Stream.of(names.split(" ", -1))
                            .filter(name -> name.matches("[\\w.+-]+"))
                            .map(jar::resolveSibling)
                            .toList();
        }
    }

    private static Path packed(Path folder, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    static void remove(Path scratch) {
        org.apache.commons.io.FileUtils.deleteQuietly(scratch.toFile());
    }
}
