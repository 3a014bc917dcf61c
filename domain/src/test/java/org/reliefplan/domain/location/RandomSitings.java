package org.reliefplan.domain.location;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.table.Dataset;

/** Tiny seeded instances of the stock, centre and last-mile models. Some have no plan. */
public final class RandomSitings extends RandomInstances {
    public static final List<String> MODELS = List.of(
            "stock-coverage",
            "stock-two-echelon",
            "stock-reliability",
            "centres-cost",
            "centres-fewest",
            "centres-coverage",
            "last-mile");

    private final String model;

    private RandomSitings(String model, long seed) {
        super(seed, 6);
        this.model = model;
    }

    public static Dataset of(String model, long seed) {
        RandomSitings made = new RandomSitings(model, seed);
        made.rows("sites")
                .forEach(site -> site.putAll(
                        Dataset.row("lat", made.random.nextInt(60) / 1e3, "lon", made.random.nextInt(60) / 1e3)));
        if (!made.oneIn(3)) {
            made.addLinks(3).forEach(link -> made.sometimes(4, link, "capacity", 4, 10));
        }
        if (model.startsWith("stock")) {
            made.addStock();
        } else if (model.startsWith("centres")) {
            made.addCentres();
        } else {
            made.addRoutes();
        }
        return made.named(model, seed);
    }

    private void addRole(String role, int from, int to) {
        for (Map<String, Object> site : rows("sites").subList(from, to)) {
            site.putAll(Dataset.row("role", role, "open_cost", pick(0, 5, 20)));
            sometimes(2, site, "capacity", 6, 15);
        }
        if (oneIn(4)) {
            add(
                    "pins",
                    "pin",
                    oneIn(2) ? "force" : "forbid",
                    "decision",
                    "opening",
                    "site",
                    "s" + from,
                    "scenario",
                    role.equals("hub") ? "storm0" : "");
        }
    }

    private void addSizes() {
        if (oneIn(2)) {
            add("sizes", "id", "small", "capacity", 6, "open_cost", 3);
            sometimes(2, add("sizes", "id", "large", "capacity", 14, "open_cost", 9), "max_open", 1);
        }
    }

    private void addCentres() {
        Map<String, Object> settings = add("settings", "supply_cost_per_unit_km", 0.2, "min_open", pick(0, 0, 2));
        sometimes(2, settings, "max_open", 1, 2);
        sometimes(2, settings, "max_km", 4, 8);
        addRole("centre", 0, 3);
        addSizes();
        if (oneIn(2)) {
            addRole("source", 3, 4);
        }
        IntStream.range(1, sites).forEach(site -> add("demand", "site", "s" + site, "amount", pick(1, 2.5, 4, 7)));
        add("bands", "up_to_km", 3, "share", 1);
        add("bands", "up_to_km", 9, "share", pick(0.3, 0.5));
        add("supply", "amount", pick(8, 100));
        if (oneIn(4)) {
            add("pins", "pin", oneIn(2) ? "force" : "forbid", "decision", "assignment", "site", "s4", "to", "s1");
        }
    }

    private void addStock() {
        Map<String, Object> settings = add("settings", "kmh", 40, "reliability", pick(0, 0.5, 0.8));
        sometimes(2, settings, "preparation_budget", 25, 60);
        sometimes(2, settings, "response_budget", 5, 15);
        sometimes(2, settings, "max_minutes", 10);
        addRole("warehouse", 0, model.equals("stock-two-echelon") ? 2 : 3);
        addRole("hub", 3, 5);
        addSizes();
        sometimes(
                3,
                add(
                        "items",
                        "id",
                        "water",
                        "size",
                        2,
                        "unit_cost",
                        1,
                        "cost_per_unit_km",
                        0.2,
                        "kg",
                        2,
                        "shortage_cost",
                        12,
                        "holding_cost",
                        0.5),
                "max_average_km",
                6);
        sometimes(
                3,
                add(
                        "items",
                        "id",
                        "food",
                        "unit_cost",
                        pick(0, 3),
                        "cost_per_unit_km",
                        0.1,
                        "importance",
                        2,
                        "shortage_cost",
                        pick(2, 30)),
                "max_stock",
                4);
        add("bands", "up_to_minutes", 6, "weight", 3);
        add("bands", "up_to_minutes", 20, "item", oneIn(2) ? "" : "food");
        for (int scenario = 0; scenario < 3; scenario++) {
            String id = "storm" + scenario;
            add("scenarios", "id", id, "probability", 0.5 - 0.2 * scenario);
            List.of("water", "food", "food")
                    .forEach(item ->
                            add("demand", "scenario", id, "site", anySite(), "item", item, "amount", pick(1, 2.5, 4)));
            add("site_impacts", "scenario", id, "site", anySite(), "usable", pick(0, 0.5), "open_cost", 8);
        }
        if (rows("links") != null) {
            Map<String, Object> link = rows("links").get(1);
            add(
                    "link_impacts",
                    "scenario",
                    "storm1",
                    "from",
                    link.get("from"),
                    "to",
                    link.get("to"),
                    "capacity",
                    2,
                    "closed",
                    oneIn(2));
        }
    }

    private void addRoutes() {
        add("settings", "days", 3, "day_minutes", pick(40, 70), "kmh", 30);
        rows("sites").get(0).put("role", "source");
        add("vehicles", "id", "truck", "capacity", pick(4, 9), "count", pick(1, 2), "cost_per_km", pick(0, 0.5));
        add("items", "id", "tent", "size", 2);
        add("items", "id", "food", "recurring", true);
        add("supply", "item", "tent", "amount", pick(3, 9), "day", pick(1, 2));
        for (int day = 1; day <= 3; day++) {
            add("supply", "item", "food", "amount", pick(2, 8), "day", day);
            add("penalties", "day", day, "cost", pick(5, 20) * day);
            add("demand", "site", "s" + day, "item", "tent", "amount", pick(1, 2));
            add("demand", "site", "s1", "item", "food", "amount", pick(1, 2), "day", day);
            add("demand", "site", "s3", "item", "food", "amount", pick(0, 3), "day", day);
        }
        if (!oneIn(3)) {
            add("routes", "id", "north", "stops", "s1,s2", "minutes", 30, "km", 10);
            add("routes", "id", "south", "stops", "s2,s3", "minutes", 35, "cost", 6);
            if (oneIn(3)) {
                add("pins", "pin", oneIn(2) ? "force" : "forbid", "decision", "move", "route", "south", "day", 2);
            }
        }
    }
}
