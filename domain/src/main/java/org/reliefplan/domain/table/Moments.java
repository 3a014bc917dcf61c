package org.reliefplan.domain.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.numeric.Tolerances;

/** Times as people type them: as minutes, as {@code 06:30}, as {@code day 2 06:30}, or as a date and a time. */
public final class Moments {
    public static final int DAY = 1440;

    /** The unit of a time of day. */
    public static final String OF_DAY = "minutes or clock time";

    /** The unit of a time that counts from the midnight that starts day 1. */
    public static final String OF_PLAN = "minutes, clock time or date and time";

    public static final Column START_DATE = Column.text("start_date", "The date of day 1, written like 2027-01-31.")
            .ifBlank("days have only numbers");

    private static final String TIME =
            "(\\d{1,6})(?: ?[:h] ?([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?)? ?(?:([ap])\\.?m\\.?)?";
    private static final Pattern CLOCK = Pattern.compile("(?i)(?:day ?(\\d{1,4}),? )?" + TIME);
    private static final Pattern DATED = Pattern.compile("(?i)(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:(?:T|,? )(.+))?");
    private static final Pattern DAY_FIRST_OR_MONTH = Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1\\d{2,4}\\b.*");

    private Moments() {}

    public static boolean isMoment(Column column) {
        return column.unit().equals(OF_DAY) || column.unit().equals(OF_PLAN);
    }

    /** Empty for any other text, and for a bare number, which is minutes already. */
    public static OptionalDouble ofClock(String text) {
        Matcher clock = CLOCK.matcher(text.replaceAll("[\\s\u202f]+", " "));
        if (!clock.matches() || (clock.group(3) == null && clock.group(5) == null)) {
            return OptionalDouble.empty();
        }
        int day = clock.group(1) == null ? 1 : Integer.parseInt(clock.group(1));
        int hour = Integer.parseInt(clock.group(2));
        String half = clock.group(5);
        if (day < 1 || (half != null && (hour < 1 || hour > 12))) {
            return OptionalDouble.empty();
        }
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        return OptionalDouble.of((day - 1.0) * DAY + 60.0 * hour + part(clock.group(3)) + part(clock.group(4)) / 60);
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }

    /** Empty unless the text is a real date, with the year first. */
    public static Optional<LocalDate> startOf(String text) {
        Matcher dated = DATED.matcher(text);
        return dated.matches()
                        && (dated.group(4) == null || ofClock(dated.group(4)).orElse(1) == 0)
                ? dateOf(dated)
                : Optional.empty();
    }

    private static Optional<LocalDate> dateOf(Matcher dated) {
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(dated.group(1)),
                    Integer.parseInt(dated.group(2)),
                    Integer.parseInt(dated.group(3))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The minutes of a cell that is no plain number; empty if it does not look like a time either. */
    static OptionalDouble read(String text, Column column, @Nullable LocalDate start) throws Cells.Refusal {
        Matcher dated = DATED.matcher(text);
        if (!dated.matches() && !DAY_FIRST_OR_MONTH.matcher(text).matches()) {
            return ofClock(text);
        }
        if (!column.unit().equals(OF_PLAN)) {
            throw new Cells.Refusal("is a date, where a time of day such as 06:30 is needed");
        }
        if (!dated.matches()) {
            throw new Cells.Refusal("could have the day or the month first; write it like 2027-01-31 06:30");
        }
        if (start == null) {
            throw new Cells.Refusal("is a date, so settings needs a start_date, written like 2027-01-31");
        }
        if (dated.group(4) == null && column.name().startsWith("until")) {
            throw new Cells.Refusal(
                    "could mean the start of that day or its end; add a time, as in " + text + " 18:00");
        }
        Optional<LocalDate> date = dateOf(dated);
        OptionalDouble time = dated.group(4) == null ? OptionalDouble.of(0) : ofClock(dated.group(4));
        if (date.isEmpty() || time.isEmpty() || time.getAsDouble() > DAY) {
            throw new Cells.Refusal("is no real date and time; write it like 2027-01-31 06:30, with no time zone");
        }
        if (date.get().isBefore(start)) {
            throw new Cells.Refusal("is before the start_date, " + start);
        }
        return OptionalDouble.of(
                (double) DAY * (double) ChronoUnit.DAYS.between(start, date.get()) + time.getAsDouble());
    }

    /** The time of day, such as 06:30, of a minute that belongs to a day counted from 0. */
    public static String clock(double minute, int day) {
        long minutes = Math.round(minute - (double) DAY * day);
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    /** The day, counted from 0, that a minute lies in. */
    public static int dayOf(double minute) {
        return (int) Math.floor((minute + Tolerances.FEASIBILITY) / DAY);
    }

    /** Such as "day 2 06:30". */
    public static String inWords(double minute) {
        return "day " + (dayOf(minute) + 1) + " " + clock(minute, dayOf(minute));
    }
}
