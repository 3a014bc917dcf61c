package org.reliefplan.domain.transport;

import static org.reliefplan.domain.table.Catalog.*;

import java.util.List;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.TableUse;

/** The tables of the transport models. */
public final class TransportTables {
    public static final Column QUANTITY = Column.number("quantity", "units", "How much to deliver in all.")
            .ifBlank("the lesser of all supply and all demand");
    public static final Column BUDGET =
            Column.number("budget", "money", "The most that the plan may cost.").ifBlank("no limit");
    public static final Column COST_PER_UNIT_KM = Column.number(
                    "cost_per_unit_km", "money", "Cost of carrying one unit for one km.")
            .orElse(0.0);
    public static final Column TARGET =
            Column.number("target", "", "The value that is good enough, in the goal's own unit.");

    private TransportTables() {}

    public static List<TableUse> with(List<Column> settings, List<Column> linkColumns) {
        return List.of(
                SETTING_TABLE.with(QUANTITY, BUDGET, Catalog.WHOLE).with(settings.toArray(Column[]::new)),
                SITE_TABLE,
                LINK_TABLE.with(CLOSED_TO, Catalog.DEPTH).with(linkColumns.toArray(Column[]::new)),
                TableUse.needs(VEHICLES, ID, CAPACITY)
                        .keyedBy(ID)
                        .with(KMH, COST_PER_KM, COST_PER_UNIT_KM, Catalog.WADING),
                TableUse.needs(FLEET, SITE, VEHICLE, COUNT).with(VehicleName.NAMES),
                SUPPLY_TABLE,
                DEMAND_TABLE,
                TableUse.accepts(GOALS, GOAL, TARGET).with(WEIGHT),
                PinTable.USE);
    }
}
