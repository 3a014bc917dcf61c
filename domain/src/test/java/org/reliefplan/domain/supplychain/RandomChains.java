package org.reliefplan.domain.supplychain;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.table.Dataset;

/** Tiny seeded supply chains. Some have no plan. */
public final class RandomChains extends RandomInstances {
    private RandomChains(long seed) {
        super(seed, 3);
    }

    public static Dataset of(long seed) {
        RandomChains made = new RandomChains(seed);
        made.fill();
        return made.named(SupplyChainModel.NAME, seed);
    }

    private void fill() {
        Map<String, Object> settings = add(
                "settings",
                "period_minutes",
                10,
                "periods",
                4 + random.nextInt(3),
                "transfer_minutes",
                pick(0, 0, 10),
                "rounding",
                oneIn(2) ? "up" : "nearest");
        sometimes(3, settings, "reopen_minutes", 30);
        rows("sites").get(0).put("preposition", true);
        for (Map<String, Object> site : rows("sites").subList(1, sites - 1)) {
            site.putAll(Dataset.row(
                    "tier", "middle", "temporary", !oneIn(3), "open_cost", pick(0, 5, 20), "preposition", oneIn(4)));
            sometimes(3, site, "storage", 0, 2);
        }
        add("tiers", "id", "middle", "max_open", pick(1, 2));
        for (Map<String, Object> link : addLinks(random.nextInt(3))) {
            link.putAll(Dataset.row("closed_to", oneIn(4) ? List.of("truck") : List.of(), "empty_only", oneIn(12)));
            sometimes(5, link, "step_minutes", 20);
        }
        Map<String, Object> handling = add("handling", "site", anySite(), "step_minutes", pick(10, 20));
        List.of("load_per_hour", "unload_per_hour").forEach(rate -> sometimes(2, handling, rate, 6, 12));
        List.of("max_departures", "max_arrivals", "max_present").forEach(most -> sometimes(3, handling, most, 1, 2));
        add("items", "id", "water");
        add("items", "id", "food", "size", 0.5);
        add("vehicles", "id", "truck", "capacity", 3, "cost_per_km", pick(0, 1.5));
        add("vehicles", "id", "jeep", "capacity", 1.5, "cost_per_hour", pick(0, 30));
        add("fleet", "site", oneIn(4) ? "" : "s0", "vehicle", "truck", "count", 1);
        add(
                "fleet",
                "site",
                oneIn(2) ? "s0" : "s" + (sites - 1),
                "vehicle",
                "jeep",
                "count",
                pick(1, 2),
                "minute",
                pick(0, 10));
        if (oneIn(5)) {
            add("fleet", "site", "s0", "vehicle", "truck", "count", -1, "minute", 40);
        }
        add("supply", "site", "s0", "item", "water", "amount", pick(3, 5), "minute", pick(0, 0, 15));
        add("supply", "site", oneIn(3) ? "" : "s0", "item", "food", "amount", pick(2, 4));
        add("demand", "site", "s" + (sites - 1), "item", "water", "amount", pick(2, 4.5));
        add(
                "demand",
                "site",
                "s" + (sites - 1),
                "item",
                "food",
                "amount",
                2,
                "urgency",
                pick(1, 3),
                "minute",
                pick(0, 20));
        add(
                "demand",
                "site",
                anySite(),
                "item",
                "water",
                "amount",
                pick(1, 2),
                "urgency",
                pick(0.5, 2),
                "minute",
                pick(0, 10));
        if (oneIn(2)) {
            Map<String, Object> equity = add("equity", "minute", 40);
            sometimes(3, equity, "min_fill", 0.1, 0.4);
            List.of("site_gap", "item_gap").forEach(gap -> sometimes(2, equity, gap, 0.25, 0.5));
        }
    }
}
