package org.reliefplan.domain.model;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;

/** The table {@code uncertainty}, and the columns of sites and links that stress tests read in every model. */
public final class UncertaintyTable {
    public static final String NAME = "uncertainty";
    public static final Column WHAT = Column.text("what", "What is uncertain.")
            .oneOf("demand", "supply", "travel_time", "site_loss", "link_loss", "vehicle_loss", "group_loss");
    public static final Column SITE =
            Column.text("site", "The site that it is about.").in(Catalog.SITES).ifBlank("each");
    public static final Column ITEM = Catalog.ITEM.ifBlank("all");
    public static final Column FROM = Column.text("from", "One end of the link that it is about.")
            .in(Catalog.SITES)
            .ifBlank("each link");
    public static final Column TO = Column.text("to", "The link's other end.").in(Catalog.SITES);
    public static final Column VEHICLE = Catalog.VEHICLE.ifBlank("each type");
    public static final Column GROUP =
            Column.text("group", "A name in the `groups` of sites or links, whose members are struck together.");
    public static final Column TOGETHER =
            Column.flag("together", "All that the row covers is struck together, as a group is.");
    public static final Column LOW =
            Column.number("low", "", "The least factor on the planned figure, such as 0.8 or 80%.");
    public static final Column LIKELY =
            Column.number("likely", "", "The likeliest factor.").ifBlank("all are equally likely");
    public static final Column HIGH = Column.number("high", "", "The greatest factor, such as 2 or 200%.");
    public static final Column CHANCE = Column.share(
                    "chance", "The chance of the loss, or that the range applies at all.")
            .ifBlank("1 for a range");

    private UncertaintyTable() {}

    static List<TableUse> addedTo(List<TableUse> tables) {
        return Stream.concat(
                        tables.stream().map(table -> switch (table.name()) {
                            case Catalog.SITES -> completed(table, LimitTable.GROUPS);
                            case Catalog.LINKS ->
                                completed(table, LimitTable.GROUPS, Catalog.RELIABILITY, Catalog.RANSACK);
                            default -> table;
                        }),
                        Stream.of(TableUse.accepts(NAME, WHAT)
                                .with(SITE, ITEM, FROM, TO, VEHICLE, GROUP, TOGETHER, LOW, LIKELY, HIGH, CHANCE)))
                .toList();
    }

    private static TableUse completed(TableUse table, Column... wanted) {
        return table.with(Stream.of(wanted)
                .filter(column -> !table.columns().contains(column))
                .toArray(Column[]::new));
    }

    /** A stored file may have a sheet of its own by this name, which is no reason to refuse it. */
    public static boolean isIn(Dataset data) {
        return data.rows(NAME).stream().anyMatch(row -> row.containsKey(WHAT.name()));
    }
}
