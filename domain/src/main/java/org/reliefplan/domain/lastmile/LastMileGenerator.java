package org.reliefplan.domain.lastmile;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.TableUse;

/** Made-up {@code last-mile} instances. */
final class LastMileGenerator {
    private LastMileGenerator() {}

    static void lastMile(Land land, int sites) {
        int days = sites < 20 ? 3 : 7;
        Land.Spot depot = land.site("depot", 60, 60, "role", "source");
        List<Land.Spot> towns = land.scatter("t", sites - 1, 120, Land::cells);
        int tents = 0;
        int food = 0;
        for (Land.Spot town : towns) {
            int households = land.between(6, 24);
            land.add(Catalog.DEMAND, "site", town.id(), "item", "tent", "amount", households);
            IntStream.rangeClosed(1, days)
                    .forEach(day -> land.add(
                            Catalog.DEMAND, "site", town.id(), "item", "food", "day", day, "amount", households));
            tents += households;
            food += households;
        }
        land.add(Catalog.ITEMS, "id", "tent", "size", 3);
        land.add(Catalog.ITEMS, "id", "food", "recurring", true);
        for (int day = 1; day <= days; day++) {
            land.add(Catalog.SUPPLY, "item", "tent", "day", day, "amount", day <= 2 ? (tents + 1) / 2 : 0);
            land.add(Catalog.SUPPLY, "item", "food", "day", day, "amount", food * 95 / 100);
            land.add(LastMileModel.PENALTIES, "day", day, "cost", 20 * sites * day);
        }
        land.add(
                Catalog.VEHICLES,
                "id",
                "truck",
                "capacity",
                260,
                "count",
                Land.share(sites, 0.15, 1),
                "cost_per_km",
                1.2);
        land.add(Catalog.VEHICLES, "id", "van", "capacity", 90, "count", 1, "cost_per_km", 0.6);
        land.add(TableUse.SETTINGS, "days", days, "day_minutes", 720);
        routes(land, depot, towns);
    }

    /** Overlapping sectors around the depot, so that each town is on about two routes. */
    private static void routes(Land land, Land.Spot depot, List<Land.Spot> towns) {
        List<Land.Spot> around = towns.stream()
                .sorted(Comparator.comparingDouble(town -> Math.atan2(town.y() - depot.y(), town.x() - depot.x())))
                .toList();
        for (int first = 0; first < around.size(); first += 2) {
            List<Land.Spot> stops = IntStream.range(first, first + Math.min(around.size(), land.between(3, 6)))
                    .mapToObj(at -> around.get(at % around.size()))
                    .sorted(Comparator.comparingDouble(depot::km))
                    .toList();
            double km = depot.km(stops.get(0))
                    + depot.km(stops.get(stops.size() - 1))
                    + IntStream.range(1, stops.size())
                            .mapToDouble(at -> stops.get(at).km(stops.get(at - 1)))
                            .sum();
            land.add(
                    LastMileModel.ROUTES,
                    "id",
                    "route" + (first / 2 + 1),
                    "stops",
                    stops.stream().map(Land.Spot::id).toList(),
                    "km",
                    Math.round(1.3 * km),
                    "minutes",
                    Math.round(1.5 * km) + 15L * stops.size());
        }
    }
}
