package org.reliefplan.domain.recovery;

import static org.reliefplan.domain.table.Catalog.*;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.ResidualModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** Reads {@code recovery} instances. */
public final class RecoveryModel implements ResidualModel {
    public static final String NAME = "recovery";
    public static final Column REPAIR_BUDGET = Column.number(
                    "repair_budget", "as `repair_cost`", "The most that the repairs may cost.")
            .ifBlank("no limit");
    public static final Column DAMAGED_AT_OR_BELOW = Column.share(
                    "damaged_at_or_below", "Links with at most this reliability count as damaged.")
            .orElse(0.0);
    public static final Column PROPORTIONAL_SUPPLY = Column.flag(
                    "proportional_supply", "Each supply site provides its share of what is served.")
            .orElse(true);
    public static final Column DAMAGED = Column.flag("damaged", "Can be used only if repaired.");
    public static final Column REPAIR_COST = Column.number(
                    "repair_cost", "crews, money or any unit", "What its repair takes.")
            .orElse(1.0);
    public static final Column IDEAL = Column.number(
                    "ideal", "", "The best value to hope for: minutes or a probability.")
            .ifBlank("from the payoff table");
    public static final Column WORST =
            Column.number("worst", "", "The worst value to expect.").ifBlank("from the payoff table");

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return LimitTable.addedTo(List.of(
                SETTING_TABLE.with(REPAIR_BUDGET, DAMAGED_AT_OR_BELOW, PROPORTIONAL_SUPPLY, Catalog.WHOLE),
                SITE_TABLE,
                LINK_TABLE.with(RELIABILITY, RANSACK, DAMAGED, REPAIR_COST),
                SUPPLY_TABLE,
                DEMAND_TABLE,
                TableUse.accepts(GOALS, GOAL).with(WEIGHT, IDEAL, WORST),
                PinTable.USE));
    }

    @Override
    public List<String> goals() {
        return Stream.of(Criterion.values()).map(Criterion::word).toList();
    }

    @Override
    public RecoveryProblem read(Sheets sheets, Faults faults) {
        pins(sheets, faults);
        Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
        Map<Criterion, Span> spans = new EnumMap<>(Criterion.class);
        if (!sheets.has(GOALS)) {
            Stream.of(Criterion.values()).forEach(criterion -> weights.put(criterion, 1.0));
        }
        boolean anyGiven = false;
        for (Row row : sheets.rows(GOALS)) {
            Criterion criterion = Criterion.named(row.text(GOAL));
            checkEnds(criterion, row, faults);
            if (row.number(WEIGHT) > 0) {
                weights.put(criterion, row.number(WEIGHT));
                anyGiven |= row.has(IDEAL) || row.has(WORST);
                if (row.has(IDEAL) && row.has(WORST)) {
                    spans.put(
                            criterion,
                            new Span(criterion.badness(row.number(IDEAL)), criterion.badness(row.number(WORST))));
                }
            }
        }
        boolean scaled = spans.size() == weights.size();
        if (anyGiven && !scaled) {
            faults.warning(
                    GOALS,
                    0,
                    "",
                    null,
                    "not every goal gives both ideal and worst, so all of them come from the payoff table");
        }
        double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
        weights.replaceAll((criterion, weight) -> weight / sum);
        Roads roads = new Roads(sheets, weights, faults);
        faults.throwIfAny();
        return new RecoveryProblem(roads, scaled ? new Ranking.Compromise(spans) : new Ranking.Reconnection());
    }

    private static void checkEnds(Criterion criterion, Row row, Faults faults) {
        List<Column> tooHigh = Stream.of(IDEAL, WORST)
                .filter(end -> criterion != Criterion.TIME && row.number(end, 0) > 1)
                .toList();
        tooHigh.forEach(end -> faults.error(row, end, "must be from 0 to 1 for " + criterion.word() + "; 40% is 0.4"));
        if (tooHigh.isEmpty()
                && row.has(IDEAL)
                && row.has(WORST)
                && Levels.exceeds(criterion.badness(row.number(IDEAL)), criterion.badness(row.number(WORST)))) {
            faults.error(
                    row,
                    IDEAL,
                    "is on the wrong side of the worst, " + Numbers.plain(row.number(WORST)) + "; " + criterion.word()
                            + " is wanted " + (criterion.wantedHigh() ? "high" : "low"));
        }
    }

    /** The goals that count, one row each, with their weights. */
    public static List<Map<String, Object>> goalRows(Roads roads) {
        return roads.counted().stream()
                .map(criterion -> Dataset.row(GOAL.name(), criterion.word(), WEIGHT.name(), roads.weight(criterion)))
                .toList();
    }

    @Override
    public Pins pins(Sheets sheets, Faults faults) {
        Pins pins = ResidualModel.pinsOn(sheets, faults, Pin.Decision.REPAIR, Pin.Decision.MOVE);
        pins.warnOfMinutes(faults);
        return pins;
    }

    @Override
    public Generator generator() {
        return new Generator(16, 200, RecoveryGenerator::recovery);
    }

    @Override
    public boolean countsAllGoalsByDefault() {
        return true;
    }

    @Override
    public boolean supplyIsALimit() {
        return false;
    }

    @Override
    public Optional<Column> floodedMark() {
        return Optional.of(DAMAGED);
    }
}
