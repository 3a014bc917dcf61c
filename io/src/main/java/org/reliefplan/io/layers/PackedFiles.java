package org.reliefplan.io.layers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.geo.Placing;

/** Unpacks the wanted part of a zip or a gzip file into a scratch folder. Names inside it never choose the place. */
final class PackedFiles implements AutoCloseable {
    static final long MOST_MEGABYTES = 2000;

    /** Map files shrink to about a twentieth, and tables padded with blanks to a hundredth. */
    static final long MOST_GROWTH = 500;

    private static final long ALWAYS_ALLOWED = 20 << 20;
    private static final int MOST_MEMBERS = 10_000;

    private final Path packed;
    private final String file;
    private final Path folder;
    private long allowed;

    /** An unpacked file, its name for messages, and whether a name after the archive's was meant for the file itself. */
    record Member(Path path, String file, boolean chosen) {}

    PackedFiles(Path packed, String file) throws IOException {
        this.packed = packed;
        this.file = file;
        allowed = Math.min(MOST_MEGABYTES << 20, Math.max(ALWAYS_ALLOWED, MOST_GROWTH * Files.size(packed)));
        folder = Files.createTempDirectory("reliefplan-map");
    }

    Member fromGzip() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            return new Member(copy(in, endingOf(file.replaceAll("(?i)\\.gz$", ""))), file, false);
        }
    }

    Member fromZip(LayerChoice choice) throws IOException {
        try (ZipFile zip = new ZipFile(packed.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_MEMBERS) {
                throw new FaultyInput(file, "holds more files than the limit of " + Numbers.brief(MOST_MEMBERS));
            }
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry ->
                            !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)"))
                    .toList();
            Map<String, String> layers = new LinkedHashMap<>();
            List<String> names = entries.stream()
                    .map(ZipEntry::getName)
                    .filter(MapFormat.LAYER_NAME.asMatchPredicate())
                    .toList();
            names.forEach(name -> layers.put(
                    names.stream()
                                            .filter(other -> shortName(other).equals(shortName(name)))
                                            .count()
                                    > 1
                            ? name
                            : shortName(name),
                    name));
            if (layers.isEmpty()) {
                throw new FaultyInput(file, "holds no .shp, .gpkg, .geojson, .kml, .osm, .pbf, .csv or .xlsx file");
            }
            String main = layers.size() == 1
                    ? names.get(0)
                    : requireNonNull(layers.get(choice.among(file, List.copyOf(layers.keySet()))));
            for (ZipEntry entry : entries) {
                if (entry.getName().equals(main)
                        || (stemOf(entry.getName()).equalsIgnoreCase(stemOf(main))
                                && endingOf(entry.getName()).matches("dbf|prj|cpg"))) {
                    requireRoomFor(entry.getSize());
                    try (InputStream in = zip.getInputStream(entry)) {
                        copy(in, endingOf(entry.getName()));
                    }
                }
            }
            return new Member(
                    folder.resolve("member." + endingOf(main)),
                    file + "/" + main,
                    layers.size() > 1 || endingOf(main).equals("shp"));
        }
    }

    private static String stemOf(String name) {
        return name.replaceAll("\\.[^./]*$", "");
    }

    private static String shortName(String name) {
        return Placing.nameOf(stemOf(name));
    }

    private static String endingOf(String name) {
        return name.replaceAll("(?s).*\\.", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    private void requireRoomFor(long bytes) {
        if (bytes > allowed) {
            throw new FaultyInput(
                    file,
                    "unpacks to more than the limit of " + Numbers.brief((double) MOST_MEGABYTES) + " MB, or of "
                            + MOST_GROWTH + " times its size");
        }
    }

    /** Counts as it goes, since the sizes that an archive states may be false. */
    private Path copy(InputStream in, String ending) throws IOException {
        Path target = folder.resolve("member." + ending);
        try (OutputStream out = Files.newOutputStream(target)) {
            byte[] chunk = new byte[1 << 16];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                requireRoomFor(count);
                allowed -= count;
                out.write(chunk, 0, count);
            }
        }
        return target;
    }

    @Override
    public void close() {
        OutputFile.deleteTree(folder);
    }
}
