package org.reliefplan.domain.lastmile;

import java.util.List;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** Reads {@code last-mile} instances. */
public final class LastMileModel implements Model {
    public static final String NAME = "last-mile";
    public static final String ROUTES = "routes";
    public static final String PENALTIES = "penalties";

    static final Column DAYS =
            Column.whole("days", "days", "The horizon.").between(1, 366).ifBlank("the last day that a row names");
    static final Column DAY_MINUTES = Column.number("day_minutes", "minutes", "How long a vehicle may drive each day.")
            .positive()
            .orElse(1440.0);
    static final Column MAX_REPEATS = Column.whole(
                    "max_repeats", "drives", "How often one vehicle may drive one route in a day.")
            .between(1, 100)
            .orElse(1.0);
    static final Column STOPS =
            Column.list("stops", "The sites at which the route can drop.").in(Catalog.SITES);
    static final Column ROUTE_MINUTES = Column.number("minutes", "minutes", "The time from the depot and back.")
            .orElse(0.0);
    static final Column ROUTE_KM = Column.number("km", "km", "Its length.").orElse(0.0);
    static final Column ROUTE_COST =
            Column.number("cost", "money", "Fixed cost of one drive.").orElse(0.0);
    static final Column COUNT = Column.whole("count", "vehicles", "How many there are.")
            .between(0, 10_000)
            .orElse(1.0);
    static final Column RECURRING = Column.flag("recurring", "Needed day by day; a day's unmet demand is lost.");
    static final Column DAY =
            Column.whole("day", "", "The day, counted from 1.").between(1, 366).orElse(1.0);
    static final Column PENALTY =
            Column.number("cost", "money", "Cost of leaving all of a site's demand unmet on that day.");

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return List.of(
                Catalog.SETTING_TABLE.with(DAYS, DAY_MINUTES, MAX_REPEATS, Catalog.WHOLE),
                Catalog.SITE_TABLE.with(Catalog.ROLE),
                Catalog.LINK_TABLE.notNeeded(),
                TableUse.accepts(ROUTES, Catalog.ID, STOPS)
                        .keyedBy(Catalog.ID)
                        .with(ROUTE_MINUTES, ROUTE_KM, ROUTE_COST),
                TableUse.needs(Catalog.VEHICLES, Catalog.ID, Catalog.CAPACITY)
                        .keyedBy(Catalog.ID)
                        .with(COUNT, Catalog.COST_PER_KM),
                TableUse.accepts(Catalog.ITEMS, Catalog.ID)
                        .keyedBy(Catalog.ID)
                        .with(Catalog.SIZE, RECURRING, Catalog.WHOLE),
                TableUse.needs(Catalog.SUPPLY, Catalog.AMOUNT).with(Catalog.ITEM, DAY),
                Catalog.DEMAND_TABLE.with(Catalog.ITEM, DAY),
                TableUse.accepts(PENALTIES, DAY, PENALTY)
                        .with(Catalog.SITE.ifBlank("all"), Catalog.ITEM.ifBlank("all")),
                PinTable.USE);
    }

    @Override
    public LastMileProblem read(Sheets sheets, Faults faults) {
        return new LastMileProblem(new Rounds(sheets, faults));
    }

    @Override
    public Generator generator() {
        return new Generator(9, 41, LastMileGenerator::lastMile);
    }

    @Override
    public boolean hasClock() {
        return true;
    }
}
