package org.reliefplan.domain.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.io.Json;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/** A page as a table: its header found, titles, tags and empty rows left out, and each cell's place remembered. */
public final class PageTable implements Faults.Places {
    private static final int MOST_ROWS_ABOVE = 30;

    final Page page;
    public final List<Map<String, Object>> rows = new ArrayList<>();

    /** By column name: its place, its heading as typed, and its HXL tag if it has one. */
    public final Map<String, Integer> columns = new LinkedHashMap<>();

    public final Map<String, String> headings = new HashMap<>();
    public final Map<String, String> tags = new HashMap<>();

    private final List<Integer> rowOnPage = new ArrayList<>();
    private final Map<String, Column> declared;

    /** The header is the row with the most of the {@code declared} names, else the first that is as full as any near it. */
    public PageTable(Page page, Map<String, Column> declared, Faults faults) {
        this.page = page;
        this.declared = declared;
        List<@Nullable Object[]> all = page.rows();
        int header = headerRow(all);
        for (int column = 0; header >= 0 && column < all.get(header).length; column++) {
            String heading = textAt(all.get(header), column);
            if (!heading.isEmpty() && columns.putIfAbsent(Text.keyword(heading), column) != null) {
                complain(
                        faults,
                        header,
                        column,
                        heading,
                        "this column is given twice",
                        declared.containsKey(Text.keyword(heading)));
            }
            headings.putIfAbsent(Text.keyword(heading), heading);
        }
        for (int row = header + 1; header >= 0 && row < all.size(); row++) {
            add(row, all.get(header), faults);
        }
    }

    private static String textAt(@Nullable Object[] cells, int column) {
        return column >= cells.length || cells[column] == null
                ? ""
                : cells[column] instanceof Double number
                        ? Json.oneLine(number)
                        : Text.trimmed(String.valueOf(cells[column]));
    }

    private static List<String> filled(@Nullable Object[] cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(column -> textAt(cells, column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private int headerRow(List<@Nullable Object[]> all) {
        List<List<String>> top =
                all.stream().limit(MOST_ROWS_ABOVE).map(PageTable::filled).toList();
        int widest = top.stream().mapToInt(List::size).max().orElse(0);
        int best = -1;
        long most = 0;
        for (int row = 0; row < top.size(); row++) {
            long score = 2
                            * top.get(row).stream()
                                    .map(Text::keyword)
                                    .distinct()
                                    .filter(declared::containsKey)
                                    .count()
                    + (widest > 0 && 2 * top.get(row).size() > widest ? 1 : 0);
            if (score > most) {
                most = score;
                best = row;
            }
        }
        return best;
    }

    private void add(int row, @Nullable Object[] header, Faults faults) {
        @Nullable Object[] cells = page.rows().get(row);
        if (rows.isEmpty()
                && tags.isEmpty()
                && !filled(cells).isEmpty()
                && filled(cells).stream().allMatch(text -> text.matches("#[a-zA-Z][\\w/ +-]*"))) {
            columns.forEach((name, column) -> tags.put(
                    name, textAt(cells, column).toLowerCase(Locale.ROOT).replace(" ", "")));
            return;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            Object cell = column < cells.length ? cells[column] : null;
            if (cell instanceof Page.Unreadable bad) {
                complain(faults, row, column, bad.shown(), bad.why(), declared.containsKey(name));
            } else if (cell != null && !Cells.isBlank(cell)) {
                values.put(name, cell);
            }
        });
        for (int column = 0; column < cells.length; column++) {
            if (textAt(header, column).isEmpty() && !Cells.isBlank(cells[column])) {
                boolean shifted = page.separator() != '\0' && column >= header.length;
                complain(
                        faults,
                        row,
                        column,
                        textAt(cells, column),
                        shifted
                                ? "the row has more cells than the header; put quotation marks round a value that holds a "
                                        + (page.separator() == ',' ? "comma" : "separator")
                                : "has no heading above it, ignored",
                        shifted);
                break;
            }
        }
        if (!values.isEmpty()) {
            rows.add(values);
            rowOnPage.add(row);
        }
    }

    private void complain(Faults faults, int row, int column, String value, String message, boolean fatal) {
        faults.add(
                new Fault(
                        faults.file(),
                        "",
                        0,
                        "",
                        '"' + value + '"',
                        message,
                        title() + ", cell " + Page.address(row, column)),
                fatal);
    }

    String title() {
        return page.separator() == '\0' ? "sheet " + page.name() : page.name();
    }

    @Override
    public int pageRow(int position) {
        return position >= 1 && position <= rowOnPage.size() ? rowOnPage.get(position - 1) + 1 : position;
    }

    @Override
    public String place(int position, String column) {
        Integer place = columns.get(column);
        return title()
                + (position < 1
                        ? ""
                        : place == null
                                ? ", row " + pageRow(position)
                                : ", cell " + Page.address(pageRow(position) - 1, place));
    }
}
