package org.reliefplan.domain.evacuation;

import java.util.List;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.TableUse;

/** The tables of {@code evacuation}. */
public final class EvacuationTables {
    /** Keeps sums of people and kits well inside an int. */
    static final int MOST_PEOPLE = 100_000_000;

    public static final Column WATER_LEVEL = Column.number(
                    "water_level_m", "m", "Sites and links below it are flooded.")
            .signed()
            .ifBlank("only what is marked is flooded");
    public static final Column CONGESTION = Column.number(
                    "congestion", "", "The share by which traffic lengthens flow-times.")
            .orElse(0.0);
    public static final Column REACH_MINUTES = Column.number(
                    "reach_minutes", "minutes", "People leave only if an open meeting point is this near.")
            .ifBlank("no limit");
    public static final Column MIN_SHELTER_FILL = Column.share(
                    "min_shelter_fill", "The least share of its beds that an open shelter uses.")
            .orElse(0.0);
    public static final Column MIN_DEPOT_FILL = Column.share(
                    "min_depot_fill", "The least share of their capacity that the open depots ship together.")
            .orElse(0.0);
    public static final Column MAX_DEPOTS = Column.whole("max_depots", "sites", "The most depots that may open.")
            .ifBlank("no limit");
    public static final Column MAX_VEHICLES_PER_LEG = Column.whole(
                    "max_vehicles_per_leg", "vehicles", "The most trips on one leg.")
            .ifBlank("no limit");
    public static final Column NGO_SHARE = Column.share(
                    "ngo_share", "The share of the tonnage that is reported as that of NGOs.")
            .orElse(0.0);

    public static final Column PEOPLE = Column.whole("people", "people", "How many must leave the area.")
            .between(0, MOST_PEOPLE)
            .orElse(0.0);
    public static final Column ROOM = Column.number(
                    "capacity", "people or size", "A shelter's beds, or the size that a depot can ship.")
            .ifBlank("no limit");
    public static final Column ELEVATION = Column.number(
                    "elevation_m", "m", "Height of the ground; for a link, of its lowest point.")
            .signed()
            .ifBlank("above the water");
    public static final Column FLOODED = Column.flag("flooded", "Under water at any level.");

    public static final Column TRAVELS = Column.text("travels", "How it gets about.")
            .oneOf("road", "water", "air")
            .orElse("road");
    public static final Column SEATS = Column.whole("seats", "people", "How many it carries.")
            .between(0, 1e6)
            .orElse(0.0);
    public static final Column PAYLOAD = Column.number("capacity", "kg", "The weight of kits that it carries.")
            .orElse(0.0);
    public static final Column COUNT =
            Column.whole("count", "vehicles", "How many there are.").ifBlank("no limit");
    public static final Column COST_PER_TRIP =
            Column.number("cost_per_trip", "money", "Fixed cost of one trip.").orElse(0.0);

    public static final Column PEOPLE_PER_UNIT = Column.number("people_per_unit", "people", "How many one unit serves.")
            .positive();

    public static final Column IDEAL = Column.number("ideal", "minutes or money", "What the measure is divided by.")
            .ifBlank("the best that any plan reaches");
    public static final Column LIMIT = Column.number("limit", "minutes or money", "The most that the measure may be.")
            .ifBlank("no limit");

    static final List<TableUse> ALL = List.of(
            Catalog.SETTING_TABLE.with(
                    WATER_LEVEL,
                    CONGESTION,
                    REACH_MINUTES,
                    MIN_SHELTER_FILL,
                    MIN_DEPOT_FILL,
                    MAX_DEPOTS,
                    MAX_VEHICLES_PER_LEG,
                    Catalog.PREPARATION_BUDGET,
                    Catalog.RESPONSE_BUDGET,
                    NGO_SHARE),
            Catalog.SITE_TABLE.with(Catalog.ROLE, PEOPLE, ROOM, Catalog.OPEN_COST, ELEVATION, FLOODED),
            Catalog.LINK_TABLE.with(
                    Catalog.CLOSED_TO, Catalog.DEPTH, ELEVATION, FLOODED, Catalog.SHAPE, Catalog.BRIDGE),
            TableUse.needs(Catalog.VEHICLES, Catalog.ID)
                    .keyedBy(Catalog.ID)
                    .with(
                            TRAVELS,
                            SEATS,
                            PAYLOAD,
                            Catalog.KMH,
                            COUNT,
                            COST_PER_TRIP,
                            Catalog.COST_PER_HOUR,
                            Catalog.WADING),
            TableUse.accepts(Catalog.ITEMS, Catalog.ID, PEOPLE_PER_UNIT)
                    .keyedBy(Catalog.ID)
                    .with(Catalog.KG, Catalog.SIZE, Catalog.UNIT_COST),
            TableUse.accepts(Catalog.GOALS, Catalog.GOAL).with(Catalog.WEIGHT, IDEAL, LIMIT),
            PinTable.USE);

    private EvacuationTables() {}
}
