package org.reliefplan.domain.centres;

import java.util.stream.IntStream;
import org.reliefplan.domain.generate.Land;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.TableUse;

/** Made-up instances of the centre models. */
final class CentreGenerator {
    private CentreGenerator() {}

    static void centres(Land land, int sites, CentreModel model) {
        double side = (model == CentreModel.COVERAGE ? 2 : 1.6) * Math.sqrt(sites);
        boolean priced = model == CentreModel.COST;
        int sources = priced ? Land.share(sites, 0.003, 1) : 0;
        int centres = Land.share(sites, priced ? 0.17 : 0.23, 2);
        land.scatter(
                "c",
                centres,
                side,
                () -> priced
                        ? Land.cells("role", "centre")
                        : Land.cells("role", "centre", "capacity", land.pick(2500, 3500, 5000)));
        land.scatter("o", sources, side, () -> Land.cells("role", "source"));
        int demand = 0;
        for (Land.Spot town : land.scatter("t", sites - centres - sources, side, Land::cells)) {
            int people = 10 * land.between(5, 60);
            land.add(Catalog.DEMAND, "site", town.id(), "amount", people);
            demand += people;
        }
        switch (model) {
            case COST -> {
                int quota = Land.share(centres, 0.25, 1);
                land.add(TableUse.SETTINGS, "supply_cost_per_unit_km", 0.2);
                land.add(
                        Facilities.SIZES,
                        "id",
                        "large",
                        "capacity",
                        (int) (0.75 * demand / quota) + 300,
                        "max_open",
                        quota,
                        "open_cost",
                        500);
                land.add(
                        Facilities.SIZES,
                        "id",
                        "small",
                        "capacity",
                        (int) (0.4 * demand / quota) + 300,
                        "max_open",
                        quota);
            }
            case FEWEST -> land.add(TableUse.SETTINGS, "max_km", 6);
            case COVERAGE -> {
                land.add(TableUse.SETTINGS, "max_open", Land.share(centres, 0.2, 1));
                land.add(Catalog.SUPPLY, "amount", (int) (0.9 * demand));
                IntStream.range(0, 3)
                        .forEach(band ->
                                land.add(CentreModel.BANDS, "up_to_km", 2 + 2 * band, "share", (10 - 4 * band) / 10.0));
            }
        }
    }
}
