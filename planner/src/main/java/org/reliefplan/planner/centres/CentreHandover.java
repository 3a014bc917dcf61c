package org.reliefplan.planner.centres;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.study.Handover;

/** Makes the open centres the data of the next model. */
final class CentreHandover {
    private CentreHandover() {}

    /** Each centre needs its share of what its sites need. The source with the most supply is the depot. */
    static void fromCentres(Handover handover) {
        Map<String, List<Map<String, Object>>> needs = handover.before().rows(Catalog.DEMAND).stream()
                .collect(Collectors.groupingBy(row -> Handover.text(row, Catalog.SITE)));
        Map<List<String>, Double> amounts = new LinkedHashMap<>();
        for (Map<String, Object> assignment : handover.plan().getOrDefault("assignments", List.of())) {
            List<Map<String, Object>> own = needs.getOrDefault(Handover.text(assignment, Catalog.SITE), List.of());
            double share = Cells.numberOf(assignment, Catalog.AMOUNT).orElse(0)
                    / own.stream()
                            .mapToDouble(
                                    row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0))
                            .sum();
            own.forEach(row -> amounts.merge(
                    List.of(String.valueOf(assignment.get("centre")), Handover.text(row, Catalog.ITEM)),
                    share * Cells.numberOf(row, Catalog.AMOUNT).orElse(0),
                    Double::sum));
        }
        handover.set(
                Catalog.DEMAND,
                handover.next()
                        .tables()
                        .getOrDefault(
                                Catalog.DEMAND,
                                amounts.entrySet().stream()
                                        .map(need -> Dataset.row(
                                                "site",
                                                need.getKey().get(0),
                                                "item",
                                                need.getKey().get(1),
                                                "amount",
                                                Numbers.tidy(need.getValue())))
                                        .toList()));
        handover.offer(Catalog.SUPPLY, handover.before().rows(Catalog.SUPPLY));
        handover.offer(Catalog.ITEMS, handover.before().rows(Catalog.ITEMS));
        handover.bringSites(Stream.concat(
                        Handover.largestFirst(handover.before().rows(Catalog.SUPPLY)).stream(),
                        handover.before().rows(Catalog.SITES).stream()
                                .filter(site ->
                                        Handover.text(site, Catalog.ROLE).equalsIgnoreCase("source"))
                                .map(site -> Handover.text(site, Catalog.ID)))
                .limit(1)
                .toList());
    }
}
