package org.reliefplan.domain.recovery;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.TableUse;

/** Made-up {@code recovery} instances. */
final class RecoveryGenerator {
    private RecoveryGenerator() {}

    static void recovery(Land land, int sites) {
        List<Land.Spot> towns = land.towns(sites, true);
        towns.subList(0, Land.share(sites, 0.025, 1))
                .forEach(town -> land.add(Catalog.SUPPLY, "site", town.id(), "amount", 50));
        towns.subList(sites - Land.share(sites, 0.33, 2), sites)
                .forEach(town -> land.add(Catalog.DEMAND, "site", town.id(), "amount", land.between(5, 30)));
        land.add(
                TableUse.SETTINGS,
                "repair_budget",
                Land.share(sites, 0.08, 1),
                "damaged_at_or_below",
                0.45,
                "proportional_supply",
                false);
        land.add(Catalog.GOALS, "goal", "time", "weight", 2, "ideal", 20, "worst", 200);
        Stream.of("security", "reliability")
                .forEach(goal -> land.add(
                        Catalog.GOALS,
                        "goal",
                        goal,
                        "ideal",
                        0.5,
                        "worst",
                        Math.pow(10, -Math.min(12, 2 + sites / 20))));
    }
}
