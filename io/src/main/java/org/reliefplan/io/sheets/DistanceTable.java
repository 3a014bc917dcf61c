package org.reliefplan.io.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/** A square table of distances, with the sites down its first column and across its first row, as rows of links. */
final class DistanceTable implements Faults.Places {
    private static final int MOST_ROWS_ABOVE = 30;
    private static final Pattern MINUTES = Pattern.compile("(?i).*\\bmin(ute)?s?\\b.*");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i).*\\b(m|met(er|re)s?|mi|miles?|h|hrs?|hours?|s|sec(ond)?s?|time)\\b.*");

    private record Cell(int row, int column) {}

    final List<Map<String, Object>> rows = new ArrayList<>();

    private final Page page;
    private final List<Cell> cells = new ArrayList<>();

    /** Empty unless the same sites head the rows and the columns. */
    static Optional<DistanceTable> of(Page page, Faults faults) {
        for (int top = 0; top < Math.min(MOST_ROWS_ABOVE, page.rows().size()); top++) {
            int header = top;
            List<String> across = IntStream.range(1, page.rows().get(top).length)
                    .mapToObj(column -> page.text(header, column))
                    .filter(text -> !text.isEmpty())
                    .toList();
            if (across.size() > 1) {
                List<String> down = IntStream.range(top + 1, page.rows().size())
                        .mapToObj(row -> page.text(row, 0))
                        .filter(text -> !text.isEmpty())
                        .limit(across.size() + 1L)
                        .toList();
                if (down.size() == across.size() && Set.copyOf(down).equals(Set.copyOf(across))) {
                    return Optional.of(new DistanceTable(page, top, faults));
                }
            }
        }
        return Optional.empty();
    }

    private DistanceTable(Page page, int top, Faults faults) {
        this.page = page;
        String corner = page.text(top, 0);
        String measure = (MINUTES.matcher(corner).matches() ? Catalog.MINUTES : Catalog.KM).name();
        if (measure.equals(Catalog.KM.name()) && OTHER_UNIT.matcher(corner).matches()) {
            faults.add(
                    page.fault(
                            faults,
                            top,
                            0,
                            corner,
                            "a square table must be in km or in minutes, and say which in this cell"),
                    true);
        }
        for (int row = top + 1; row < page.rows().size(); row++) {
            for (int column = 1; column < page.rows().get(row).length; column++) {
                add(top, new Cell(row, column), measure, faults);
            }
        }
        Set<List<Object>> pairs = rows.stream()
                .map(link -> List.of(requireNonNull(link.get("from")), requireNonNull(link.get("to"))))
                .collect(Collectors.toSet());
        boolean half = pairs.stream().noneMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))))
                && (cells.stream().allMatch(cell -> cell.column > cell.row - top)
                        || cells.stream().allMatch(cell -> cell.column < cell.row - top));
        rows.forEach(link -> link.put(Catalog.ONE_WAY.name(), !half));
        faults.add(
                page.fault(
                        faults,
                        top,
                        0,
                        corner,
                        "a square table was read as " + Numbers.counted(rows.size(), "link") + " in " + measure
                                + (half
                                        ? ", both ways, since only half of it is filled"
                                        : ", each one way from its row to its column")),
                false);
    }

    private void add(int top, Cell cell, String measure, Faults faults) {
        Object value = page.rows().get(cell.row)[cell.column];
        String from = page.text(cell.row, 0);
        String to = page.text(top, cell.column);
        if (value instanceof Page.Unreadable bad) {
            faults.add(page.fault(faults, cell.row, cell.column, bad.shown(), bad.why()), true);
        } else if (value != null
                && !Cells.isBlank(value)
                && !Spellings.meansBlank(value.toString())
                && !from.equals(to)) {
            rows.add(Dataset.row("from", from, "to", to, measure, value));
            cells.add(cell);
        }
    }

    @Override
    public int pageRow(int position) {
        return position >= 1 && position <= cells.size() ? cells.get(position - 1).row + 1 : position;
    }

    @Override
    public String place(int position, String column) {
        return page.title()
                + (position < 1 || position > cells.size()
                        ? ""
                        : ", cell " + Page.address(cells.get(position - 1).row, cells.get(position - 1).column));
    }
}
