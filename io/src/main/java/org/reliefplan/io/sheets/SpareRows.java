package org.reliefplan.io.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Text;

/** Tells the rows of a table that hold no data: further headers, and totals. It is given the rows in their order. */
final class SpareRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iU)((grand|sub|sous|gran|overall)[ -]?)?(totals?|totale|totaux|sum|summe|somme|suma|gesamt|jumlah|итого|всего|合计|المجموع)\\b.{0,30}|.{1,30} (sub)?total:?");

    private final Map<String, String> headings;
    private final List<String> numbers;

    /** By column of numbers: its sum since the start, and since the last total. */
    private final Map<String, Double> overall = new HashMap<>();

    private final Map<String, Double> sinceTotal = new HashMap<>();
    private int dataRows;
    private int fewestCells = Integer.MAX_VALUE;

    SpareRows(Map<String, String> headings, List<String> numbers) {
        this.headings = headings;
        this.numbers = numbers.stream().filter(headings::containsKey).toList();
    }

    /** What the row is, if it is no data. */
    Optional<String> whatElse(Map<String, Object> row, boolean last) {
        if (row.size() > 1
                && row.entrySet().stream().allMatch(cell -> cell.getValue().equals(headings.get(cell.getKey())))
                && !numbers.isEmpty()) {
            return Optional.of("the header again");
        }
        if (dataRows == 0 && !last && isHeadings(row)) {
            return Optional.of("a second header");
        }
        if (dataRows > 0 && isTotal(row, last)) {
            sinceTotal.clear();
            return Optional.of("a total of the rows above");
        }
        dataRows++;
        fewestCells = Math.min(fewestCells, row.size());
        numbers.forEach(column -> roughly(row.get(column)).ifPresent(value -> {
            overall.merge(column, value, Double::sum);
            sinceTotal.merge(column, value, Double::sum);
        }));
        return Optional.empty();
    }

    /** Words in one column of numbers are more likely a slip, which must be reported as one. */
    private boolean isHeadings(Map<String, Object> row) {
        List<Object> cells =
                numbers.stream().map(row::get).filter(Objects::nonNull).toList();
        return cells.size() > 1
                && cells.stream()
                        .allMatch(cell -> cell instanceof String text
                                && !Spellings.meansBlank(text)
                                && text.codePoints().noneMatch(Character::isDigit));
    }

    /** A place may be called Total, so the numbers must add up too. A last row of nothing but numbers needs no word. */
    private boolean isTotal(Map<String, Object> row, boolean last) {
        boolean labelled = row.values().stream()
                .anyMatch(cell -> cell instanceof String text
                        && !text.isEmpty()
                        && Character.isLetter(text.charAt(text.length() > 1 ? 1 : 0))
                        && TOTAL.matcher(Text.trimmed(text)).matches());
        if (!labelled && !(last && dataRows > 1 && row.size() < fewestCells && numbers.containsAll(row.keySet()))) {
            return false;
        }
        List<Boolean> addsUp = numbers.stream()
                .flatMap(column -> roughly(row.get(column)).stream().mapToObj(value -> Stream.of(overall, sinceTotal)
                        .anyMatch(sums -> value != 0
                                && Math.abs(sums.getOrDefault(column, 0.0) - value) <= 1e-3 * Math.abs(value))))
                .toList();
        return addsUp.contains(true) && (row.size() < fewestCells || (!addsUp.contains(false) && dataRows > 1));
    }

    /** The decimal mark is not known yet, so that of a doubtful number is taken to mark thousands. */
    private static OptionalDouble roughly(@Nullable Object cell) {
        if (!(cell instanceof String typed)) {
            return cell instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
        }
        String text = Notation.tidied(typed);
        String plain = Notation.isDoubtful(text) ? text.replaceAll("[.,]", "") : text;
        char mark = Notation.markOf(plain);
        return Notation.isNumber(plain)
                        && (mark != '\0' || (plain.indexOf('.') < 0 && plain.indexOf(',') < 0))
                        && Notation.read(plain, mark) instanceof Double number
                ? OptionalDouble.of(number)
                : OptionalDouble.empty();
    }
}
