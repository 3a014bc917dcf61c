package org.reliefplan.planner.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportTables;

/** Who goes short, and why. */
public final class Shortfalls {
    private Shortfalls() {}

    /** The model's own reasons where it gives any; else what the roads and the supply show. */
    public static List<Map<String, Object>> of(
            Dataset data, Map<String, List<Map<String, Object>>> plan, Report report) {
        if (!plan.containsKey("deliveries")) {
            return report.tables().getOrDefault("unserved", List.of());
        }
        Sheets sheets = Models.readTables(data, Models.of(data).tables(), new Faults(""));
        Network network = new Network(sheets, new Faults(""));
        double[] demand = network.amounts(sheets.rows(Catalog.DEMAND));
        double[] supply = network.amounts(sheets.rows(Catalog.SUPPLY));
        double allSupply = sheets.rows(Catalog.SUPPLY).stream()
                .mapToDouble(row -> row.number(Catalog.AMOUNT))
                .sum();
        boolean placed = !Levels.exceeds(allSupply, Transport.sum(supply));
        BitSet reached = network.reachable(site -> supply[site] > 0, arc -> true);
        Map<String, Double> served = delivered(plan);
        double all = served.values().stream().mapToDouble(amount -> amount).sum();
        String withinReach = !Levels.exceeds(allSupply, all)
                ? "no supply is left"
                : !Levels.exceeds(sheets.settings().limit(TransportTables.QUANTITY), all)
                        ? "the quantity to deliver is reached"
                        : Cause.SEE_EXPLAIN;
        Map<Object, Object> ownReasons = report.tables().getOrDefault("unserved", List.of()).stream()
                .collect(Collectors.toMap(row -> row.getOrDefault("site", ""), row -> row.getOrDefault("why", "")));
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int site = 0; site < demand.length; site++) {
            double own = served.getOrDefault(network.site(site).id(), 0.0);
            if (Levels.exceeds(demand[site], own)) {
                boolean cutOff = !sheets.rows(Catalog.LINKS).isEmpty() && placed && !reached.get(site);
                rows.add(network.site(site)
                        .row(
                                "unserved",
                                Numbers.tidy(demand[site] - own),
                                "of",
                                demand[site],
                                "reason",
                                cutOff
                                        ? "out of range: no open road from any supply"
                                        : ownReasons.getOrDefault(
                                                network.site(site).id(), withinReach)));
            }
        }
        return rows;
    }

    /** By site. */
    static Map<String, Double> delivered(Map<String, List<Map<String, Object>>> plan) {
        return plan.getOrDefault("deliveries", List.of()).stream()
                .collect(Collectors.toMap(
                        row -> String.valueOf(row.get("site")),
                        row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0),
                        Double::sum));
    }
}
