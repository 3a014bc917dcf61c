package org.reliefplan.domain.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** The table {@code limits}, and the columns that put sites and links in its groups. */
public final class LimitTable {
    public static final String NAME = "limits";

    public static final Column GROUPS =
            Column.list("groups", "Any names, such as a district or an owner, for `limits` to refer to.");
    public static final Column GROUP = Column.text("group", "A name in the `groups` of sites or links.");
    public static final Column MIN = Column.whole(
                    "min", "", "The fewest of its sites that open, plus its links that are repaired.")
            .orElse(0.0);
    public static final Column MAX =
            Column.whole("max", "", "The most of them.").ifBlank("no limit");

    private LimitTable() {}

    /** For a model that opens or repairs anything. */
    public static List<TableUse> addedTo(List<TableUse> tables) {
        return Stream.concat(
                        tables.stream()
                                .map(table ->
                                        Set.of(Catalog.SITES, Catalog.LINKS).contains(table.name())
                                                ? table.with(GROUPS)
                                                : table),
                        Stream.of(TableUse.accepts(NAME, GROUP).with(MIN, MAX)))
                .toList();
    }

    public static void report(Sheets sheets, Faults faults) {
        for (Row limit : sheets.rows(NAME)) {
            List<String> known = Stream.of(Catalog.SITES, Catalog.LINKS)
                    .flatMap(table -> sheets.rows(table).stream())
                    .flatMap(row -> row.list(GROUPS).stream())
                    .distinct()
                    .toList();
            if (limit.number(MIN) > limit.limit(MAX)) {
                faults.error(limit, MIN, "is above max, " + Numbers.plain(limit.limit(MAX)));
            }
            if (!known.contains(limit.text(GROUP))) {
                faults.warning(limit, GROUP, "no site or link is in this group" + Text.hint(limit.text(GROUP), known));
            }
        }
    }
}
