package org.reliefplan.domain.recovery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Deliveries;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Recovery plans as tables. */
final class RecoveryPlanTables {
    private static final TableUse REPAIRS =
            TableUse.needs("repairs", Catalog.FROM, Catalog.TO).with(ArcRows.LINK);
    private static final TableUse FLOWS =
            TableUse.needs("flows", Catalog.FROM, Catalog.TO, Deliveries.AMOUNT).with(ArcRows.LINK);

    private RecoveryPlanTables() {}

    static Map<String, List<Map<String, Object>>> write(Roads roads, RecoveryPlan plan) {
        Network network = roads.network();
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(
                REPAIRS.name(),
                plan.repairs().stream()
                        .map(link -> ArcRows.write(network, network.links().get(link)))
                        .toList());
        tables.put(
                FLOWS.name(),
                plan.flows().stream()
                        .map(flow -> Dataset.withCell(
                                ArcRows.write(network, flow.arc()),
                                Deliveries.AMOUNT.name(),
                                Numbers.tidy(flow.amount())))
                        .toList());
        tables.put(Deliveries.TABLE.name(), Deliveries.write(network, plan.delivered()));
        return tables;
    }

    static RecoveryPlan read(
            Roads roads, Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        Network network = roads.network();
        Sheets sheets = TableReader.readAlone(
                tables, List.of(REPAIRS, FLOWS, Deliveries.TABLE), Map.of(Catalog.SITES, network.siteIds()), faults);
        faults.throwIfAny();
        Set<Integer> repairs = new TreeSet<>();
        for (Row row : sheets.rows(REPAIRS.name())) {
            int from = network.indexOf(row.text(Catalog.FROM));
            int to = network.indexOf(row.text(Catalog.TO));
            Optional<Arc> arc = ArcRows.among(
                    Stream.concat(network.between(from, to).stream(), network.between(to, from).stream())
                            .toList(),
                    row,
                    each -> roads.isDamaged(each.link()));
            if (arc.isEmpty()) {
                violations.add(ArcRows.noLink(row, 1));
            } else if (roads.isDamaged(arc.get().link())) {
                repairs.add(arc.get().link());
            } else {
                violations.add(Violation.onLink(
                        "sound link", ArcRows.label(row), 1, "is not damaged, so there is nothing to repair"));
            }
        }
        Map<Integer, RecoveryPlan.Flow> flows = new LinkedHashMap<>();
        for (Row row : sheets.rows(FLOWS.name())) {
            double amount = row.number(Deliveries.AMOUNT);
            Optional<Arc> arc =
                    ArcRows.read(network, row, each -> !roads.isDamaged(each.link()) || repairs.contains(each.link()));
            if (arc.isEmpty()) {
                violations.add(ArcRows.noLink(row, amount));
            } else if (amount < 0) {
                violations.add(Violation.onLink(
                        "negative amount", ArcRows.label(row), -amount, "a flow of " + Numbers.plain(amount)));
            } else if (amount > 0) {
                flows.merge(
                        arc.get().index(),
                        new RecoveryPlan.Flow(arc.get(), amount),
                        (a, b) -> new RecoveryPlan.Flow(a.arc(), a.amount() + b.amount()));
            }
        }
        return new RecoveryPlan(List.copyOf(repairs), List.copyOf(flows.values()), Deliveries.read(network, sheets));
    }
}
