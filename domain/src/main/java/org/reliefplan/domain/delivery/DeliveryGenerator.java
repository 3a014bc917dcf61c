package org.reliefplan.domain.delivery;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.TableUse;

/** Made-up {@code delivery} instances: three days of shifts from several depots, on a road map. */
final class DeliveryGenerator {
    private static final int SITES_FOR_A_DEPOT = 150;

    private DeliveryGenerator() {}

    static void fill(Land land, int sites) {
        List<Land.Spot> towns = land.scatter(
                "s", sites, 7.5 * Math.sqrt(sites), () -> Land.cells("service_minutes", land.pick(10, 15, 20)));
        land.roads(towns).forEach(link -> link.put("kmh", land.pick(30, 40, 60, 70)));
        boolean small = sites < 12;
        List<Land.Spot> depots = depots(towns, small ? 1 : Math.max(2, sites / SITES_FOR_A_DEPOT));
        Map<Land.Spot, double[]> needs = new LinkedHashMap<>();
        depots.forEach(depot -> needs.put(depot, new double[2]));
        towns.stream()
                .filter(town -> !needs.containsKey(town))
                .limit(small ? 4 : sites)
                .forEach(town -> {
                    double[] ofDepot = requireNonNull(
                            needs.get(Land.nearest(depots, town, 1).get(0)));
                    int food = land.between(8, 40);
                    int day = land.between(0, 2);
                    land.add(Catalog.DEMAND, "site", town.id(), "item", "food", "amount", food)
                            .putAll(
                                    land.random.nextInt(4) > 0
                                            ? Map.of()
                                            : Dataset.row(
                                                    "minute",
                                                    day * Moments.DAY,
                                                    "until_minute",
                                                    (day + 1) * Moments.DAY));
                    ofDepot[0] += food;
                    if (land.random.nextInt(3) == 0) {
                        int tents = land.between(2, 10);
                        land.add(Catalog.DEMAND, "site", town.id(), "item", "tent", "amount", tents, "urgency", 2);
                        ofDepot[1] += tents;
                    }
                });
        needs.forEach((depot, need) -> {
            land.add(Catalog.SUPPLY, "site", depot.id(), "item", "food", "amount", Math.ceil(1.2 * need[0]));
            land.add(Catalog.SUPPLY, "site", depot.id(), "item", "tent", "amount", Math.ceil(1.2 * need[1]));
            land.add(
                    Catalog.FLEET,
                    "site",
                    depot.id(),
                    "vehicle",
                    "truck",
                    "count",
                    Math.max(1, Math.ceil(need[0] / 700)));
            if (!small) {
                land.add(Catalog.FLEET, "site", depot.id(), "vehicle", "pickup", "count", Math.ceil(need[0] / 1400));
            }
        });
        land.add(Catalog.ITEMS, "id", "food", "unit", "bags", "size", 0.06, "kg", 25);
        land.add(Catalog.ITEMS, "id", "tent", "size", 0.3, "kg", 55);
        land.add(
                Catalog.VEHICLES,
                "id",
                "truck",
                "capacity",
                22,
                "max_kg",
                7000,
                "kmh",
                60,
                "fixed_cost",
                150,
                "cost_per_km",
                1.1,
                "cost_per_hour",
                12,
                "day_starts",
                360,
                "day_ends",
                1080,
                "max_driving_minutes",
                540);
        land.add(
                Catalog.VEHICLES,
                "id",
                "pickup",
                "capacity",
                4,
                "max_kg",
                1200,
                "fixed_cost",
                40,
                "cost_per_km",
                0.45,
                "cost_per_hour",
                8,
                "day_starts",
                360,
                "day_ends",
                1080,
                "max_driving_minutes",
                540);
        land.add(TableUse.SETTINGS, "days", 3);
    }

    /** Each is the town nearest to the middle of one square of a grid. */
    private static List<Land.Spot> depots(List<Land.Spot> towns, int least) {
        int across = (int) Math.ceil(Math.sqrt(least));
        int down = (int) Math.ceil((double) least / across);
        double side = 7.5 * Math.sqrt(towns.size());
        return IntStream.range(0, across * down)
                .mapToObj(cell -> new Land.Spot(
                        "", side * (cell % across + 0.5) / across, side * (Math.floorDiv(cell, across) + 0.5) / down))
                .map(middle -> Land.nearest(towns, middle, 1).get(0))
                .distinct()
                .toList();
    }
}
