package org.reliefplan.domain.supplychain;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;

/** Made-up {@code supply-chain} instances. */
final class ChainGenerator {
    private static final List<String> ITEMS = List.of("water", "food", "medicine", "shelter");
    private static final List<Double> SIZES = List.of(1.0, 0.5, 0.25, 2.0);
    private static final int SITES_OF_A_REGION = 27;
    private static final double REGION_KM = 60;

    private ChainGenerator() {}

    /** Each region has its staging areas and points of distribution; a few stores far away serve them all. */
    static void supplyChain(Land land, int sites) {
        boolean small = sites < 20;
        int regions = Math.max(1, sites / SITES_OF_A_REGION);
        int across = (int) Math.ceil(Math.sqrt(regions));
        int items = small ? 2 : ITEMS.size();
        List<Land.Spot> stores = land.scatter(
                "lc", Land.share(sites, 0.025, 1), (across + 1) * REGION_KM, () -> Land.cells("tier", "LC"));
        int[] demand = new int[items];
        int[] opened = new int[2];
        for (int place = 0; place < sites - stores.size(); place++) {
            int region = place % regions;
            int rank = place / regions;
            int tier = rank < 2 ? 0 : rank < (small ? 4 : 7) ? 1 : 2;
            Map<String, Object> cells = Dataset.row(
                    "region",
                    "r" + (region + 1),
                    "tier",
                    List.of("FOSA", "SSA", "POD").get(tier));
            if (tier < 2) {
                cells.putAll(Dataset.row("temporary", true, "open_cost", 900 - 600 * tier, "storage", 60 - 30 * tier));
                opened[tier]++;
            }
            String id = "r" + (region + 1) + "-" + List.of("fosa", "ssa", "pod").get(tier) + (rank + 1);
            int row = region / across;
            land.site(
                    id,
                    (region % across + land.random.nextDouble()) * REGION_KM,
                    (row + land.random.nextDouble()) * REGION_KM,
                    cells.entrySet().stream()
                            .flatMap(cell -> Stream.of(cell.getKey(), cell.getValue()))
                            .toArray());
            for (int item = 0; item < items && tier == 2; item++) {
                int amount = land.between(4, 16);
                land.add(
                        Catalog.DEMAND,
                        "site",
                        id,
                        "item",
                        ITEMS.get(item),
                        "amount",
                        amount,
                        "urgency",
                        item == 1 ? 3 : 1);
                demand[item] += amount;
            }
        }
        for (Land.Spot store : stores) {
            IntStream.range(0, items)
                    .forEach(item -> land.add(
                            Catalog.SUPPLY,
                            "site",
                            store.id(),
                            "item",
                            ITEMS.get(item),
                            "amount",
                            1 + 11 * demand[item] / 10 / stores.size()));
            land.add(
                    Catalog.FLEET,
                    "site",
                    store.id(),
                    "vehicle",
                    "truck",
                    "count",
                    Land.share(sites, (small ? 0.25 : 0.7) / stores.size(), 2));
        }
        IntStream.range(0, items)
                .forEach(item -> land.add(Catalog.ITEMS, "id", ITEMS.get(item), "size", SIZES.get(item)));
        land.add(Catalog.VEHICLES, "id", "truck", "capacity", 20, "kmh", 60, "cost_per_km", 1.5);
        land.add(ChainTables.TIERS, "id", "FOSA", "max_open", opened[0] / 2);
        land.add(ChainTables.TIERS, "id", "SSA", "max_open", (opened[1] + 1) / 2);
        lane(land, List.of("LC"), List.of("FOSA"), false, false);
        lane(land, List.of("FOSA"), List.of("SSA"), true, false);
        lane(land, List.of("SSA"), List.of("POD"), true, false);
        lane(land, List.of("SSA", "POD"), List.of("FOSA"), true, true);
        lane(land, List.of("POD"), List.of("SSA"), true, true);
        lane(land, List.of("FOSA"), List.of("LC"), false, true);
        land.add("handling", "tier", "FOSA", "load_per_hour", 100, "unload_per_hour", 100, "max_present", 8);
        land.add("handling", "tier", "POD", "unload_per_hour", 40, "max_arrivals", 1);
        land.add(TableUse.SETTINGS, "period_minutes", small ? 60 : 30, "periods", small ? 10 : 72);
    }

    private static void lane(Land land, List<String> from, List<String> to, boolean local, boolean empty) {
        land.add(
                ChainTables.LANES,
                "from_tiers",
                from,
                "to_tiers",
                to,
                "vehicle",
                "truck",
                "same_region",
                local,
                "empty_only",
                empty,
                "step_minutes",
                local ? "" : (Object) 60);
    }
}
