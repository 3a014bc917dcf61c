package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.TableUse;

/** Made-up {@code evacuation} instances: a town on a slope, with a river along its low side. */
final class EvacuationGenerator {
    private EvacuationGenerator() {}

    static void evacuation(Land land, int sites) {
        double side = 0.5 * Math.sqrt(sites) + 2;
        int areas = Land.share(sites, 0.22, 2);
        int meetings = Land.share(sites, 0.22, 2);
        int depots = Land.share(sites, 0.03, 1);
        int shelters = sites - areas - meetings - depots;
        int mean = sites < 30 ? 140 : 1400;
        int people = areas * mean;
        List<Land.Spot> all = new ArrayList<>();
        for (int number = 1; number <= sites; number++) {
            boolean area = number <= areas;
            double up = area ? 0.6 * land.random.nextDouble() : 0.25 + 0.75 * land.random.nextDouble();
            int beds = (int) (people * (0.8 + 1.2 * land.random.nextDouble()) / shelters);
            Object[] role = area
                    ? Land.cells("role", "area", "people", land.between(mean / 3, 5 * mean / 3))
                    : number <= areas + meetings
                            ? Land.cells("role", "meeting", "open_cost", 20_000)
                            : number <= areas + meetings + depots
                                    ? Land.cells(
                                            "role", "depot", "capacity", 1 + people / 12 / depots, "open_cost", 80_000)
                                    : Land.cells("role", "shelter", "capacity", beds, "open_cost", 5000 + 60 * beds);
            all.add(land.site(
                    role[1] + "" + number,
                    side * land.random.nextDouble(),
                    side * up,
                    Stream.concat(Stream.of(role), Stream.of("elevation_m", Land.rounded(1 + 12 * up, 1)))
                            .toArray()));
        }
        land.roads(all).forEach(link -> link.put("kmh", land.pick(30, 40, 50)));
        land.add(Catalog.ITEMS, "id", "food", "people_per_unit", 4, "kg", 18, "size", 0.05, "unit_cost", 250);
        land.add(Catalog.ITEMS, "id", "medicine", "people_per_unit", 100, "kg", 12, "size", 0.04, "unit_cost", 3000);
        land.add(
                Catalog.VEHICLES,
                "id",
                "bus",
                "seats",
                45,
                "kmh",
                35,
                "count",
                4 + people / 17,
                "cost_per_trip",
                600,
                "cost_per_hour",
                900);
        land.add(
                Catalog.VEHICLES,
                "id",
                "boat",
                "travels",
                "water",
                "seats",
                15,
                "kmh",
                15,
                "count",
                4 + people / 20,
                "cost_per_trip",
                400,
                "cost_per_hour",
                500);
        land.add(
                Catalog.VEHICLES,
                "id",
                "truck",
                "capacity",
                8000,
                "kmh",
                30,
                "count",
                4 + shelters + people / 400,
                "cost_per_trip",
                800,
                "cost_per_hour",
                1000);
        land.add(Catalog.GOALS, "goal", "evacuation_time", "weight", 2, "ideal", mean / 5);
        land.add(Catalog.GOALS, "goal", "supply_time", "ideal", 8);
        land.add(Catalog.GOALS, "goal", "cost", "weight", 2, "ideal", 250 * people);
        land.add(
                TableUse.SETTINGS, "water_level_m", 3, "congestion", 0.5, "reach_minutes", 30, "min_shelter_fill", 0.2);
    }
}
