package org.reliefplan.planner.supplychain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainTables;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Dials;

/** Trades waiting against cost by serving less or with fewer vehicles, and against equity by a rule on the gap between sites. */
final class ChainDials {
    static final String EQUITY = "equity";
    static final List<Axis> AXES = List.of(Axis.low("waiting"), Axis.low("cost"), Axis.low(EQUITY));
    private static final int RULES_IN_THE_HORIZON = 6;

    private final Dataset data;
    private final Chain chain;

    ChainDials(Dataset data) {
        this.data = data;
        chain = ((SupplyChainProblem) Models.read(data)).chain();
    }

    List<Dials.Dial> all() {
        return List.of(this::fairer, this::nearestOnly, this::evenShare, this::fewerVehicles);
    }

    private Dials.Turn fairer(double position) {
        Dataset ruled = data;
        for (int rule = 1; rule <= RULES_IN_THE_HORIZON; rule++) {
            ruled = ruled.withRow(
                    ChainTables.EQUITY,
                    Dataset.row(
                            "minute",
                            chain.clock().minute(chain.last() * rule / RULES_IN_THE_HORIZON),
                            "site_gap",
                            position * position));
        }
        return new Dials.Turn("sites within " + Numbers.percent(position * position) + " of each other", ruled);
    }

    private Dials.Turn evenShare(double position) {
        return new Dials.Turn(
                Numbers.percent(position) + " of every need",
                Knob.scaled(data, Catalog.DEMAND, Catalog.AMOUNT, position));
    }

    private Dials.Turn nearestOnly(double position) {
        Earliest earliest = new Earliest(chain, site -> true);
        List<String> sites = chain.needs().stream()
                .sorted(Comparator.comparingInt(need -> earliest.goods(need.item(), need.site())))
                .map(need -> chain.network().site(need.site()).id())
                .distinct()
                .toList();
        Set<String> kept = Set.copyOf(sites.subList(0, (int) Math.ceil(position * sites.size())));
        return new Dials.Turn(
                "the nearest " + Numbers.counted(kept.size(), "site") + " only",
                data.withTable(
                        Catalog.DEMAND,
                        data.rows(Catalog.DEMAND).stream()
                                .map(need -> kept.contains(
                                                Cells.textOf(need, Catalog.SITE).orElse(""))
                                        ? need
                                        : Dataset.withCell(need, Catalog.AMOUNT.name(), 0))
                                .toList()));
    }

    /** Vehicles that the plan places, or that are withdrawn, must stay in the instance for its plan to hold. */
    private Dials.Turn fewerVehicles(double position) {
        Map<Boolean, List<Map<String, Object>>> bySpare = data.rows(Catalog.FLEET).stream()
                .collect(Collectors.partitioningBy(
                        row -> Cells.textOf(row, Catalog.SITE).isPresent()
                                && Cells.numberOf(row, Catalog.COUNT).isPresent()));
        List<Map<String, Object>> fewer = Knob.scaled(
                        data.withTable(Catalog.FLEET, bySpare.getOrDefault(true, List.of())),
                        Catalog.FLEET,
                        Catalog.COUNT,
                        position)
                .rows(Catalog.FLEET);
        List<Map<String, Object>> fleet = Stream.concat(fewer.stream(), bySpare.getOrDefault(false, List.of()).stream())
                .toList();
        return new Dials.Turn(
                "a fleet of "
                        + Numbers.plain(fleet.stream()
                                .mapToDouble(row ->
                                        Cells.numberOf(row, Catalog.COUNT).orElse(0))
                                .sum()),
                data.withTable(Catalog.FLEET, fleet));
    }
}
