package org.reliefplan.domain.risk;

import static org.reliefplan.domain.model.UncertaintyTable.CHANCE;
import static org.reliefplan.domain.model.UncertaintyTable.FROM;
import static org.reliefplan.domain.model.UncertaintyTable.GROUP;
import static org.reliefplan.domain.model.UncertaintyTable.HIGH;
import static org.reliefplan.domain.model.UncertaintyTable.ITEM;
import static org.reliefplan.domain.model.UncertaintyTable.LIKELY;
import static org.reliefplan.domain.model.UncertaintyTable.LOW;
import static org.reliefplan.domain.model.UncertaintyTable.SITE;
import static org.reliefplan.domain.model.UncertaintyTable.TO;
import static org.reliefplan.domain.model.UncertaintyTable.VEHICLE;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.UncertaintyTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** Finds the rows of {@code uncertainty} that cannot be drawn from. */
public final class UncertaintyFaults {
    /** A larger figure is an amount or a percentage typed where a factor belongs. */
    private static final double LARGEST_FACTOR = 20;

    private static final List<Column> SUBJECTS = List.of(SITE, ITEM, FROM, TO, VEHICLE, GROUP);

    private final Faults faults;
    private final Set<String> siteGroups;
    private final Set<String> linkGroups;
    private final Set<String> joined;
    private final List<String> items;

    private UncertaintyFaults(Sheets sheets, Faults faults) {
        this.faults = faults;
        siteGroups = groupsOf(sheets.rows(Catalog.SITES));
        linkGroups = groupsOf(sheets.rows(Catalog.LINKS));
        joined = sheets.rows(Catalog.LINKS).stream().map(Uncertainty::ends).collect(Collectors.toSet());
        items = new Items(sheets, new Faults("")).ids();
    }

    public static void report(Sheets sheets, Faults faults) {
        UncertaintyFaults finder = new UncertaintyFaults(sheets, faults);
        for (Row row : sheets.rows(UncertaintyTable.NAME)) {
            if (!row.faulty()) {
                finder.checkSubject(row, Peril.of(row));
                if (Peril.of(row).isRange()) {
                    finder.checkRange(row);
                } else {
                    finder.checkLoss(row);
                }
            }
        }
    }

    private static Set<String> groupsOf(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.list(LimitTable.GROUPS).stream())
                .collect(Collectors.toSet());
    }

    private void checkSubject(Row row, Peril peril) {
        SUBJECTS.stream()
                .filter(column -> row.has(column) && !peril.subjects().contains(column))
                .forEach(column -> faults.error(
                        row,
                        column,
                        "does not go with " + peril.word() + ", which takes "
                                + peril.subjects().stream().map(Column::name).collect(Collectors.joining(", "))));
        if (row.has(GROUP) && (row.has(SITE) || row.has(FROM))) {
            faults.error(row, GROUP, "name either a group or one site or link in a row");
        }
        if (row.has(FROM) != row.has(TO)) {
            faults.error(row, row.has(FROM) ? TO : FROM, "a link needs both its ends");
        } else if (row.has(FROM) && !joined.contains(Uncertainty.ends(row))) {
            faults.error(row, TO, "no link joins it to " + row.text(FROM));
        }
        if (row.has(ITEM) && !items.contains(row.text(ITEM))) {
            faults.error(row, ITEM, "must be one of " + Text.some(items, 10));
        }
        boolean ofSites = !peril.subjects().contains(FROM);
        boolean ofLinks = !peril.subjects().contains(SITE);
        Set<String> known = new TreeSet<>(ofSites ? siteGroups : Set.of());
        known.addAll(ofLinks ? linkGroups : Set.of());
        if (!row.has(GROUP) && peril == Peril.GROUP_LOSS) {
            faults.error(row, GROUP, "a value is needed here");
        } else if (row.has(GROUP) && peril.subjects().contains(GROUP) && !known.contains(row.text(GROUP))) {
            faults.error(
                    row,
                    GROUP,
                    "no " + (!ofLinks ? "site" : !ofSites ? "link" : "site or link") + " has this in its groups"
                            + Text.hint(row.text(GROUP), known));
        }
    }

    private void checkLoss(Row row) {
        if (!row.has(CHANCE)) {
            faults.error(row, CHANCE, "a loss needs its chance, from 0 to 1");
        }
        Stream.of(LOW, LIKELY, HIGH)
                .filter(row::has)
                .forEach(column -> faults.error(row, column, "a loss has no range, only a chance"));
    }

    private void checkRange(Row row) {
        int before = faults.errorCount();
        for (Column end : List.of(LOW, HIGH)) {
            if (!row.has(end)) {
                faults.error(row, end, "a range needs low and high, as factors such as 0.8 and 1.5");
            } else if (row.number(end) > LARGEST_FACTOR) {
                faults.error(
                        row,
                        end,
                        "is a factor on the planned figure, of at most " + Numbers.plain(LARGEST_FACTOR)
                                + "; a fifth more is 1.2 or 120%");
            }
        }
        if (faults.errorCount() > before) {
            return;
        }
        if (row.number(HIGH) < row.number(LOW)) {
            faults.error(row, HIGH, "the range ends before it starts, at a low of " + Numbers.plain(row.number(LOW)));
        } else if (row.has(LIKELY) && (row.number(LIKELY) < row.number(LOW) || row.number(LIKELY) > row.number(HIGH))) {
            faults.error(row, LIKELY, "must lie between low and high");
        } else if (row.number(LOW) == 0 && Peril.of(row) == Peril.TRAVEL_TIME) {
            faults.error(row, LOW, "must be above 0, since no journey takes no time; the planned time is 1");
        }
    }
}
