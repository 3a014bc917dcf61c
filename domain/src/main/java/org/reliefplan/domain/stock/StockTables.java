package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.TableUse;

/** The columns of the stock models. */
public final class StockTables {
    public static final String SCENARIOS = "scenarios";
    public static final String SITE_IMPACTS = "site_impacts";
    public static final String LINK_IMPACTS = "link_impacts";
    public static final String BANDS = "bands";
    public static final String STOCK = "stock";

    public static final Column MAX_MINUTES = Column.number(
                    "max_minutes", "minutes", "The farthest that a hub may be from its warehouse.")
            .ifBlank("no limit");
    public static final Column RELIABILITY = Column.share(
                    "reliability", "The least probability of the scenarios in which all demand is met.")
            .orElse(0.0);
    public static final Column STOCK_RULE = Column.text(
                    "stock_rule", "Whether the plan keeps the `stock` table as it is, or its totals, or neither.")
            .oneOf("free", "as_is", "same_total")
            .orElse("free");
    public static final Column LEAST = Column.number(
                    "least",
                    "units",
                    "The least that the site keeps when `restock`, or the `stock_rule` same_total, moves the stock.")
            .orElse(0.0);
    public static final Column PROBABILITY = Column.share("probability", "The chance of this scenario.");
    public static final Column SCENARIO =
            Column.text("scenario", "The scenario in which the row holds.").in(SCENARIOS);
    public static final Column USABLE = Column.share("usable", "The share of its stock that the site keeps.")
            .orElse(1.0);
    public static final Column LINK_COST = Column.number("cost", "money", "Cost of moving one unit over the link.")
            .ifBlank("`km` times the item's `cost_per_unit_km`");
    public static final Column LINK_CAPACITY = Column.number(
                    "capacity", "kg", "What the link carries in each direction.")
            .ifBlank("no limit");
    public static final Column MAX_STOCK = Column.number("max_stock", "units", "The most in all warehouses together.")
            .ifBlank("no limit");
    public static final Column COST_PER_UNIT_KM = Column.number(
                    "cost_per_unit_km", "money", "Cost of moving one unit for one km.")
            .orElse(0.0);
    public static final Column IMPORTANCE = Column.number("importance", "", "What one unit counts in the coverage.")
            .orElse(1.0);
    public static final Column SHORTAGE_COST = Column.number(
                    "shortage_cost", "money", "Cost of one unit that is not delivered.")
            .orElse(0.0);
    public static final Column HOLDING_COST = Column.number(
                    "holding_cost", "money", "Cost of one usable unit that is left over.")
            .orElse(0.0);
    public static final Column MAX_AVERAGE_KM = Column.number(
                    "max_average_km", "km", "The most that a unit travels on average in a reliable scenario.")
            .ifBlank("no limit");
    public static final Column UP_TO_MINUTES = Column.number(
                    "up_to_minutes", "minutes", "The longest travel time of this band.")
            .ifBlank("no limit");
    public static final Column BAND_WEIGHT = Column.number(
                    "weight", "", "What a unit counts that arrives within this band.")
            .orElse(1.0);
    public static final Column BAND_ITEM = Catalog.ITEM.ifBlank("all");

    private StockTables() {}

    static List<TableUse> of(StockModel model) {
        TableUse settings = Catalog.SETTING_TABLE.with(STOCK_RULE, Catalog.WHOLE);
        TableUse items = TableUse.accepts(Catalog.ITEMS, Catalog.ID)
                .keyedBy(Catalog.ID)
                .with(
                        Catalog.SIZE,
                        Catalog.UNIT_COST,
                        MAX_STOCK,
                        COST_PER_UNIT_KM,
                        Catalog.WHOLE,
                        Disasters.PEOPLE_PER_UNIT);
        TableUse links = Catalog.LINK_TABLE.notNeeded().with(LINK_COST);
        List<TableUse> tables = new ArrayList<>(
                switch (model) {
                    case COVERAGE ->
                        List.of(
                                settings.with(Catalog.PREPARATION_BUDGET, Catalog.RESPONSE_BUDGET),
                                Facilities.SITE_TABLE,
                                links,
                                items.with(IMPORTANCE),
                                TableUse.accepts(BANDS).with(UP_TO_MINUTES, BAND_WEIGHT, BAND_ITEM));
                    case TWO_ECHELON ->
                        List.of(settings.with(MAX_MINUTES), Facilities.SITE_TABLE, links, items.with(SHORTAGE_COST));
                    case RELIABILITY ->
                        List.of(
                                settings.with(RELIABILITY),
                                Facilities.SITE_TABLE.with(USABLE),
                                links.with(LINK_CAPACITY),
                                items.with(Catalog.KG, SHORTAGE_COST, HOLDING_COST, MAX_AVERAGE_KM),
                                Facilities.SIZE_TABLE);
                });
        tables.addAll(List.of(
                TableUse.needs(SCENARIOS, Catalog.ID, PROBABILITY).keyedBy(Catalog.ID),
                TableUse.needs(Catalog.DEMAND, SCENARIO, Catalog.SITE, Catalog.AMOUNT)
                        .with(Catalog.ITEM),
                TableUse.accepts(SITE_IMPACTS, SCENARIO, Catalog.SITE)
                        .with(Facilities.CAPACITY, Catalog.OPEN_COST, USABLE),
                TableUse.accepts(LINK_IMPACTS, SCENARIO, Catalog.FROM, Catalog.TO)
                        .with(Catalog.KM, Catalog.KMH, Catalog.MINUTES, Catalog.CLOSED, LINK_COST, LINK_CAPACITY),
                TableUse.accepts(STOCK, Catalog.SITE, Catalog.AMOUNT).with(Catalog.ITEM, LEAST),
                Disasters.TABLE,
                PinTable.USE));
        return tables;
    }
}
