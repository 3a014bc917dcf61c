package org.reliefplan.domain.distribution;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.ResidualModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportGenerator;
import org.reliefplan.domain.transport.TransportTables;

/** Reads {@code distribution} instances. */
public final class DistributionModel implements ResidualModel {
    public static final String NAME = "distribution";
    public static final int MOST_PERIODS = 20_000;
    public static final Column PERIODS =
            Column.whole("periods", "", "The last time point.").ifBlank("estimated from the convoy plan");

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return TransportTables.with(List.of(Catalog.PERIOD_MINUTES, PERIODS), List.of());
    }

    @Override
    public List<String> goals() {
        return Stream.of(Goal.COST, Goal.TIME, Goal.LATENESS, Goal.EQUITY)
                .map(Goal::word)
                .toList();
    }

    @Override
    public DistributionProblem read(Sheets sheets, Faults faults) {
        pins(sheets, faults);
        Transport data = new Transport(sheets, faults);
        Row settings = sheets.settings();
        double periodMinutes = settings.number(Catalog.PERIOD_MINUTES);
        double periods = settings.number(PERIODS, MOST_PERIODS);
        if (periods > MOST_PERIODS) {
            faults.error(
                    settings,
                    PERIODS,
                    "is above the limit of " + MOST_PERIODS + "; period_minutes of "
                            + Numbers.plain(Math.ceil(periodMinutes * periods / MOST_PERIODS))
                            + " would cover the same time");
        }
        faults.throwIfAny();
        return new DistributionProblem(data, periodMinutes, (int) periods, settings.has(PERIODS));
    }

    @Override
    public Pins pins(Sheets sheets, Faults faults) {
        return ResidualModel.pinsOn(sheets, faults, Pin.Decision.MOVE, Pin.Decision.OTHER_MOVES);
    }

    @Override
    public Generator generator() {
        return new Generator(10, 120, (land, sites) -> TransportGenerator.transport(land, sites, false));
    }

    @Override
    public boolean hasClock() {
        return true;
    }
}
