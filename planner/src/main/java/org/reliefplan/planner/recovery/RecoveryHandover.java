package org.reliefplan.planner.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.study.Handover;

/** Makes the repaired network the data of the next model. */
final class RecoveryHandover {
    private RecoveryHandover() {}

    /** The damaged links that were not repaired are closed. */
    static void fromRepairs(Handover handover, RecoveryProblem problem) {
        Stream.of(Catalog.SITES, Catalog.LINKS, Catalog.SUPPLY, Catalog.DEMAND)
                .forEach(table -> handover.offer(table, handover.before().rows(table)));
        Network network = problem.roads().network();
        Set<Integer> repaired = Set.copyOf(problem.readPlan(handover.plan(), new Faults(""), new ArrayList<>())
                .repairs());
        Map<Set<String>, Boolean> usable = network.links().stream()
                .filter(link -> problem.roads().isDamaged(link.link()))
                .collect(Collectors.toMap(
                        link -> Set.of(
                                network.site(link.from()).id(),
                                network.site(link.to()).id()),
                        link -> repaired.contains(link.link()),
                        Boolean::logicalOr));
        boolean sameRows =
                handover.next().rows(Catalog.LINKS).equals(handover.before().rows(Catalog.LINKS));
        Map<Integer, Arc> linkOfRow = network.links().stream()
                .collect(Collectors.toMap(link -> link.row().position() - 1, link -> link));
        List<Map<String, Object>> links = new ArrayList<>(handover.next().rows(Catalog.LINKS));
        for (int row = 0; row < links.size(); row++) {
            Arc own = sameRows ? linkOfRow.get(row) : null;
            Boolean open = own != null
                    ? problem.roads().isDamaged(own.link()) ? Boolean.valueOf(repaired.contains(own.link())) : null
                    : usable.get(Set.copyOf(List.of(
                            Handover.text(links.get(row), Catalog.FROM), Handover.text(links.get(row), Catalog.TO))));
            if (open != null) {
                links.set(
                        row,
                        open
                                ? Dataset.withCell(links.get(row), Catalog.RELIABILITY.name(), 1)
                                : Dataset.withCell(links.get(row), Catalog.CLOSED.name(), true));
            }
        }
        handover.set(Catalog.LINKS, links);
    }
}
