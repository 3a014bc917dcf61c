package org.reliefplan.domain.replan;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Text;

/**
 * How one vehicle is known.
 *
 * @param number among those of its type, counted from 1
 * @param name empty if the fleet gives it none
 */
public record VehicleName(String type, int number, String name) {
    /** The column of {@code fleet}. */
    public static final Column NAMES = Column.text(
                    "name", "Its name or plate. Several vehicles take a list, apart by commas.")
            .ifBlank("the type and a number");

    private static final Pattern SEPARATOR = Pattern.compile("[,;]");

    /** The names in a row of {@code fleet}, as they are typed. */
    public static List<String> listedIn(Row row) {
        return SEPARATOR
                .splitAsStream(row.text(NAMES))
                .map(Text::trimmed)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** One for each of the row's vehicles. A single name for several is numbered. */
    public static List<String> namesOf(Row row, int count) {
        List<String> listed = listedIn(row);
        return IntStream.range(0, count)
                .mapToObj(place -> count == 1 || listed.isEmpty()
                        ? row.text(NAMES)
                        : listed.size() == 1
                                ? listed.get(0) + " " + (place + 1)
                                : place < listed.size() ? listed.get(place) : "")
                .toList();
    }

    /** Such as "KBX 123 (truck #2)". */
    public String label() {
        String numbered = type + " #" + number;
        return name.isEmpty() ? numbered : name + " (" + numbered + ")";
    }

    /** Whether a record that says this and gives this number, or 0, can mean this vehicle. */
    boolean answersTo(String typed, int typedNumber) {
        UnaryOperator<String> plain = text -> text.toLowerCase(Locale.ROOT).replaceAll("[\\s#-]", "");
        return (typedNumber == 0 || typedNumber == number)
                && Stream.of(name, type, type + number, label()).map(plain).anyMatch(plain.apply(typed)::equals);
    }
}
