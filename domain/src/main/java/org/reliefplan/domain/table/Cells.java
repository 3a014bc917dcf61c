package org.reliefplan.domain.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what a file holds in a cell into the column's type. */
public final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d. ]*,[\\d,.]+");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;]");
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "x", "1", "wahr", "vrai", "verdadero", "verdadeiro");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "faux", "falso");

    private Cells() {}

    /** A cell that does not fit its column. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        final String reason;

        Refusal(String reason) {
            super(reason, null, false, false);
            this.reason = reason;
        }
    }

    public static boolean isBlank(@Nullable Object raw) {
        return raw == null || (raw instanceof String text && Text.trimmed(text).isEmpty());
    }

    /** A raw row's number in a column, or the column's fallback; empty if there is neither. */
    public static OptionalDouble numberOf(Map<String, Object> row, Column column) {
        Object raw = isBlank(row.get(column.name())) ? column.fallback() : row.get(column.name());
        try {
            return raw == null ? OptionalDouble.empty() : OptionalDouble.of(number(raw, column));
        } catch (Refusal e) {
            return OptionalDouble.empty();
        }
    }

    /** A number in a row that this program made; 0 if it has none there. */
    public static double figure(Map<String, Object> row, String column) {
        return row.get(column) instanceof Number number ? number.doubleValue() : 0;
    }

    /** The text in a raw cell, as the reader would take it. */
    public static Optional<String> textOf(Map<String, Object> row, Column column) {
        Object raw = row.get(column.name());
        try {
            return raw == null || isBlank(raw) ? Optional.empty() : Optional.of(text(raw));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    /** The cell in its column's type; empty if it does not fit. */
    public static Optional<Object> parsed(Object raw, Column column) {
        try {
            return Optional.of(parse(raw, column));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    static Object parse(Object raw, Column column) throws Refusal {
        return parse(raw, column, null);
    }

    /** A date in a column of times counts from the {@code start} date. */
    static Object parse(Object raw, Column column, @Nullable LocalDate start) throws Refusal {
        if (raw instanceof String typed && Moments.isMoment(column)) {
            OptionalDouble minutes = Moments.read(Text.trimmed(typed), column, start);
            if (minutes.isPresent()) {
                return number(minutes.getAsDouble(), column);
            }
        }
        return switch (column.type()) {
            case TEXT -> column.choices().isEmpty() ? text(raw) : choice(raw, column.choices());
            case NUMBER, WHOLE -> number(raw, column);
            case FLAG -> flag(raw);
            case LIST -> list(raw);
        };
    }

    private static String text(@Nullable Object raw) throws Refusal {
        if (raw instanceof String text) {
            return java.text.Normalizer.normalize(Text.trimmed(text), java.text.Normalizer.Form.NFC);
        }
        if (raw instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : number.toString();
        }
        if (raw instanceof Number || raw instanceof Boolean) {
            return raw.toString();
        }
        throw new Refusal("must be text");
    }

    private static String choice(Object raw, List<String> choices) throws Refusal {
        String word = Text.keyword(text(raw));
        if (!choices.contains(word)) {
            throw new Refusal("must be one of " + String.join(", ", choices) + Text.hint(word, choices));
        }
        return word;
    }

    private static double number(Object raw, Column column) throws Refusal {
        double value = raw instanceof Number number ? number.doubleValue() : typedNumber(text(raw), column);
        if (!(Math.abs(value) <= Math.max(Column.LARGEST, column.range().max()))) {
            throw new Refusal("is too large; the limit is 1e12");
        }
        if (!column.range().holds(value)) {
            throw new Refusal("must be " + column.range().inWords());
        }
        if (column.type() == Column.Type.WHOLE && value != Math.rint(value)) {
            throw new Refusal("must be a whole number");
        }
        return value + 0.0; // Adding 0 turns -0 into 0.
    }

    private static double typedNumber(String text, Column column) throws Refusal {
        boolean percent = text.endsWith("%") && column.unit().isEmpty();
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        if (NUMBER.matcher(digits).matches()) {
            return Double.parseDouble(digits) / (percent ? 100 : 1);
        }
        throw new Refusal(
                WITH_COMMA.matcher(digits).matches()
                        ? "has a comma, which could mark decimals or thousands; write it like 1234.5"
                        : Moments.isMoment(column) ? "must be minutes, or a time such as 06:30" : "must be a number");
    }

    private static boolean flag(Object raw) throws Refusal {
        String word = Text.keyword(text(raw));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new Refusal("must be true or false");
        }
        return YES.contains(word);
    }

    private static List<String> list(Object raw) throws Refusal {
        List<String> words = new ArrayList<>();
        for (Object item : raw instanceof List<?> items
                ? items
                : LIST_SEPARATOR.splitAsStream(text(raw)).toList()) {
            if (!isBlank(item)) {
                words.add(text(item));
            }
        }
        return words;
    }
}
