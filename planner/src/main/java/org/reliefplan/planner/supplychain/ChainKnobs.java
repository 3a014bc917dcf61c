package org.reliefplan.planner.supplychain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainTables;
import org.reliefplan.domain.supplychain.Clock;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.edit.Knob;

/** What a sweep can vary in {@code supply-chain} beyond single columns. */
final class ChainKnobs {
    private ChainKnobs() {}

    static Map<String, Knob> of(Dataset data) {
        Chain chain = ((SupplyChainProblem) Models.read(data)).chain();
        Map<String, Knob> knobs = new LinkedHashMap<>();
        chain.sitesWhere(place -> place.temporary() && !place.tier().isEmpty()).stream()
                .map(site -> chain.place(site).tier())
                .forEach(tier -> knobs.put(
                        Text.keyword(tier) + ".max_open",
                        (in, value, complain) -> withQuota(in, tier, Knob.typed(value, true))));
        chain.items()
                .forEach(item -> knobs.put(
                        Text.keyword(item) + ".urgency",
                        (in, value, complain) -> in.withTable(
                                Catalog.DEMAND,
                                in.rows(Catalog.DEMAND).stream()
                                        .map(row -> chain.items().size() == 1 || holds(row, Catalog.ITEM, item)
                                                ? Dataset.withCell(
                                                        row, ChainTables.URGENCY.name(), Knob.typed(value, true))
                                                : row)
                                        .toList())));
        knobs.put("urgency", Knob.scaling(Catalog.DEMAND, ChainTables.URGENCY));
        knobs.put("handling", ChainKnobs::withRatesScaled);
        knobs.put(Catalog.PERIOD_MINUTES.name(), (in, value, complain) -> withPeriod(in, chain.clock(), value));
        return knobs;
    }

    private static boolean holds(Map<String, Object> row, Column column, String text) {
        return Cells.textOf(row, column).filter(text::equals).isPresent();
    }

    private static Dataset withQuota(Dataset data, String tier, Object most) {
        return data.withTable(
                ChainTables.TIERS,
                Stream.concat(
                                data.rows(ChainTables.TIERS).stream().filter(row -> !holds(row, Catalog.ID, tier)),
                                Stream.of(Dataset.row(Catalog.ID.name(), tier, ChainTables.MAX_OPEN.name(), most)))
                        .toList());
    }

    private static Dataset withRatesScaled(Dataset data, String value, Consumer<String> complain) {
        List<Column> rates = List.of(ChainTables.LOAD_PER_HOUR, ChainTables.UNLOAD_PER_HOUR);
        if (data.rows(ChainTables.HANDLING).stream().allMatch(row -> rates.stream()
                .allMatch(rate -> Cells.numberOf(row, rate).isEmpty()))) {
            complain.accept("the instance has no rates in handling to scale");
        }
        Dataset scaled = data;
        for (Column rate : rates) {
            scaled = Knob.scaled(scaled, ChainTables.HANDLING, rate, Knob.factor(value, complain));
        }
        return scaled;
    }

    /** Keeps the horizon, and rounds each step up to a multiple of the new period. */
    private static Dataset withPeriod(Dataset data, Clock clock, String value) {
        Dataset changed = data.withSetting(Catalog.PERIOD_MINUTES.name(), Knob.typed(value, true));
        if (!(Knob.typed(value, true) instanceof Double period) || period <= 0) {
            return changed;
        }
        DoubleUnaryOperator periodsIn = minutes -> Tolerances.roundUp(minutes / period);
        changed = changed.withSetting(ChainTables.PERIODS.name(), periodsIn.applyAsDouble(clock.minute(clock.last())));
        for (String table : List.of(Catalog.LINKS, ChainTables.LANES, ChainTables.HANDLING)) {
            changed = changed.withNumbers(
                    table, ChainTables.STEP_MINUTES, step -> Numbers.tidy(period * periodsIn.applyAsDouble(step)));
        }
        return changed;
    }
}
