package org.reliefplan.domain.table;

import static org.reliefplan.domain.table.Column.flag;
import static org.reliefplan.domain.table.Column.list;
import static org.reliefplan.domain.table.Column.number;
import static org.reliefplan.domain.table.Column.share;
import static org.reliefplan.domain.table.Column.text;
import static org.reliefplan.domain.table.Column.whole;

/** The tables and columns that several models share. A model declares its own ones in its package. */
public final class Catalog {
    public static final String SITES = "sites";
    public static final String LINKS = "links";
    public static final String VEHICLES = "vehicles";
    public static final String FLEET = "fleet";
    public static final String SUPPLY = "supply";
    public static final String DEMAND = "demand";
    public static final String GOALS = "goals";
    public static final String ITEMS = "items";

    public static final Column DETOUR = number("detour", "", "Road length for each km of great circle.")
            .positive()
            .orElse(1.0);
    public static final Column DEFAULT_KMH = number("kmh", "km/h", "Speed where neither link nor vehicle gives one.")
            .positive();

    public static final Column PERIOD_MINUTES = number("period_minutes", "minutes", "The time between two time points.")
            .positive()
            .orElse(1.0);

    public static final Column ID = text("id", "The name by which other tables refer to this row.");
    public static final Column NAME = text("name", "The name shown in reports.").ifBlank("the id");
    public static final Column LAT =
            number("lat", "degrees", "Latitude, north positive.").between(-90, 90);
    public static final Column LON =
            number("lon", "degrees", "Longitude, east positive.").between(-180, 180);

    public static final Column OPEN_COST =
            number("open_cost", "money", "Cost of opening it.").orElse(0.0);

    public static final Column ROLE = text("role", "What the site can be used as.")
            .oneOf("area", "meeting", "shelter", "depot", "warehouse", "hub", "centre", "source", "junction")
            .ifBlank("junction");
    public static final Column PREPARATION_BUDGET = number(
                    "preparation_budget", "money", "The most to spend on openings and goods.")
            .ifBlank("no limit");
    public static final Column RESPONSE_BUDGET = number("response_budget", "money", "The most to spend on transport.")
            .ifBlank("no limit");
    public static final Column UNIT_COST =
            number("unit_cost", "money", "Price of one unit.").orElse(0.0);
    public static final Column KG = number("kg", "kg", "Weight of one unit.").orElse(1.0);

    public static final Column FROM = text("from", "The site at one end.").in(SITES);
    public static final Column TO = text("to", "The site at the other end.").in(SITES);
    public static final Column KM = number("km", "km", "Length.").ifBlank("great circle times `detour`");
    public static final Column KMH = number("kmh", "km/h", "Top speed; the lower of link and vehicle applies.")
            .positive();
    public static final Column MINUTES =
            number("minutes", "minutes", "Travel time for every vehicle.").ifBlank("from `km` and `kmh`");
    public static final Column TIME_FACTOR = number(
                    "time_factor", "", "A factor on its travel time, for every vehicle.")
            .positive()
            .orElse(1.0);
    public static final Column ONE_WAY = flag("one_way", "Runs only from `from` to `to`.");
    public static final Column CLOSED = flag("closed", "Removes the link.");
    public static final Column CLOSED_TO =
            list("closed_to", "Vehicle types barred from the link.").in(VEHICLES);
    public static final Column SHAPE = text("shape", "The bends between `from` and `to`, as `lon lat; lon lat`.")
            .ifBlank("straight");
    public static final Column STREET = text("name", "The street's name, for reports and drivers' sheets.");
    public static final Column DEPTH = number("depth_m", "m", "The deepest water on it, as `flood` found it.")
            .orElse(0.0);
    public static final Column WADING = number(
                    "wading_m", "m", "The deepest water that it can drive through; `flood` closes deeper links to it.")
            .ifBlank("as `--deeper-than`");
    public static final Column BRIDGE = flag("bridge", "`flood` looks only at its ends.");
    public static final Column RELIABILITY =
            share("reliability", "Chance that the link can be crossed.").orElse(1.0);
    public static final Column RANSACK =
            share("ransack", "Chance that a lone vehicle is robbed on it.").orElse(0.0);

    public static final Column CONVOY_RANSACK = share("convoy_ransack", "Chance that a full convoy is robbed on it.")
            .ifBlank("`ransack`");
    public static final Column CAPACITY = number("capacity", "units", "What one vehicle carries.");
    public static final Column COST_PER_KM =
            number("cost_per_km", "money", "Cost of one vehicle for one km.").orElse(0.0);

    public static final Column COST_PER_HOUR = number(
                    "cost_per_hour", "money", "Cost of one vehicle for one hour under way.")
            .orElse(0.0);
    public static final Column SIZE =
            number("size", "size", "The room that one unit takes.").positive().orElse(1.0);

    public static final Column WHOLE = flag("whole", "Only whole units of it can be moved.");
    public static final Column ITEM =
            text("item", "The kind of goods.").in(ITEMS).ifBlank("the only one");
    public static final Column SITE = text("site", "Where it is.").in(SITES);
    public static final Column VEHICLE = text("vehicle", "The vehicle type.").in(VEHICLES);
    public static final Column COUNT = whole("count", "vehicles", "How many. Rows for the same thing add up.");
    public static final Column AMOUNT = number("amount", "units", "How much. Rows for the same thing add up.");

    public static final Column GOAL = text("goal", "One of the goals on the model's page.");
    public static final Column WEIGHT =
            number("weight", "", "How much the goal counts; 0 leaves it out.").orElse(1.0);

    public static final TableUse SITE_TABLE =
            TableUse.needs(SITES, ID).keyedBy(ID).with(NAME, LAT, LON);
    public static final TableUse LINK_TABLE =
            TableUse.needs(LINKS, FROM, TO).with(STREET, KM, KMH, MINUTES, TIME_FACTOR, ONE_WAY, CLOSED);
    public static final TableUse SETTING_TABLE =
            TableUse.accepts(TableUse.SETTINGS).with(DETOUR, DEFAULT_KMH);
    public static final TableUse SUPPLY_TABLE = TableUse.needs(SUPPLY, SITE, AMOUNT);
    public static final TableUse DEMAND_TABLE = TableUse.needs(DEMAND, SITE, AMOUNT);

    private Catalog() {}
}
