package org.reliefplan.domain.centres;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** Which way the km between a centre and a site are measured, where roads are one-way. */
enum Direction {
    FROM_CENTRE,
    TO_CENTRE,
    BOTH;

    static final Column COLUMN = Column.text(
                    "direction", "Whether distances are the way from the centre, the way to it, or the mean of both.")
            .oneOf("from_centre", "to_centre", "both")
            .ifBlank("from_centre");

    static Direction of(Row settings) {
        return settings.has(COLUMN) ? valueOf(settings.text(COLUMN).toUpperCase(Locale.ROOT)) : FROM_CENTRE;
    }

    Distances km(Sheets sheets, Network network) {
        if (!sheets.has(Catalog.LINKS)) {
            return new StraightDistances(network, sheets.settings().number(Catalog.DETOUR));
        }
        return searchesAllPairs(network)
                ? new MeanDistances(new RoadDistances(network, false), new RoadDistances(network, true))
                : new RoadDistances(network, this == TO_CENTRE);
    }

    /** Whether every centre needs a search of the whole network. */
    boolean searchesAllPairs(Network network) {
        return this == BOTH && network.arcs().size() < 2 * network.links().size();
    }

    /** People walk to a centre, so the default may not be what a planner with such a table means. */
    static void warnIfItMatters(Row settings, Network network, Faults faults) {
        if (settings.has(COLUMN) || network.arcs().size() == 2 * network.links().size()) {
            return;
        }
        Map<List<Integer>, Double> km = network.arcs().stream()
                .collect(Collectors.toMap(arc -> List.of(arc.from(), arc.to()), Arc::km, Math::min));
        network.links().stream()
                .filter(link -> link.row().flag(Catalog.ONE_WAY)
                        && !Objects.equals(
                                km.get(List.of(link.from(), link.to())), km.get(List.of(link.to(), link.from()))))
                .findFirst()
                .ifPresent(
                        link -> faults.warning(
                                link.row(),
                                Catalog.ONE_WAY,
                                "the way back is not as long as the way there, and distances are taken from the centre; to say which counts, set direction in settings to from_centre, to_centre or both"));
    }
}
