package org.reliefplan.domain.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Handling of the names and words that users type. */
public final class Text {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern GAPS = Pattern.compile("[\\s-]+");

    private Text() {}

    /** Keeps a name from moving the cursor or changing the colours of a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public static String trimmed(String text) {
        return text.replace('\u00a0', ' ').strip();
    }

    /** The form in which names of tables, columns and fixed choices are compared. */
    public static String keyword(String text) {
        if (isKeyword(text)) {
            return text;
        }
        return GAPS.matcher(trimmed(text).toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** Nearly every one of a large table's million keys is, and the patterns are slow to say so. */
    private static boolean isKeyword(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if ((letter < 'a' || letter > 'z') && (letter != '_' || at == 0 || text.charAt(at - 1) == '_')) {
                return false;
            }
        }
        return true;
    }

    /** A constant as users type it: {@code BY_PERIOD} is {@code by-period}. */
    public static String dashed(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The known word that {@code word} is probably a slip for. */
    public static Optional<String> likelyMeant(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        int slips = typed.length() >= 7 ? 2 : typed.length() >= 3 ? 1 : 0;
        LevenshteinDistance measure = new LevenshteinDistance(slips);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String right = candidate.toLowerCase(Locale.ROOT);
            int distance = swapped(typed, right) ? 1 : measure.apply(typed, right);
            if (distance >= 0 && distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A hint to append to a message, or nothing. */
    public static String hint(String word, Collection<String> known) {
        return likelyMeant(word, known)
                .map(right -> "; did you mean \"" + right + "\"?")
                .orElse("");
    }

    private static boolean swapped(String a, String b) {
        if (a.length() != b.length()) {
            return false;
        }
        int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        return at >= 0
                && at + 1 < a.length()
                && a.charAt(at) == b.charAt(at + 1)
                && a.charAt(at + 1) == b.charAt(at)
                && a.substring(at + 2).equals(b.substring(at + 2));
    }

    /** The first few, then how many more. */
    public static String some(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }
}
