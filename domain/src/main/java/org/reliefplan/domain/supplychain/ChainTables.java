package org.reliefplan.domain.supplychain;

import static org.reliefplan.domain.table.Column.flag;
import static org.reliefplan.domain.table.Column.list;
import static org.reliefplan.domain.table.Column.number;
import static org.reliefplan.domain.table.Column.share;
import static org.reliefplan.domain.table.Column.text;
import static org.reliefplan.domain.table.Column.whole;

import java.util.List;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.TableUse;

/** The tables of {@code supply-chain}. */
public final class ChainTables {
    public static final String TIERS = "tiers";
    public static final String LANES = "lanes";
    public static final String HANDLING = "handling";
    public static final String EQUITY = "equity";
    private static final String NO_LIMIT = "no limit";

    public static final Column PERIODS =
            whole("periods", "", "The last time point.").positive();
    static final Column ROUNDING = text("rounding", "How travel times become whole steps; halves go up.")
            .oneOf("up", "nearest")
            .orElse("up");
    static final Column TRANSFER_MINUTES = number(
                    "transfer_minutes",
                    "minutes",
                    "The delay before goods can leave on another vehicle type than they came on.")
            .orElse(0.0);
    static final Column REOPEN_MINUTES = number(
                    "reopen_minutes", "minutes", "The length of a window, for which an opening holds.")
            .positive()
            .ifBlank("the whole horizon");
    public static final Column MAX_OPEN =
            whole("max_open", "sites", "The most that may be open at once.").ifBlank(NO_LIMIT);

    static final Column TIER = text("tier", "The tier: any text, as lanes and handling use it.");
    static final Column REGION = text("region", "Any text; lanes may keep within a region.");
    public static final Column TEMPORARY = flag("temporary", "Takes no vehicle and no goods unless the plan opens it.");
    static final Column STORAGE = number("storage", "size", "The most that is held from one time point to the next.")
            .ifBlank(NO_LIMIT);
    public static final Column PREPOSITION = flag("preposition", "May take the supply and fleet that have no site.");

    public static final Column STEP_MINUTES = number(
                    "step_minutes",
                    "minutes",
                    "Vehicles set out only at multiples of this, and travel times are rounded to it.")
            .positive()
            .ifBlank("one period");
    static final Column EMPTY_ONLY = flag("empty_only", "Carries no load.");
    static final Column FROM_TIERS =
            list("from_tiers", "The tiers where the lane starts.").ifBlank("any");
    static final Column TO_TIERS =
            list("to_tiers", "The tiers where the lane ends.").ifBlank("any");
    static final Column SAME_REGION = flag("same_region", "Joins only sites of one region.");
    static final Column ANY_VEHICLE = Catalog.VEHICLE.ifBlank("each type");

    public static final Column LOAD_PER_HOUR =
            number("load_per_hour", "size", "The most that leaves in an hour.").ifBlank(NO_LIMIT);
    public static final Column UNLOAD_PER_HOUR = number("unload_per_hour", "size", "The most that arrives in an hour.")
            .ifBlank(NO_LIMIT);
    static final Column BLOCK_MINUTES = number(
                    "step_minutes", "minutes", "The rates hold in each block of this length, from minute 0.")
            .positive()
            .ifBlank("one period");
    static final Column MAX_DEPARTURES = whole("max_departures", "vehicles", "The most that leave at one time point.")
            .ifBlank(NO_LIMIT);
    static final Column MAX_ARRIVALS = whole("max_arrivals", "vehicles", "The most that arrive at one time point.")
            .ifBlank(NO_LIMIT);
    static final Column MAX_PRESENT = whole(
                    "max_present", "vehicles", "The most that arrive, join or have waited at one time point.")
            .ifBlank(NO_LIMIT);

    static final Column PLACED_SITE = Catalog.SITE.ifBlank("the plan places it");
    static final Column SIGNED_COUNT = whole("count", "vehicles", "How many join; a negative count withdraws them.")
            .signed();
    static final Column MINUTE = number("minute", "minutes", "From when, rounded up to a time point.")
            .orElse(0.0);
    public static final Column URGENCY = number(
                    "urgency", "", "The weight of waiting for this site and item, from the row's minute on.")
            .ifBlank("as before, at first 1");

    static final Column BY_MINUTE = number("minute", "minutes", "When the rule holds, rounded down to a time point.");
    static final Column MIN_FILL =
            share("min_fill", "The least met share of every site and item.").ifBlank(NO_LIMIT);
    static final Column SITE_GAP = share("site_gap", "The most by which the met shares of two sites differ.")
            .ifBlank(NO_LIMIT);
    static final Column ITEM_GAP =
            share("item_gap", "The same for any two pairs of site and item.").ifBlank(NO_LIMIT);

    static final Column WITHDRAWN = Column.whole(
                    "number", "", "With a count of -1: which vehicle of its type is withdrawn.")
            .between(1, 1e6)
            .ifBlank("any");

    static final List<TableUse> ALL = List.of(
            TableUse.needs(TableUse.SETTINGS, PERIODS)
                    .with(
                            Catalog.PERIOD_MINUTES,
                            ROUNDING,
                            TRANSFER_MINUTES,
                            REOPEN_MINUTES,
                            MAX_OPEN,
                            Catalog.WHOLE,
                            Catalog.DETOUR,
                            Catalog.DEFAULT_KMH),
            Catalog.SITE_TABLE.with(TIER, REGION, TEMPORARY, Catalog.OPEN_COST, STORAGE, PREPOSITION),
            TableUse.accepts(TIERS, Catalog.ID).keyedBy(Catalog.ID).with(MAX_OPEN),
            Catalog.LINK_TABLE.notNeeded().with(Catalog.CLOSED_TO, Catalog.DEPTH, STEP_MINUTES, EMPTY_ONLY),
            TableUse.accepts(LANES)
                    .with(FROM_TIERS, TO_TIERS, ANY_VEHICLE, SAME_REGION, Catalog.KMH, STEP_MINUTES, EMPTY_ONLY),
            TableUse.accepts(HANDLING)
                    .with(
                            Catalog.SITE.ifBlank("give `tier`"),
                            TIER.ifBlank("give `site`"),
                            ANY_VEHICLE,
                            LOAD_PER_HOUR,
                            UNLOAD_PER_HOUR,
                            BLOCK_MINUTES,
                            MAX_DEPARTURES,
                            MAX_ARRIVALS,
                            MAX_PRESENT),
            TableUse.accepts(Catalog.ITEMS, Catalog.ID).keyedBy(Catalog.ID).with(Catalog.SIZE, Catalog.WHOLE),
            TableUse.needs(Catalog.VEHICLES, Catalog.ID, Catalog.CAPACITY)
                    .keyedBy(Catalog.ID)
                    .with(Catalog.KMH, Catalog.COST_PER_KM, Catalog.COST_PER_HOUR, Catalog.WADING),
            TableUse.needs(Catalog.FLEET, Catalog.VEHICLE, SIGNED_COUNT)
                    .with(PLACED_SITE, MINUTE, VehicleName.NAMES, WITHDRAWN),
            TableUse.needs(Catalog.SUPPLY, Catalog.AMOUNT).with(PLACED_SITE, Catalog.ITEM, MINUTE),
            Catalog.DEMAND_TABLE.with(Catalog.ITEM, MINUTE, URGENCY),
            TableUse.accepts(EQUITY, BY_MINUTE).with(MIN_FILL, SITE_GAP, ITEM_GAP),
            RecordTable.USE,
            PinTable.USE);

    private ChainTables() {}
}
