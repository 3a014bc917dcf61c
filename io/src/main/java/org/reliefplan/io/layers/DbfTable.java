package org.reliefplan.io.layers;

import static java.util.Objects.requireNonNull;

import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rows of a shapefile's {@code .dbf}, which JavaDBF decodes. */
final class DbfTable implements AutoCloseable {
    private final String file;
    private final Charset codePage;
    private final InputStream source;
    private final DBFReader reader;

    /** Text that is valid UTF-8 is taken as such, whatever the {@code .cpg} file or the header says. */
    DbfTable(Path path, String declared, String file) throws IOException {
        this.file = file.replaceAll("\\.[^.]*$", "") + ".dbf";
        try (InputStream header = new BufferedInputStream(Files.newInputStream(path))) {
            Charset own = decoding(() -> new DBFReader(header).getCharset());
            codePage = Stream.of(
                            "windows-" + declared,
                            "ISO-" + declared.replace("8859", "8859-"),
                            "cp" + declared,
                            declared)
                    .filter(name -> name.matches("\\w[\\w-]*") && Charset.isSupported(name))
                    .map(Charset::forName)
                    .findFirst()
                    .orElse(own);
        }
        source = new BufferedInputStream(Files.newInputStream(path));
        reader = decoding(() -> new DBFReader(source, StandardCharsets.ISO_8859_1, true));
    }

    private <T> T decoding(Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            throw MapFormat.cutOff(file);
        }
    }

    int count() {
        return reader.getRecordCount();
    }

    /** Empty for a row that is marked as deleted, which the first field tells. */
    Optional<Map<String, Object>> next() {
        return decoding(() -> {
            Object[] cells = requireNonNull(reader.nextRecord());
            Map<String, Object> row = new LinkedHashMap<>();
            for (int field = 1; field < cells.length; field++) {
                if (cells[field] != null) {
                    row.put(
                            text(reader.getField(field).getName()),
                            cells[field] instanceof String stored
                                    ? text(stored)
                                    : cells[field] instanceof Number number
                                            ? (Object) number.doubleValue()
                                            : cells[field]);
                }
            }
            return cells[0].equals(true) ? Optional.empty() : Optional.of(row);
        });
    }

    private String text(String stored) {
        byte[] bytes = stored.getBytes(StandardCharsets.ISO_8859_1);
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        return (unicode.indexOf('\uFFFD') < 0 ? unicode : new String(bytes, codePage))
                .replace('\0', ' ')
                .strip();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
