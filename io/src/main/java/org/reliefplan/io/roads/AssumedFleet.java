package org.reliefplan.io.roads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;

/** Trucks, and time for them, for a model that has vehicles where the user gave none. */
final class AssumedFleet {
    private static final int USUAL_UNITS = 2000;
    private static final int USUAL_KG = 8000;
    private static final int LEAST_TRUCKS = 5;
    private static final int USUAL_TRIPS = 6;
    private static final double SPARE = 1.25;
    private static final double KMH = 30;
    private static final int STEPS_TO_THE_FARTHEST = 12;

    private final Outfit outfit;
    private final List<Map<String, Object>> stores;

    private final boolean inKg;

    AssumedFleet(Outfit outfit, boolean inKg) {
        this.inKg = inKg;
        this.outfit = outfit;
        stores = outfit.stores();
    }

    void add() {
        if (!outfit.reads(Catalog.VEHICLES, "capacity")) {
            return;
        }
        if (!outfit.has(Catalog.VEHICLES)) {
            addTrucks();
        }
        if (outfit.reads("lanes", "kmh") && !outfit.hasSetting("periods")) {
            addHorizon();
        }
    }

    private void addTrucks() {
        Map<String, Double> sizes = new HashMap<>();
        outfit.data()
                .rows(Catalog.ITEMS)
                .forEach(item -> sizes.put(
                        RoadNetwork.idOf(item),
                        Cells.numberOf(item, Catalog.SIZE).orElse(1)));

        int capacity = inKg ? USUAL_KG : USUAL_UNITS;
        double loads = outfit.demandByItem().entrySet().stream()
                        .mapToDouble(item -> item.getValue() * sizes.getOrDefault(item.getKey(), 1.0))
                        .sum()
                / capacity;
        // In a convoy each truck drives once, and in the models with periods each further trip lengthens the horizon.
        int trips = outfit.reads(TableUse.SETTINGS, "days") ? USUAL_TRIPS : 1;
        long count = Math.max(LEAST_TRUCKS, (long) Math.ceil(SPARE * loads / trips / Math.max(1, stores.size())));
        Map<String, Object> truck = Dataset.row("id", "truck", "capacity", capacity, "kmh", KMH, "cost_per_km", 1);
        boolean byDay = outfit.reads(Catalog.VEHICLES, "day_starts");
        if (byDay) {
            truck.putAll(Dataset.row("day_starts", "06:00", "day_ends", "18:00", "sleeps", "anywhere"));
        }
        if (outfit.reads(Catalog.VEHICLES, "count")) {
            truck.put("count", count);
        }
        outfit.assume(
                Catalog.VEHICLES,
                (truck.containsKey("count") ? count + " " : "") + "trucks that carry " + Numbers.brief(capacity)
                        + (inKg ? " kg" : " units") + (byDay ? " and drive from 06:00 to 18:00" : ""),
                List.of(truck));
        if (truck.containsKey("count")) {
            outfit.assumeSetting("max_repeats", 10, "a truck may drive a route 10 times a day");
        } else {
            outfit.assume(
                    Catalog.FLEET,
                    count + " of them at each site with supply",
                    stores.stream()
                            .map(store ->
                                    Dataset.row("site", RoadNetwork.idOf(store), "vehicle", "truck", "count", count))
                            .toList());
        }
    }

    /** Each link takes at least a period, so the horizon is counted in links as well as in minutes. */
    private void addHorizon() {
        Network network = new Network(
                Models.readTables(
                        outfit.data(),
                        List.of(Catalog.SITE_TABLE, Catalog.LINK_TABLE, Catalog.SETTING_TABLE),
                        new Faults("")),
                new Faults(""));
        int[] starts = stores.stream()
                .mapToInt(store -> network.indexOf(RoadNetwork.idOf(store)))
                .filter(site -> site >= 0)
                .toArray();
        ToDoubleFunction<ToDoubleFunction<Arc>> farthest = length -> {
            double[] bySite = new ShortestPaths(network, length, false).from(starts);
            return outfit.data().rows(Catalog.DEMAND).stream()
                    .mapToInt(need ->
                            network.indexOf(Cells.textOf(need, Catalog.SITE).orElse("")))
                    .filter(site -> site >= 0)
                    .mapToDouble(site -> bySite[site])
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        };
        double usual = Math.max(
                1, Math.ceil(farthest.applyAsDouble(arc -> network.minutes(arc, KMH)) / STEPS_TO_THE_FARTHEST));
        outfit.assumeSetting("period_minutes", usual, "periods of " + Numbers.counted((long) usual, "minute"));
        double period = Cells.numberOf(outfit.data().rows(TableUse.SETTINGS).get(0), Catalog.PERIOD_MINUTES)
                .orElse(usual);
        long periods = 1
                + 2 * (long) farthest.applyAsDouble(arc -> Math.max(1, Math.ceil(network.minutes(arc, KMH) / period)));
        outfit.assumeSetting("periods", periods, periods + " periods, twice the way to the farthest site");
    }
}
