package org.reliefplan.domain.delivery;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.table.Dataset;

/** Tiny {@code delivery} instances that between them use every rule. */
public final class RandomOperations extends RandomInstances {
    private RandomOperations(long seed) {
        super(seed, 3);
    }

    public static Dataset of(long seed) {
        return of(seed, false);
    }

    /** The {@code hard} ones may have two vehicles with two stores, which can take minutes to prove. */
    public static Dataset of(long seed, boolean hard) {
        RandomOperations made = new RandomOperations(seed);
        made.fill(hard);
        return made.named(DeliveryModel.NAME, seed);
    }

    private void fill(boolean hard) {
        Map<String, Object> settings = add("settings", "split", !oneIn(3));
        sometimes(2, settings, "days", 1, 2);
        addLinks(random.nextInt(2)).forEach(link -> link.put("km", pick(20, 45, 70, 110)));
        for (Map<String, Object> site : rows("sites")) {
            sometimes(2, site, "service_minutes", 10, 45);
            if (oneIn(5)) {
                site.putAll(Map.of("opens", pick(0, 540), "closes", pick(600, 900)));
            }
        }
        add("items", "id", "rice", "kg", 10);
        add("items", "id", "tent", "size", 2, "kg", 5);
        vehicle("truck", pick(4, 6));
        boolean limited = oneIn(2);
        if (oneIn(3) && (hard || !limited)) {
            vehicle("van", 3);
        }
        int needs = 2 + random.nextInt(2);
        for (int need = 0; need < needs; need++) {
            Map<String, Object> row = add(
                    "demand",
                    "site",
                    "s" + (1 + random.nextInt(sites - 1)),
                    "item",
                    oneIn(3) ? "tent" : "rice",
                    "amount",
                    pick(1, 2, 3));
            sometimes(3, row, "urgency", 0.5, 3);
            sometimes(4, row, "minute", 200, 500);
            sometimes(4, row, "until_minute", 520, 800, 2100);
            sometimes(5, row, "ready_minute", 100, 450);
        }
        if (limited) {
            add("supply", "site", "s0", "item", "rice", "amount", pick(2, 4, 9));
            sometimes(
                    2,
                    add("supply", "site", anySite(), "item", oneIn(3) ? "rice" : "tent", "amount", pick(2, 5)),
                    "minute",
                    420,
                    1500);
        }
        for (String goal : List.of("cost", "time", "waiting", "equity")) {
            if (oneIn(4)) {
                add(
                        "goals",
                        "goal",
                        goal,
                        "target",
                        goal.equals("equity") ? pick(0, 0.4) : pick(100, 400),
                        "weight",
                        pick(0.5, 2));
            }
        }
    }

    private void vehicle(String id, double capacity) {
        Map<String, Object> type =
                add("vehicles", "id", id, "capacity", capacity, "cost_per_km", pick(1, 1.5), "returns", !oneIn(4));
        sometimes(4, type, "max_kg", 25);
        sometimes(3, type, "fixed_cost", 50);
        sometimes(3, type, "cost_per_hour", 30);
        sometimes(4, type, "max_trips", 1, 2);
        sometimes(5, type, "range_km", 100, 190);
        sometimes(6, type, "max_minutes", 200, 420);
        if (oneIn(2)) {
            type.putAll(
                    Map.of("day_starts", 420, "day_ends", pick(780, 1080), "sleeps", oneIn(2) ? "base" : "anywhere"));
            sometimes(2, type, "max_driving_minutes", 150, 300);
        }
        Map<String, Object> fleet = add("fleet", "site", oneIn(4) ? anySite() : "s0", "vehicle", id);
        sometimes(5, fleet, "minute", 60, 480);
        sometimes(6, fleet, "until_minute", 900, 2400);
    }
}
