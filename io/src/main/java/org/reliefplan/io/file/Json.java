package org.reliefplan.io.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** JSON to and from plain maps, lists, text and numbers. */
public final class Json {
    public static final int MOST_NESTING = 20;

    private static final int MOST_VALUES = 15_000_000;
    private static final int MOST_CONTAINERS = 6_000_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_NESTING)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build());

    private Json() {}

    /** Parses one object. Its keys come back as keywords. */
    public static Map<String, Object> parse(String text, String file) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            requireModest(text, file);
            if (parser.nextToken() == null) {
                throw new FaultyInput(file, "is empty");
            }
            if (!(MAPPER.readValue(parser, Object.class) instanceof Map<?, ?> object)) {
                throw new FaultyInput(file, "must hold one JSON object, in { }");
            }
            if (parser.nextToken() != null) {
                throw broken(file, parser.currentTokenLocation(), "there is more after the closing }");
            }
            Faults faults = new Faults(file);
            Map<String, Object> fields = fields(object, "", 0, faults);
            faults.throwIfAny();
            return fields;
        } catch (StreamConstraintsException e) {
            throw new FaultyInput(
                    file, "is nested deeper than the limit of " + MOST_NESTING + " levels, or holds an overlong value");
        } catch (JsonProcessingException e) {
            // The rest of Jackson's message is about its own settings.
            throw broken(
                    file,
                    e.getLocation(),
                    e.getOriginalMessage()
                            .replaceAll("(?s) ?\\((start marker|for \\w+ starting) at.*|: enable `.*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts before anything is built, since two characters of text can take sixty bytes as an object. */
    private static void requireModest(String text, String file) throws IOException {
        if (text.length() <= 2 * MOST_CONTAINERS) {
            return;
        }
        try (JsonParser parser = MAPPER.createParser(text)) {
            long values = 0;
            long containers = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                containers += token.isStructStart() ? 1 : 0;
                values += token.isStructStart() || token.isScalarValue() ? 1 : 0;
                if (values > MOST_VALUES || containers > MOST_CONTAINERS) {
                    throw new FaultyInput(
                            file,
                            "passes the limit of " + Numbers.brief(MOST_VALUES) + " values, of which "
                                    + Numbers.brief(MOST_CONTAINERS) + " may be objects or lists");
                }
            }
        }
    }

    private static FaultyInput broken(String file, @Nullable JsonLocation at, String reason) {
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return new FaultyInput(file, "broken JSON" + place + ": " + reason);
    }

    /** An object's fields under their keywords, without the nulls. */
    public static Map<String, Object> fields(Map<?, ?> object, String table, int row, Faults faults) {
        Map<String, Object> fields = new LinkedHashMap<>();
        object.forEach((key, value) -> {
            if (value != null && fields.put(Text.keyword(key.toString()), value) != null) {
                faults.error(table, row, key.toString(), null, "is given twice");
            }
        });
        return fields;
    }

    public static String oneLine(@Nullable Object value) {
        if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString(number.longValue());
        }
        if (value instanceof Map<?, ?> object) {
            return joined(object, "{", ", ", "}", Json::oneLine);
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Json::oneLine).collect(Collectors.joining(", ", "[", "]"));
        }
        // The mapper is slow to start on each of a large table's million cells.
        if (value instanceof String text) {
            return '"'
                    + String.valueOf(com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                            .quoteAsString(text))
                    + '"';
        }
        return value instanceof Boolean
                        || value instanceof Integer
                        || (value instanceof Double number && Double.isFinite(number))
                ? value.toString()
                : value == null ? "null" : compact(value);
    }

    /** With no spaces, for programs to read. */
    public static String compact(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One table row to a line, which reads and compares well. */
    public static String pretty(Map<String, ?> object) {
        return indented(object, "") + "\n";
    }

    private static String indented(@Nullable Object value, String margin) {
        String inner = margin + "  ";
        if (value instanceof Map<?, ?> object && object.values().stream().anyMatch(Json::isNested)) {
            return joined(object, "{\n" + inner, ",\n" + inner, "\n" + margin + "}", part -> indented(part, inner));
        }
        if (value instanceof List<?> items && items.stream().anyMatch(Json::isNested)) {
            return items.stream()
                    .map(Json::oneLine)
                    .collect(Collectors.joining(",\n" + inner, "[\n" + inner, "\n" + margin + "]"));
        }
        return oneLine(value);
    }

    private static boolean isNested(@Nullable Object value) {
        return value instanceof Map || value instanceof List;
    }

    private static String joined(
            Map<?, ?> object, String open, String between, String close, Function<Object, String> write) {
        StringJoiner text = new StringJoiner(between, open, close);
        object.forEach((key, value) -> text.add(oneLine(key) + ": " + write.apply(value)));
        return text.toString();
    }
}
