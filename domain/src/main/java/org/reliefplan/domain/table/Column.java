package org.reliefplan.domain.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, or one setting.
 *
 * @param fallback the value of a blank cell, if it has a fixed one
 * @param blank what a blank cell means, in words, where that is not a fixed value
 * @param refersTo the table whose ids this column holds, or empty
 */
public record Column(
        String name,
        Type type,
        String meaning,
        String unit,
        @Nullable Object fallback,
        String blank,
        Range range,
        String refersTo,
        List<String> choices) {

    /** Larger numbers leave too few digits for the solvers' tolerances. */
    public static final double LARGEST = 1e12;

    public enum Type {
        TEXT,
        NUMBER,
        WHOLE,
        FLAG,
        LIST
    }

    /** The numbers allowed; {@code min} itself is not when {@code exclusive}. */
    public record Range(double min, boolean exclusive, double max) {
        public boolean holds(double value) {
            return (exclusive ? value > min : value >= min) && value <= max;
        }

        public String inWords() {
            if (max < LARGEST) {
                return "from " + Numbers.plain(min) + " to " + Numbers.plain(max);
            }
            if (min <= -LARGEST) {
                return "any number";
            }
            return exclusive ? "above " + Numbers.plain(min) : Numbers.plain(min) + " or more";
        }
    }

    private static Column of(String name, Type type, String unit, String meaning) {
        return new Column(name, type, meaning, unit, null, "", new Range(0, false, LARGEST), "", List.of());
    }

    public static Column text(String name, String meaning) {
        return of(name, Type.TEXT, "", meaning);
    }

    public static Column list(String name, String meaning) {
        return of(name, Type.LIST, "", meaning);
    }

    public static Column flag(String name, String meaning) {
        return of(name, Type.FLAG, "", meaning).orElse(false);
    }

    /** A number that is 0 or more, unless a range is set. */
    public static Column number(String name, String unit, String meaning) {
        return of(name, Type.NUMBER, unit, meaning);
    }

    public static Column whole(String name, String unit, String meaning) {
        return of(name, Type.WHOLE, unit, meaning);
    }

    public static Column share(String name, String meaning) {
        return number(name, "", meaning).between(0, 1);
    }

    public Column orElse(Object value) {
        return new Column(name, type, meaning, unit, value, blank, range, refersTo, choices);
    }

    public Column ifBlank(String words) {
        return new Column(name, type, meaning, unit, fallback, words, range, refersTo, choices);
    }

    public Column between(double min, double max) {
        return within(new Range(min, false, max));
    }

    public Column signed() {
        return between(-LARGEST, LARGEST);
    }

    public Column positive() {
        return within(new Range(0, true, LARGEST));
    }

    private Column within(Range allowed) {
        return new Column(name, type, meaning, unit, fallback, blank, allowed, refersTo, choices);
    }

    public Column in(String table) {
        return new Column(name, type, meaning, unit, fallback, blank, range, table, choices);
    }

    public Column oneOf(String... words) {
        return new Column(name, type, meaning, unit, fallback, blank, range, refersTo, List.of(words));
    }
}
