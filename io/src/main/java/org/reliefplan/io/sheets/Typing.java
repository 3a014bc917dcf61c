package org.reliefplan.io.sheets;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;

/** Gives the cells of tables read from pages the types of their columns. What does not fit is left for validation to name. */
public final class Typing {
    /** Rows whose cells are typed in place, with the separator of their page. */
    public record Part(String table, List<Map<String, Object>> rows, Map<String, Column> columns, char separator) {}

    private Typing() {}

    static boolean isNumeric(Column column) {
        return column.type() == Column.Type.NUMBER || column.type() == Column.Type.WHOLE;
    }

    /**
     * A doubtful number such as 1,234 follows the other numbers of its column, else of its table, else of all tables.
     * With nothing to go by, a point marks decimals unless the file is apart by semicolons or tabs.
     */
    public static void apply(List<Part> parts, Dialect dialect, Faults faults) {
        Notation overall = new Notation();
        Map<String, Notation> notations = new HashMap<>();
        for (Part part : parts) {
            Notation ofTable = notations.computeIfAbsent(part.table, any -> new Notation());
            part.columns.values().stream().filter(Typing::isNumeric).forEach(column -> {
                Notation ofColumn = notations.computeIfAbsent(part.table + "." + column.name(), any -> new Notation());
                for (Map<String, Object> row : part.rows) {
                    char mark = row.get(column.name()) instanceof String text
                            ? Notation.markOf(Notation.tidied(text))
                            : '\0';
                    ofColumn.see(mark);
                    ofTable.see(mark);
                    overall.see(mark);
                }
            });
        }
        for (Part part : parts) {
            for (Column column : part.columns.values()) {
                char shown = dialect.decimal() != '\0'
                        ? dialect.decimal()
                        : Stream.of(notations.get(part.table + "." + column.name()), notations.get(part.table), overall)
                                .filter(notation -> notation != null && (notation.isMixed() || notation.mark() != '\0'))
                                .findFirst()
                                .map(Notation::mark)
                                .orElse('\0');
                type(part, column, shown, dialect, faults);
            }
        }
    }

    private static int position(Part part, int row) {
        return part.table.equals(TableUse.SETTINGS) ? 0 : row + 1;
    }

    private static void type(Part part, Column column, char shown, Dialect dialect, Faults faults) {
        Guesses guesses = new Guesses(part.table, column.name());
        for (int row = 0; row < part.rows.size(); row++) {
            int position = position(part, row);
            part.rows.get(row).computeIfPresent(column.name(), (name, cell) -> {
                Consumer<String> complain = why -> faults.error(part.table, position, name, cell, why);
                if (!(cell instanceof String text)) {
                    return typed(cell, column);
                }
                Optional<Spellings.Guess> guess = guess(text, column);
                if (guess.isPresent() && guess.get().refused()) {
                    complain.accept(guess.get().words());
                    // A value that fits, so that the cell is not reported twice.
                    return Math.min(
                            column.range().max(), Math.max(1, column.range().min()));
                }
                if (guess.isPresent()) {
                    guesses.add(position, text, guess.get().words());
                    return guess.get().value();
                }
                if (isNumeric(column) && Notation.hasOtherDigits(text)) {
                    guesses.add(position, text, "was read as the digits of another script");
                }
                return isNumeric(column) ? number(text, shown, part.separator, dialect, complain) : typed(cell, column);
            });
        }
        guesses.report(faults);
    }

    private static Optional<Spellings.Guess> guess(String text, Column column) {
        if (isNumeric(column)) {
            return Notation.isNumber(Notation.tidied(text))
                            && !(column.unit().equals("degrees")
                                    && Text.trimmed(text).contains(" "))
                    ? Optional.empty()
                    : Spellings.of(text, column);
        }
        return (column.type() == Column.Type.FLAG || !column.choices().isEmpty()) && Spellings.meansBlank(text)
                ? Optional.of(Spellings.blank())
                : Optional.empty();
    }

    private static Object number(String typed, char shown, char separator, Dialect dialect, Consumer<String> complain) {
        String text = Notation.tidied(typed);
        if (!Notation.isNumber(text)) {
            return typed;
        }
        char own = Notation.markOf(text);
        if (Notation.isDoubtful(text)) {
            char mark =
                    shown != '\0' ? shown : text.contains(".") && separator != ';' && separator != '\t' ? '.' : '\0';
            if (mark == '\0') {
                complain.accept("could be " + text.replaceAll("[.,]", "") + " or " + text.replace(',', '.')
                        + "; say which with --decimal point or --decimal comma");
            }
            return Notation.read(text, mark);
        }
        if (own != '\0' && dialect.decimal() != '\0' && own != dialect.decimal()) {
            complain.accept("does not have the decimal mark that --decimal names");
        }
        return own == '\0' && (text.contains(".") || text.contains(",")) ? typed : Notation.read(text, own);
    }

    private static Object typed(Object cell, Column column) {
        if (column.type() == Column.Type.LIST && cell instanceof String text && text.startsWith("[\"")) {
            try {
                return Json.parse("{\"list\": " + text + "}", "").getOrDefault("list", cell);
            } catch (FaultyInput e) {
                return cell;
            }
        }
        return isNumeric(column) || (column.type() == Column.Type.TEXT && cell instanceof String)
                ? cell
                : Cells.parsed(cell, column).orElse(cell);
    }

    /**
     * A spreadsheet turns the id 007 into 7 in one table and not in another. A reference that fits just one id in that way means it.
     * A word for a blank is one unless it is an id.
     */
    public static void mendReferences(List<Part> parts, Faults faults) {
        Map<String, Set<String>> ids = parts.stream()
                .collect(Collectors.toMap(
                        Part::table,
                        part -> part.rows.stream()
                                .flatMap(row -> Cells.textOf(row, Catalog.ID).stream())
                                .collect(Collectors.toSet()),
                        (first, second) -> first));
        Map<String, Map<String, List<String>>> byNumber = new HashMap<>();
        for (Part part : parts) {
            for (Column column : part.columns.values().stream()
                    .filter(each -> ids.containsKey(each.refersTo()))
                    .toList()) {
                Set<String> known = requireNonNull(ids.get(column.refersTo()));
                Guesses guesses = new Guesses(part.table, column.name());
                for (int row = 0; row < part.rows.size(); row++) {
                    int position = position(part, row);
                    part.rows.get(row).computeIfPresent(column.name(), (name, cell) -> {
                        String text = cell instanceof List<?> items && items.size() == 1
                                ? String.valueOf(items.get(0))
                                : cell.toString();
                        if (known.contains(text)) {
                            return cell;
                        }
                        if (Spellings.meansBlank(text)) {
                            guesses.add(position, text, Spellings.blank().words());
                            return null;
                        }
                        List<String> alike = column.type() != Column.Type.TEXT
                                ? List.of()
                                : byNumber.computeIfAbsent(column.refersTo(), table -> known.stream()
                                                .collect(Collectors.groupingBy(Typing::asNumber)))
                                        .getOrDefault(asNumber(Text.trimmed(text)), List.of());
                        return alike.size() == 1 ? alike.get(0) : cell;
                    });
                }
                guesses.report(faults);
            }
        }
    }

    private static String asNumber(String id) {
        return id.matches("\\d+([.,]0+)?") ? id.replaceAll("^0+(?=\\d)|[.,]0+$", "") : id;
    }
}
