package org.reliefplan.app.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** JSON in requests and in the server's folder. */
final class Documents {
    static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .build())
                    .build())
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Documents() {}

    static <T> T parse(byte[] body, Class<T> type) {
        try {
            T parsed = MAPPER.readValue(body, type);
            if (parsed == null) {
                throw new Refusal(400, "The body must be a JSON object.");
            }
            return parsed;
        } catch (JsonMappingException e) {
            throw new Refusal(
                    400,
                    e.getPath().isEmpty()
                            ? "The body must be a JSON object."
                            : "The field " + e.getPath().get(0).getFieldName()
                                    + " is unknown or malformed; see /api/openapi.json.");
        } catch (IOException e) {
            throw new Refusal(400, "The body is not JSON, or is nested deeper than " + Limits.NESTING + " levels.");
        }
    }

    /** Empty if the file is missing or damaged. */
    static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Optional.ofNullable(MAPPER.readValue(file.toFile(), type));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether the file holds one whole JSON object, found without building it. */
    static boolean isWhole(Path file) {
        try (JsonParser parser = MAPPER.createParser(file.toFile())) {
            return parser.nextToken() == JsonToken.START_OBJECT
                    && parser.skipChildren().nextToken() == null;
        } catch (IOException e) {
            return false;
        }
    }

    /** The fields of text with which a file starts, such as an instance's model and name, found without reading the rest. */
    static Map<String, String> leadingTexts(Path file) {
        Map<String, String> texts = new HashMap<>();
        try (JsonParser parser = MAPPER.createParser(file.toFile())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME
                    && parser.nextToken().isScalarValue()) {
                texts.put(parser.currentName(), parser.getText());
            }
            return texts;
        } catch (IOException damaged) {
            return texts;
        }
    }

    /** Whole or not at all. A string is written as it is. */
    static void write(Path file, Object value) {
        Path scratch = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".tmp");
        try {
            Files.writeString(scratch, value instanceof String text ? text : MAPPER.writeValueAsString(value));
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<byte[]> resource(String name) {
        try (InputStream in = Documents.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
