package org.reliefplan.domain.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names that format 1 sets aside for other relief models. A data set may hold them without drawing a warning. */
public final class ReservedNames {
    private static final String COLUMNS_BY_TABLE =
            """
            settings water_level_m congestion reach_minutes min_shelter_fill min_depot_fill max_depots \
            max_vehicles_per_leg preparation_budget response_budget ngo_share max_minutes reliability \
            collect_cost_per_unit_km supply_cost_per_unit_km max_km min_open days day_minutes
            sites role people capacity elevation_m flooded
            links elevation_m flooded cost capacity
            vehicles travels seats count cost_per_trip
            supply day
            demand scenario day
            goals limit
            items people_per_unit kg unit_cost max_stock cost_per_unit_km importance shortage_cost holding_cost \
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
