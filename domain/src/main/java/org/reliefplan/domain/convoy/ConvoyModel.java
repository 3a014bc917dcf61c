package org.reliefplan.domain.convoy;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.ResidualModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportGenerator;
import org.reliefplan.domain.transport.TransportTables;

/** Reads {@code convoy} instances. */
public final class ConvoyModel implements ResidualModel {
    public static final String NAME = "convoy";
    public static final Column MAX_CONVOY = Column.whole("max_convoy", "vehicles", "The most vehicles in one convoy.")
            .positive()
            .ifBlank("the whole fleet");
    public static final Column PRIORITY_SITE = Column.text(
                    "priority_site", "The site that the `priority` goal is about.")
            .in(Catalog.SITES);

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return TransportTables.with(
                List.of(MAX_CONVOY, PRIORITY_SITE),
                List.of(Catalog.RELIABILITY, Catalog.RANSACK, Catalog.CONVOY_RANSACK));
    }

    @Override
    public List<String> goals() {
        return Stream.of(Goal.values())
                .filter(goal -> goal != Goal.LATENESS)
                .map(Goal::word)
                .toList();
    }

    @Override
    public ConvoyProblem read(Sheets sheets, Faults faults) {
        pins(sheets, faults);
        Transport data = new Transport(sheets, faults);
        Row settings = sheets.settings();
        int prioritySite = data.network().indexOf(settings.text(PRIORITY_SITE));
        boolean hasDemand = prioritySite >= 0 && data.demand()[prioritySite] > 0;
        if (data.counts(Goal.PRIORITY) && !hasDemand && !settings.faulty()) {
            faults.error(settings, PRIORITY_SITE, "the priority goal needs a site with demand here");
        }
        faults.throwIfAny();
        return new ConvoyProblem(
                data, (int) settings.number(MAX_CONVOY, Math.max(1, data.fleetSize())), hasDemand ? prioritySite : -1);
    }

    @Override
    public Pins pins(Sheets sheets, Faults faults) {
        return ResidualModel.pinsOn(sheets, faults, Pin.Decision.MOVE, Pin.Decision.OTHER_MOVES);
    }

    @Override
    public Generator generator() {
        return new Generator(10, 80, (land, sites) -> TransportGenerator.transport(land, sites, true));
    }
}
