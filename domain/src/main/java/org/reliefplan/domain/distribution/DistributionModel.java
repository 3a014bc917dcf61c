package org.reliefplan.domain.distribution;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.ResidualModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportGenerator;
import org.reliefplan.domain.transport.TransportTables;
import org.reliefplan.domain.transport.Withdrawal;

/** Reads {@code distribution} instances. */
public final class DistributionModel implements ResidualModel {
    public static final String NAME = "distribution";
    public static final int MOST_PERIODS = 20_000;
    private static final double MOST_ROUNDING = 0.1;

    public static final Column PERIODS =
            Column.whole("periods", "", "The last time point.").ifBlank("estimated from the convoy plan");

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return Stream.concat(
                        TransportTables.with(List.of(Catalog.PERIOD_MINUTES, PERIODS), List.of()).stream(),
                        Stream.of(RecordTable.USE, Withdrawal.TABLE))
                .toList();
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
        RecordTable.report(sheets, faults);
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

    @Override
    public boolean hasCommitments(Dataset data) {
        return ResidualModel.super.hasCommitments(data)
                || !data.rows(Withdrawal.TABLE.name()).isEmpty();
    }

    /** Compares the quickest journeys from the supply to the demand, by whichever type is fastest on each link. */
    @Override
    public void warnOfSlips(Sheets sheets, Faults faults) {
        Transport data = new Transport(sheets, new Faults(""));
        double period = sheets.settings().number(Catalog.PERIOD_MINUTES);
        int[] sources = IntStream.range(0, data.supply().length)
                .filter(site -> data.supply()[site] > 0)
                .toArray();
        ToDoubleFunction<Arc> minutes = arc -> IntStream.range(0, data.types().size())
                .mapToDouble(type -> data.minutes(type, arc))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        ToDoubleFunction<ToDoubleFunction<Arc>> journeys = length -> {
            double[] to = new ShortestPaths(data.network(), length, false).from(sources);
            return IntStream.range(0, to.length)
                    .filter(site -> data.demand()[site] > 0 && Double.isFinite(to[site]))
                    .mapToDouble(site -> to[site])
                    .sum();
        };
        double real = journeys.applyAsDouble(minutes);
        double rounded = journeys.applyAsDouble(
                arc -> period * Math.max(1, Tolerances.roundUp(minutes.applyAsDouble(arc) / period)));
        if (real > 0 && rounded > (1 + MOST_ROUNDING) * real) {
            faults.warning(
                    TableUse.SETTINGS,
                    0,
                    Catalog.PERIOD_MINUTES.name(),
                    Numbers.plain(period),
                    "each link is rounded up to a period, which adds " + Numbers.percent(rounded / real - 1)
                            + " to the journeys; use a shorter period, or the model delivery");
        }
    }
}
