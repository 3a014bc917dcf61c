package org.reliefplan.domain.centres;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** Reads the instances of one centre model. */
public enum CentreModel implements Model {
    COST,
    FEWEST,
    COVERAGE;

    public static final String BANDS = "bands";

    public static final Column COLLECT_COST = Column.number(
                    "collect_cost_per_unit_km", "money", "Cost of one unit for each km from its centre.")
            .orElse(1.0);
    static final Column SUPPLY_COST = Column.number(
                    "supply_cost_per_unit_km", "money", "Cost of one unit for each km from the source to the centre.")
            .orElse(1.0);
    static final Column MAX_KM =
            Column.number("max_km", "km", "The farthest that anyone walks.").ifBlank("no limit");
    public static final Column MIN_OPEN = Column.whole("min_open", "sites", "The fewest centres that must open.")
            .orElse(0.0);
    static final Column UP_TO_KM =
            Column.number("up_to_km", "km", "The farthest centre of this band.").ifBlank("no limit");
    static final Column SHARE = Column.share("share", "The share of a site's demand that will walk this far.");

    @Override
    public String word() {
        return "centres-" + Text.dashed(this);
    }

    @Override
    public List<TableUse> tables() {
        List<TableUse> tables = new ArrayList<>(
                List.of(Facilities.SITE_TABLE, Catalog.LINK_TABLE.notNeeded(), Catalog.DEMAND_TABLE, PinTable.USE));
        tables.addAll(
                switch (this) {
                    case COST ->
                        List.of(
                                Catalog.SETTING_TABLE.with(
                                        Catalog.WHOLE,
                                        Direction.COLUMN,
                                        Facilities.MAX_OPEN,
                                        COLLECT_COST,
                                        SUPPLY_COST),
                                Facilities.SIZE_TABLE.with(Facilities.MAX_OPEN));
                    case FEWEST ->
                        List.of(Catalog.SETTING_TABLE.with(Catalog.WHOLE, Direction.COLUMN, MAX_KM, MIN_OPEN));
                    case COVERAGE ->
                        List.of(
                                Catalog.SETTING_TABLE.with(Catalog.WHOLE, Direction.COLUMN, Facilities.MAX_OPEN),
                                TableUse.accepts(BANDS, SHARE).with(UP_TO_KM),
                                TableUse.accepts(Catalog.SUPPLY, Catalog.AMOUNT));
                });
        return LimitTable.addedTo(tables);
    }

    @Override
    public CentreProblem read(Sheets sheets, Faults faults) {
        Catchment catchment = new Catchment(this, sheets, faults);
        if (this != COVERAGE && sheets.settings().flag(Catalog.WHOLE)) {
            sheets.rows(Catalog.DEMAND).stream()
                    .filter(row -> row.number(Catalog.AMOUNT) != Math.rint(row.number(Catalog.AMOUNT)))
                    .forEach(
                            row -> faults.error(
                                    row,
                                    Catalog.AMOUNT,
                                    "must be a whole number, because the setting whole is on and a site is served in full or not at all"));
        }
        return new CentreProblem(catchment);
    }

    @Override
    public Generator generator() {
        return new Generator(
                this == COST ? 40 : 50,
                this == COST ? 600 : 1300,
                (land, sites) -> CentreGenerator.centres(land, sites, this));
    }

    @Override
    public List<String> openingRoles() {
        return List.of("centre");
    }

    @Override
    public boolean ranksByCost() {
        return this == COST;
    }

    @Override
    public boolean hasWholeProgram() {
        return this != COVERAGE;
    }
}
