package org.reliefplan.io.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/** A page as a table: its header found, titles, tags, totals and empty rows left out, and each cell's place remembered. */
public final class PageTable implements Faults.Places {
    /** Columns whose merged cell could hold for each row, or be the total of them all. */
    private static final Pattern ADDED_UP =
            Pattern.compile("amount|count|load|capacity|storage|probability|(open|repair)_cost");

    final Page page;
    public final List<Map<String, Object>> rows = new ArrayList<>();

    /** By column name: its place, its heading as typed, and its HXL tag if it has one. */
    public final Map<String, Integer> columns = new LinkedHashMap<>();

    public final Map<String, String> headings = new HashMap<>();
    public final Map<String, String> tags = new HashMap<>();

    private final List<Integer> rowOnPage = new ArrayList<>();
    private final Faults faults;

    public PageTable(Page page, Map<String, Column> declared, Faults faults) {
        this(page, declared::containsKey, declared::containsKey, faults);
        dropWhatIsNoData(declared.values().stream()
                .filter(Typing::isNumeric)
                .map(Column::name)
                .toList());
        noteMerges(declared.keySet(), name -> ADDED_UP.matcher(name).matches());
    }

    /** With every row below the header. Faults are fatal only in the columns that are {@code read}. */
    PageTable(Page page, Predicate<String> known, Predicate<String> read, Faults faults) {
        this.page = page;
        this.faults = faults;
        Header header = Header.of(page, known);
        if (header.row() < 0) {
            return;
        }
        int width = Math.max(page.rows().get(header.row()).length, page.rows().get(header.firstBelow() - 1).length);
        for (int column = 0; column < width; column++) {
            name(column, header, read);
        }
        Set<Integer> headed = IntStream.range(0, width)
                .filter(column -> !page.text(header.row(), column).isEmpty() || columns.containsValue(column))
                .boxed()
                .collect(Collectors.toSet());
        for (int row = header.firstBelow(); row < page.rows().size(); row++) {
            add(row, headed, width, read);
        }
    }

    /** A tag stands in for a heading that is blank or repeats. */
    private void name(int column, Header header, Predicate<String> read) {
        String tag = header.tag(page, column);
        String typed = page.text(header.row(), column);
        String heading = !tag.isEmpty()
                        && (typed.isEmpty()
                                || (columns.containsKey(Text.keyword(typed)) && !read.test(Text.keyword(typed))))
                ? tag
                : typed;
        String name = Text.keyword(heading);
        if (!heading.isEmpty() && columns.putIfAbsent(name, column) != null) {
            complain(header.row(), column, heading, "this column is given twice", read.test(name));
        }
        headings.putIfAbsent(name, heading);
        tags.putIfAbsent(name, tag);
    }

    private void add(int row, Set<Integer> headed, int width, Predicate<String> read) {
        @Nullable Object[] cells = page.rows().get(row);
        Map<String, Object> values = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            Object cell = column < cells.length ? cells[column] : null;
            if (cell instanceof Page.Unreadable bad) {
                complain(row, column, bad.shown(), bad.why(), read.test(name));
            } else if (cell != null && !Cells.isBlank(cell)) {
                values.put(name, cell);
            }
        });
        for (int column = 0; column < cells.length; column++) {
            if (!headed.contains(column) && !Cells.isBlank(cells[column])) {
                boolean shifted = page.separator() != '\0' && column >= width;
                complain(
                        row,
                        column,
                        page.text(row, column),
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

    /** Takes out further headers and totals, which show in the columns that should hold {@code numbers}. */
    void dropWhatIsNoData(List<String> numbers) {
        SpareRows spare = new SpareRows(headings, numbers);
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
            Optional<String> why = spare.whatElse(rows.get(row), row == rows.size() - 1);
            if (why.isPresent()) {
                faults.add(
                        new Fault(
                                faults.file(),
                                "",
                                0,
                                "",
                                "",
                                "is " + why.get() + ", left out (" + Text.some(page.filled(rowOnPage.get(row)), 4)
                                        + ")",
                                page.title() + ", row " + (rowOnPage.get(row) + 1)),
                        false);
            } else {
                rows.set(kept, rows.get(row));
                rowOnPage.set(kept++, rowOnPage.get(row));
            }
        }
        rows.subList(kept, rows.size()).clear();
        rowOnPage.subList(kept, rowOnPage.size()).clear();
    }

    /** Says once for each column that a merged cell counts in all its rows, and refuses each that may be their total. */
    void noteMerges(Collection<String> names, Predicate<String> addedUp) {
        Set<Integer> data = page.merges().isEmpty() ? Set.of() : Set.copyOf(rowOnPage);
        for (String name : columns.keySet().stream().filter(names::contains).toList()) {
            boolean doubtful = addedUp.test(name);
            page.merges().stream()
                    .filter(merge -> merge.column() == requireNonNull(columns.get(name))
                            && IntStream.rangeClosed(merge.first(), merge.last())
                                            .filter(data::contains)
                                            .count()
                                    > 1)
                    .limit(doubtful ? Long.MAX_VALUE : 1)
                    .forEach(merge -> complain(
                            merge.first(),
                            merge.column(),
                            page.text(merge.first(), merge.column()),
                            doubtful
                                    ? "is merged down to row " + (merge.last() + 1)
                                            + ", so it could be each row's or their total; unmerge it, and give each row its own"
                                    : "is merged; in this column a merged cell was taken for each of its rows",
                            doubtful));
        }
    }

    private void complain(int row, int column, String value, String message, boolean fatal) {
        faults.add(page.fault(faults, row, column, value, message), fatal);
    }

    @Override
    public int pageRow(int position) {
        return position >= 1 && position <= rowOnPage.size() ? rowOnPage.get(position - 1) + 1 : position;
    }

    @Override
    public String place(int position, String column) {
        Integer place = columns.get(column);
        return page.title()
                + (position < 1
                        ? ""
                        : place == null
                                ? ", row " + pageRow(position)
                                : ", cell " + Page.address(pageRow(position) - 1, place));
    }
}
