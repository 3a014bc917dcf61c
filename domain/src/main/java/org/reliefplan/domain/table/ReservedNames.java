package org.reliefplan.domain.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names that format 1 sets aside for other relief models. A data set may hold them without drawing a warning. */
public final class ReservedNames {
    private static final String COLUMNS_BY_TABLE =
            """
            settings max_minutes reliability collect_cost_per_unit_km supply_cost_per_unit_km max_km min_open days \
            day_minutes
            links cost capacity
            supply day
            demand scenario day
            items max_stock cost_per_unit_km importance shortage_cost holding_cost \
            max_average_km recurring
            scenarios
            site_impacts
            link_impacts
            bands
            sizes
            routes
            penalties
            """;

    private ReservedNames() {}

    public static void addTo(Map<String, Set<String>> known) {
        COLUMNS_BY_TABLE.lines().map(line -> List.of(line.split(" "))).forEach(words -> known.computeIfAbsent(
                        words.get(0), table -> new LinkedHashSet<>())
                .addAll(words.subList(1, words.size())));
    }
}
