package org.reliefplan.domain.evacuation;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.table.Dataset;

/** Tiny seeded evacuations, often short of beds, seats or money. */
public final class RandomTowns extends RandomInstances {
    private RandomTowns(long seed) {
        super(seed, 7);
    }

    public static Dataset of(long seed) {
        RandomTowns made = new RandomTowns(seed);
        made.fill();
        return made.named(EvacuationModel.NAME, seed);
    }

    private void fill() {
        Map<String, Object> settings = add("settings", "water_level_m", 1, "congestion", pick(0, 0.5));
        sometimes(3, settings, "reach_minutes", 5, 12);
        sometimes(2, settings, "min_shelter_fill", 0.3, 0.8);
        sometimes(3, settings, "min_depot_fill", 0.2, 0.6);
        sometimes(3, settings, "max_depots", 1);
        sometimes(4, settings, "max_vehicles_per_leg", 1, 2);
        sometimes(4, settings, "preparation_budget", 60, 100);
        sometimes(4, settings, "response_budget", 40, 90);
        List<String> roles =
                List.of("area", "meeting", "shelter", "depot", "area", "shelter", "meeting", "depot", "junction");
        for (int site = 0; site < sites; site++) {
            Map<String, Object> row = rows("sites").get(site);
            row.putAll(Dataset.row(
                    "role",
                    roles.get(site),
                    "lat",
                    random.nextInt(40) / 1e3,
                    "lon",
                    random.nextInt(40) / 1e3,
                    "open_cost",
                    pick(0, 5, 20),
                    "elevation_m",
                    oneIn(site % 4 == 0 ? 3 : 12) ? 0 : 3));
            if (roles.get(site).equals("area")) {
                row.put("people", pick(3, 7, 12));
            } else if (!roles.get(site).equals("meeting") && !oneIn(6)) {
                row.put("capacity", pick(6, 10, 20));
            }
        }
        addLinks(3).forEach(link -> link.put("flooded", oneIn(10)));
        add(
                "vehicles",
                "id",
                "bus",
                "seats",
                5,
                "count",
                pick(3, 6, 20),
                "cost_per_trip",
                4,
                "cost_per_hour",
                pick(0, 30));
        add(
                "vehicles",
                "id",
                "boat",
                "travels",
                "water",
                "seats",
                3,
                "kmh",
                15,
                "count",
                pick(2, 8),
                "cost_per_trip",
                3);
        add(
                "vehicles",
                "id",
                "helicopter",
                "travels",
                "air",
                "seats",
                4,
                "capacity",
                20,
                "kmh",
                120,
                "count",
                pick(0, 1, 3),
                "cost_per_trip",
                25);
        add("vehicles", "id", "truck", "capacity", 40, "count", pick(1, 4), "cost_per_trip", 5);
        if (!oneIn(6)) {
            add("items", "id", "food", "people_per_unit", pick(1, 2), "kg", 3, "unit_cost", 2);
        }
        sometimes(
                4,
                add("goals", "goal", "evacuation_time", "weight", pick(0, 1, 2), "ideal", pick(0, 20)),
                "limit",
                15,
                40);
        sometimes(5, add("goals", "goal", "supply_time", "weight", pick(0, 1), "ideal", 5), "limit", 8);
        sometimes(6, add("goals", "goal", "cost", "weight", pick(0, 2), "ideal", 100), "limit", 120);
    }
}
