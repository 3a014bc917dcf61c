package org.reliefplan.io.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.FaultyInput;

/** Reads a user's text file, whichever Unicode form it was saved in. */
public final class TextFile {
    public static final int MOST_MEGABYTES = 100;

    private TextFile() {}

    public static String read(Path file) {
        return read(file, StandardCharsets.UTF_8, () -> {});
    }

    /** Text that is not Unicode is read in the code page, after {@code onCodePage} has run. */
    public static String read(Path file, Charset codePage, Runnable onCodePage) {
        if (Files.isDirectory(file)) {
            throw new FaultyInput(file, "is a folder, not a file");
        }
        int mostBytes = MOST_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > mostBytes ? null : in.readNBytes(mostBytes + 1);
            if (bytes == null || bytes.length > mostBytes) {
                throw new FaultyInput(file, "is larger than the limit of " + MOST_MEGABYTES + " MB");
            }
            if (!codePage.equals(StandardCharsets.UTF_8)
                    && charsetOf(bytes).equals(StandardCharsets.UTF_8)
                    && !Arrays.equals(
                            new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)) {
                onCodePage.run();
                return new String(bytes, codePage);
            }
            return decode(bytes, file);
        } catch (IOException e) {
            throw new FaultyInput(file, "cannot be read: " + reason(e));
        }
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof java.nio.file.FileSystemException fault && fault.getReason() != null
                ? fault.getReason()
                : String.valueOf(e.getMessage());
    }

    private static String decode(byte[] bytes, Path file) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = charsetOf(bytes).newDecoder().decode(buffer).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            long line = 1
                    + IntStream.range(0, buffer.position())
                            .filter(i -> bytes[i] == '\n')
                            .count();
            throw new FaultyInput(
                    file,
                    "line " + line + " is not UTF-8 text, and its code page cannot be told; save the file as UTF-8");
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return StandardCharsets.UTF_8;
    }

    /** A text that ships with the program. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
