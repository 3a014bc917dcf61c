package org.reliefplan.domain.delivery;

import java.util.List;
import org.reliefplan.domain.network.StraightLines;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.transport.TransportTables;

/** The tables of {@code delivery}. */
public final class DeliveryTables {
    public static final String UNDERWAY = "underway";
    public static final String CARGO = "cargo";

    public static final Column DAYS =
            Column.whole("days", "days", "The horizon.").between(1, 366).ifBlank("no end");
    public static final Column SPLIT = Column.flag("split", "Whether a need may be met in part, and by several stops.")
            .orElse(true);
    static final Column ALL_WHOLE = Catalog.WHOLE.orElse(true);

    public static final Column SERVICE_MINUTES = Column.number(
                    "service_minutes", "minutes", "How long a stop takes that loads or drops here.")
            .orElse(0.0);
    static final Column OPENS = timeOfDay("opens", "The time of day from which a service may start.")
            .orElse(0.0);
    static final Column CLOSES =
            timeOfDay("closes", "The last time of day at which one may start.").orElse(1440.0);
    static final Column SITE_CLOSED_TO =
            Column.list("closed_to", "Vehicle types that may not stop here.").in(Catalog.VEHICLES);

    static final Column CAPACITY =
            Column.number("capacity", "size", "The room in one vehicle.").ifBlank("no limit");
    static final Column MAX_KG =
            Column.number("max_kg", "kg", "The most weight on one vehicle.").ifBlank("no limit");
    static final Column TRAVELS = Column.text("travels", "An aircraft flies straight.")
            .oneOf("road", "air")
            .orElse("road");
    static final Column FIXED_COST = Column.number("fixed_cost", "money", "Cost of using one vehicle at all.")
            .orElse(0.0);
    static final Column DAY_STARTS =
            timeOfDay("day_starts", "When the working day starts.").ifBlank("midnight");
    static final Column DAY_ENDS = timeOfDay("day_ends", "When it ends.").ifBlank("midnight");
    static final Column MAX_DRIVING = Column.number("max_driving_minutes", "minutes", "The most driving in one day.")
            .positive()
            .ifBlank("no limit");
    static final Column SLEEPS = Column.text("sleeps", "Where it may spend the night.")
            .oneOf("base", "anywhere")
            .orElse("base");
    static final Column MAX_MINUTES = Column.number(
                    "max_minutes", "minutes", "The most time from its first departure to its last arrival.")
            .ifBlank("no limit");
    static final Column MAX_TRIPS =
            Column.whole("max_trips", "", "The most trips of one vehicle.").ifBlank("no limit");
    static final Column RANGE_KM = Column.number(
                    "range_km", "km", "The most between two stops at its base or at a supply site.")
            .ifBlank("no limit");
    static final Column RETURNS =
            Column.flag("returns", "Whether it ends at its base.").orElse(true);

    static final Column COUNT = Column.whole("count", "vehicles", "How many there are.")
            .between(0, Fleet.MOST_TRUCKS)
            .orElse(1.0);

    static final Column FREE_FROM =
            moment("minute", "When it can first be used.").orElse(0.0);
    static final Column FREE_UNTIL =
            moment("until_minute", "When its work must be over.").ifBlank("no end");

    static final Column UNIT = Column.text("unit", "What one unit is called on the sheets, such as bags.");
    static final Column COMES = moment("minute", "When it comes to the site.").orElse(0.0);
    static final Column AMOUNT = Column.number("amount", "units", "How much. Each row is a need of its own.");
    public static final Column URGENCY =
            Column.number("urgency", "", "How much each unmet unit counts.").orElse(1.0);
    static final Column WANTED_FROM =
            moment("minute", "The earliest start of a drop for it.").orElse(0.0);
    static final Column WANTED_UNTIL =
            moment("until_minute", "The latest start of one.").ifBlank("no end");
    static final Column READY = moment("ready_minute", "The earliest time at which its goods may be loaded.")
            .orElse(0.0);

    static final Column NUMBER = Column.whole(
                    "number", "", "Which vehicle of its type, counted from 1 in the order of the fleet's rows.")
            .between(1, 1e6);
    static final Column OUT = Column.flag("out", "It has broken down, and takes no part.");
    static final Column TRIPS_MADE =
            Column.whole("trips", "", "The trips that it has begun.").orElse(0.0);
    static final Column DRIVEN = Column.number("driven_minutes", "minutes", "How long it has driven on that day.")
            .orElse(0.0);
    static final Column KM_SINCE_FUEL = Column.number(
                    "km", "km", "How far it has come since its base or a supply site.")
            .orElse(0.0);

    static final List<TableUse> ALL = List.of(
            Catalog.SETTING_TABLE.with(
                    DAYS, SPLIT, Moments.START_DATE, ALL_WHOLE, StraightLines.ROUND_KM, StraightLines.KM_STEP),
            Catalog.SITE_TABLE.with(StraightLines.X, StraightLines.Y, SERVICE_MINUTES, OPENS, CLOSES, SITE_CLOSED_TO),
            Catalog.LINK_TABLE.notNeeded().with(Catalog.CLOSED_TO, Catalog.DEPTH),
            TableUse.needs(Catalog.VEHICLES, Catalog.ID)
                    .keyedBy(Catalog.ID)
                    .with(
                            CAPACITY,
                            MAX_KG,
                            Catalog.KMH,
                            TRAVELS,
                            FIXED_COST,
                            Catalog.COST_PER_KM,
                            Catalog.COST_PER_HOUR)
                    .with(
                            DAY_STARTS,
                            DAY_ENDS,
                            MAX_DRIVING,
                            SLEEPS,
                            MAX_MINUTES,
                            MAX_TRIPS,
                            RANGE_KM,
                            RETURNS,
                            Catalog.WADING),
            TableUse.needs(Catalog.FLEET, Catalog.SITE, Catalog.VEHICLE)
                    .with(COUNT, VehicleName.NAMES, FREE_FROM, FREE_UNTIL),
            TableUse.accepts(Catalog.ITEMS, Catalog.ID)
                    .keyedBy(Catalog.ID)
                    .with(Catalog.NAME, UNIT, Catalog.SIZE, Catalog.KG, ALL_WHOLE),
            Catalog.SUPPLY_TABLE.notNeeded().with(Catalog.ITEM, COMES),
            TableUse.needs(Catalog.DEMAND, Catalog.SITE, AMOUNT)
                    .with(Catalog.ITEM, URGENCY, WANTED_FROM, WANTED_UNTIL, READY),
            TableUse.accepts(Catalog.GOALS, Catalog.GOAL, TransportTables.TARGET)
                    .with(Catalog.WEIGHT),
            PinTable.USE,
            RecordTable.USE,
            TableUse.accepts(UNDERWAY, Catalog.VEHICLE, NUMBER)
                    .with(
                            Catalog.SITE.ifBlank("its base"),
                            FREE_FROM,
                            FREE_UNTIL,
                            OUT,
                            TRIPS_MADE,
                            DRIVEN,
                            KM_SINCE_FUEL),
            TableUse.accepts(CARGO, Catalog.VEHICLE, NUMBER, Catalog.AMOUNT).with(Catalog.ITEM));

    private DeliveryTables() {}

    private static Column timeOfDay(String name, String meaning) {
        return Column.number(name, Moments.OF_DAY, meaning).between(0, Moments.DAY);
    }

    private static Column moment(String name, String meaning) {
        return Column.number(name, Moments.OF_PLAN, meaning).between(0, 1e7);
    }

    /** Reports a span that ends before it starts. */
    static void requireOrder(Row row, Column from, Column until, Faults faults) {
        if (row.limit(until) < row.number(from, 0)) {
            faults.error(
                    row,
                    until,
                    "is before " + from.name() + ", which is " + Numbers.plain(row.number(from, 0))
                            + (until.unit().equals(Moments.OF_DAY)
                                    ? "; hours cannot run past midnight"
                                    : "; a time on a later day is written like \"day 2 06:30\""));
        }
    }
}
