package org.reliefplan.io.sheets;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** The ways in which people write a number, or the lack of one, other than in digits with a decimal mark. */
final class Spellings {
    /** Not "none" or "nil", which may mean 0, where a blank often means no limit. */
    private static final Pattern BLANK = Pattern.compile(
            "(?i)[-\u2010-\u2015]{1,3}|\\?+|\\.{2,3}|\u2026|n[./]?[ad]\\.?|s/[od]|null|nan|unknown|tb[cd]|no data|not (available|applicable|known)|inconnu|desconocido");

    private static final Pattern TIME = Pattern.compile("(\\d{1,9}) ?[:h] ?([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");
    private static final Pattern DATE = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d([T ].*)?|\\d{1,2}([/.-])\\d{1,2}\\2\\d{4}|\\d{1,2}-\\p{L}{3}(-\\d+)?");
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("(?i)([NSEWO])? ?([+-])?" + PART + " ?(?:[°º˚d: ] ?(?:" + PART
            + " ?(?:['′’´m: ] ?(?:" + PART + " ?(?:\"|″|”|['′’´]{2})?)?)?)?)? ?([NSEWO])?");

    /**
     * What a text was taken for.
     *
     * @param value null for a blank; the text itself if it is refused
     * @param words the guess, or the cause of the refusal
     */
    record Guess(@Nullable Object value, String words, boolean refused) {}

    private Spellings() {}

    static boolean meansBlank(String text) {
        return BLANK.matcher(Text.trimmed(text)).matches();
    }

    static Guess blank() {
        return new Guess(null, "was taken for a blank", false);
    }

    /** For a text in a column of numbers that is no plain number. */
    static Optional<Guess> of(String typed, Column column) {
        String text = Notation.withPlainDigits(typed).replaceAll("\\s+", " ");
        Matcher time = TIME.matcher(text);
        Matcher angle = ANGLE.matcher(text);
        if (meansBlank(text)) {
            return Optional.of(blank());
        }
        if (Moments.isMoment(column)) {
            return Optional.empty();
        }
        if (DATE.matcher(text).matches()) {
            return refused(
                    typed,
                    "is a date, where a number is needed; if the spreadsheet made one of what was typed, format the cell as a number and type it again");
        }
        if (column.unit().equals("degrees") && angle.matches()) {
            return degrees(typed, angle, column.range().max() <= 90);
        }
        if (!time.matches()) {
            return Optional.empty();
        }
        return column.unit().startsWith("minutes")
                ? Optional.of(new Guess(
                        Numbers.tidy(60 * part(time, 1) + part(time, 2) + part(time, 3) / 60),
                        "was read as hours and minutes",
                        false))
                : refused(
                        typed,
                        "is a time, where a number" + (column.unit().isEmpty() ? "" : " of " + column.unit())
                                + " is needed");
    }

    private static Optional<Guess> refused(String typed, String why) {
        return Optional.of(new Guess(typed, why, true));
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null
                ? 0
                : Double.parseDouble(parts.group(group).replace(',', '.'));
    }

    private static Optional<Guess> degrees(String typed, Matcher angle, boolean latitude) {
        String side =
                (Objects.toString(angle.group(1), "") + Objects.toString(angle.group(6), "")).toUpperCase(Locale.ROOT);
        boolean minus = "-".equals(angle.group(2));
        if (side.equals("O")) {
            return refused(typed, "O is west in French and Spanish, but east in German; write W or E");
        }
        if (!side.matches(latitude ? "[NS]?" : "[EW]?")) {
            return refused(
                    typed,
                    "a " + (latitude ? "latitude is N or S" : "longitude is E or W") + "; are the columns swapped?");
        }
        if (minus && side.matches("[NE]")) {
            return refused(typed, "the minus sign and " + side + " contradict each other");
        }
        if (part(angle, 4) >= 60
                || part(angle, 5) >= 60
                || (angle.group(4) != null && part(angle, 3) % 1 != 0)
                || (angle.group(5) != null && part(angle, 4) % 1 != 0)) {
            return refused(typed, "minutes and seconds must be below 60, and only the last part can have decimals");
        }
        return Optional.of(new Guess(
                Numbers.tidy((minus || side.matches("[SW]") ? -1 : 1)
                        * (part(angle, 3) + part(angle, 4) / 60 + part(angle, 5) / 3600)),
                "was read as degrees, minutes and seconds",
                false));
    }
}
