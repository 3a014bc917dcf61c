package org.reliefplan.domain.transport;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;

/** Made-up {@code distribution} and {@code convoy} instances. */
public final class TransportGenerator {
    private TransportGenerator() {}

    public static void transport(Land land, int sites, boolean convoy) {
        List<Land.Spot> towns = land.towns(sites, convoy);
        int depots = Land.share(sites, 0.08, 2);
        List<Land.Spot> needy = towns.subList(sites - Land.share(sites, 0.4, 2), sites);
        int demand = 0;
        for (Land.Spot town : needy) {
            int amount = convoy ? land.between(4, 14) : land.between(6, 24);
            land.add(Catalog.DEMAND, "site", town.id(), "amount", amount);
            demand += amount;
        }
        List<String> types = List.of("pickup", "van", "truck");
        for (int type = 0; type < types.size(); type++) {
            land.add(
                    Catalog.VEHICLES,
                    "id",
                    types.get(type),
                    "capacity",
                    type + 1,
                    "kmh",
                    90 - 15 * type,
                    "cost_per_km",
                    1 + 0.5 * type,
                    "cost_per_unit_km",
                    (5 - type) / 10.0);
        }
        int stock = (int) Math.ceil(0.9 * demand / depots);
        for (Land.Spot depot : towns.subList(0, depots)) {
            land.add(Catalog.SUPPLY, "site", depot.id(), "amount", stock);
            types.forEach(type -> land.add(
                    Catalog.FLEET,
                    "site",
                    depot.id(),
                    "vehicle",
                    type,
                    "count",
                    Math.max(1, stock / (convoy ? 6 : 8))));
        }
        int quantity = (int) (0.7 * demand);
        land.add(Catalog.GOALS, "goal", "cost", "target", 45 * quantity);
        land.add(Catalog.GOALS, "goal", "time", "target", 90);
        land.add(Catalog.GOALS, "goal", "equity", "target", 0.35, "weight", 2);
        Map<String, Object> settings = land.add(TableUse.SETTINGS, "quantity", quantity);
        if (convoy) {
            settings.putAll(
                    Dataset.row("max_convoy", 25, "priority_site", needy.get(0).id()));
            land.add(Catalog.GOALS, "goal", "priority", "target", 1);
            land.add(Catalog.GOALS, "goal", "worst_reliability", "target", 0.75);
            land.add(Catalog.GOALS, "goal", "reliability", "target", 0.3, "weight", 0.5);
            land.add(Catalog.GOALS, "goal", "security", "target", 0.6, "weight", 0.5);
        } else {
            settings.putAll(
                    sites < 30
                            ? Dataset.row("period_minutes", 10, "periods", 12)
                            : Dataset.row("period_minutes", 2, "periods", 90));
        }
    }
}
