package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;

/** Made-up instances of the stock models. */
final class StockGenerator {
    private static final List<String> ITEMS = List.of("water", "food", "medicine");

    private StockGenerator() {}

    private static void items(Land land, int count, boolean shortages) {
        for (int item = 0; item < count; item++) {
            int price = List.of(6, 20, 14).get(item);
            land.add(
                            Catalog.ITEMS,
                            "id",
                            ITEMS.get(item),
                            "size",
                            List.of(4.0, 2.0, 0.2).get(item),
                            "unit_cost",
                            price,
                            "cost_per_unit_km",
                            List.of(0.03, 0.02, 0.005).get(item))
                    .putAll(shortages ? Dataset.row("shortage_cost", 10 * price) : Dataset.row("importance", item + 1));
        }
    }

    /** Each storm strikes the towns around one of them, and is likelier the fewer it strikes. Returns where each is centred. */
    private static List<Land.Spot> storms(Land land, List<Land.Spot> towns, int count, int mostStruck, int items) {
        int[] struck = IntStream.range(0, count)
                .map(storm -> land.between(Math.max(1, mostStruck / 3), mostStruck))
                .toArray();
        double sum = IntStream.of(struck).mapToDouble(each -> 1.0 / each).sum();
        List<Land.Spot> eyes = new ArrayList<>();
        for (int storm = 0; storm < count; storm++) {
            String id = "storm" + (storm + 1);
            eyes.add(land.any(towns));
            land.add(StockTables.SCENARIOS, "id", id, "probability", Math.floor(1e6 / struck[storm] / sum) / 1e6);
            for (Land.Spot town : Land.nearest(towns, eyes.get(storm), struck[storm])) {
                int people = land.between(20, 200);
                IntStream.range(0, items)
                        .forEach(item -> land.add(
                                Catalog.DEMAND,
                                "scenario",
                                id,
                                "site",
                                town.id(),
                                "item",
                                ITEMS.get(item),
                                "amount",
                                people / (item + 1)));
            }
        }
        return eyes;
    }

    static void coverage(Land land, int sites) {
        double side = Math.min(2500, 65 * Math.sqrt(sites));
        int warehouses = Land.share(sites, 0.21, 2);
        land.scatter(
                "w",
                warehouses,
                side,
                () -> Land.cells(
                        "role",
                        "warehouse",
                        "open_cost",
                        land.pick(3000, 4000, 5000),
                        "capacity",
                        land.pick(3000, 6000)));
        items(land, 3, false);
        storms(
                land,
                land.scatter("t", sites - warehouses, side, Land::cells),
                Math.min(300, Land.share(sites, sites < 30 ? 0.4 : 1.3, 2)),
                Math.min(12, sites / 3),
                3);
        land.add(
                TableUse.SETTINGS,
                "kmh",
                45,
                "detour",
                1.3,
                "preparation_budget",
                10_000 + 350 * sites,
                "response_budget",
                6000);
        land.add(StockTables.BANDS, "up_to_minutes", 360, "weight", 3);
        land.add(StockTables.BANDS, "up_to_minutes", 720, "weight", 1);
    }

    static void twoEchelon(Land land, int sites) {
        double side = 28 * Math.sqrt(sites);
        int warehouses = Land.share(sites, 0.09, 2);
        int hubs = Land.share(sites, 0.22, 2);
        land.scatter("w", warehouses, side, () -> Land.cells("role", "warehouse", "open_cost", land.pick(3000, 5000)));
        land.scatter(
                "h",
                hubs,
                side,
                () -> Land.cells(
                        "role", "hub", "open_cost", 100 * land.between(8, 20), "capacity", 100 * land.between(10, 30)));
        items(land, 2, true);
        storms(
                land,
                land.scatter("t", sites - warehouses - hubs, side, Land::cells),
                Math.min(100, Land.share(sites, 0.22, 2)),
                Math.min(20, sites / 4),
                2);
        land.add(TableUse.SETTINGS, "kmh", 50, "detour", 1.3, "max_minutes", 360);
    }

    static void reliability(Land land, int sites) {
        List<Land.Spot> towns =
                land.scatter("s", sites, Math.min(2500, 120 * Math.sqrt(sites)), () -> Land.cells("role", "warehouse"));
        List<Map<String, Object>> links = land.roads(towns);
        links.forEach(link -> link.put("capacity", land.pick(3000, 6000)));
        items(land, 3, true);
        List<Land.Spot> eyes = storms(
                land, towns, Math.min(120, Land.share(sites, sites < 15 ? 0.7 : 1.7, 2)), Math.min(6, sites / 3), 3);
        for (int storm = 0; storm < eyes.size(); storm++) {
            String id = "storm" + (storm + 1);
            String eye = eyes.get(storm).id();
            land.add(StockTables.SITE_IMPACTS, "scenario", id, "site", eye, "usable", land.pick(0, 0.5));
            links.stream()
                    .filter(link -> eye.equals(link.get("from")))
                    .limit(1)
                    .forEach(link -> land.add(
                            StockTables.LINK_IMPACTS,
                            "scenario",
                            id,
                            "from",
                            eye,
                            "to",
                            link.getOrDefault("to", ""),
                            "capacity",
                            600));
        }
        land.add(Facilities.SIZES, "id", "small", "capacity", 800, "open_cost", 1500);
        land.add(Facilities.SIZES, "id", "medium", "capacity", 3000, "open_cost", 4000);
        land.add(Facilities.SIZES, "id", "large", "capacity", 8000, "open_cost", 7500);
        land.add(TableUse.SETTINGS, "reliability", 0.8);
    }
}
