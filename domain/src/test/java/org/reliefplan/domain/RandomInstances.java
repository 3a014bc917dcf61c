package org.reliefplan.domain;

import static org.reliefplan.domain.table.Dataset.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.delivery.RandomOperations;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.evacuation.RandomTowns;
import org.reliefplan.domain.location.RandomSitings;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.supplychain.RandomChains;
import org.reliefplan.domain.table.Dataset;

/** Tiny seeded instances that between them use every column, and the awkward values too. */
public class RandomInstances {
    protected final Random random;
    protected final int sites;
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    protected RandomInstances(long seed, int leastSites) {
        random = new Random(seed * 7919 + 13);
        sites = leastSites + random.nextInt(3);
        IntStream.range(0, sites).forEach(site -> add("sites", "id", "s" + site));
    }

    protected Map<String, Object> add(String table, Object... cells) {
        Map<String, Object> row = row(cells);
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
        return row;
    }

    protected double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    protected List<Map<String, Object>> rows(String table) {
        return tables.get(table);
    }

    protected String anySite() {
        return "s" + random.nextInt(sites);
    }

    /** Fills a cell in one of so many cases. */
    protected void sometimes(int chances, Map<String, Object> row, String column, double... values) {
        if (oneIn(chances)) {
            row.put(column, pick(values));
        }
    }

    protected boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    protected List<Map<String, Object>> addLinks(int extra) {
        List<Map<String, Object>> links = new ArrayList<>();
        for (int i = 1; i < sites + extra; i++) {
            int to = i < sites ? i : random.nextInt(sites);
            int from = i < sites ? random.nextInt(i) : (to + 1 + random.nextInt(sites - 1)) % sites;
            links.add(add(
                    "links",
                    "from",
                    "s" + from,
                    "to",
                    "s" + to,
                    "km",
                    pick(1, 2.5, 4, 7, 9, 0),
                    "kmh",
                    pick(30, 60),
                    "one_way",
                    oneIn(6),
                    "closed",
                    oneIn(20),
                    "reliability",
                    pick(0.5, 0.75, 0.9, 0.95, 1, 0),
                    "ransack",
                    pick(0, 0.1, 0.2, 0.3, 0.5, 1)));
        }
        return links;
    }

    protected Dataset named(String model, long seed) {
        return new Dataset("random", model, model + "-" + seed, "Made up.", tables);
    }

    public static List<Dataset> ofEveryModel(long seed) {
        return Stream.concat(
                        Stream.of(
                                transport(DistributionModel.NAME, seed),
                                transport(ConvoyModel.NAME, seed),
                                recovery(seed),
                                RandomChains.of(seed),
                                RandomTowns.of(seed),
                                RandomOperations.of(seed)),
                        RandomSitings.MODELS.stream().map(model -> RandomSitings.of(model, seed)))
                .toList();
    }

    /** For {@code distribution} or {@code convoy}. */
    public static Dataset transport(String model, long seed) {
        RandomInstances made = new RandomInstances(seed, 3);
        made.addTransport(model.equals(ConvoyModel.NAME));
        return made.named(model, seed);
    }

    private void addTransport(boolean convoy) {
        String last = "s" + (sites - 1);
        Map<String, Object> settings = add(
                "settings",
                "period_minutes",
                5,
                "periods",
                3 + random.nextInt(4),
                "max_convoy",
                pick(2, 3, 10),
                "priority_site",
                last);
        if (oneIn(3)) {
            settings.put("budget", pick(20, 45, 80));
        }
        if (oneIn(3)) {
            settings.put("quantity", pick(2, 4.5, 20));
        }
        addLinks(random.nextInt(3)).forEach(link -> link.put("closed_to", oneIn(4) ? List.of("truck") : List.of()));
        double price = oneIn(8) ? 0 : 1;
        add(
                "vehicles",
                "id",
                "truck",
                "capacity",
                3,
                "kmh",
                40,
                "cost_per_km",
                1.5 * price,
                "cost_per_unit_km",
                0.2 * price);
        add(
                "vehicles",
                "id",
                "jeep",
                "capacity",
                pick(1, 1.5),
                "cost_per_km",
                price,
                "cost_per_unit_km",
                pick(0, 0.5) * price);
        add("fleet", "site", "s0", "vehicle", "truck", "count", 1);
        add("fleet", "site", "s" + random.nextInt(sites), "vehicle", "jeep", "count", 1 + random.nextInt(2));
        add("supply", "site", "s0", "amount", pick(3, 5, 8));
        add("supply", "site", "s" + random.nextInt(sites), "amount", pick(0, 1, 2));
        add("demand", "site", last, "amount", pick(2, 3, 4.5));
        add("demand", "site", "s" + (1 + random.nextInt(sites - 1)), "amount", pick(1, 2, 3));
        goal("cost", pick(0, 15, 60));
        goal("time", pick(0, 10, 12, 30));
        goal("equity", pick(0, 0.3, 0.6));
        if (convoy) {
            goal("priority", pick(0.5, 1));
            goal("worst_reliability", pick(0.75, 1));
            goal("reliability", pick(0.5, 1));
            goal("worst_ransack", pick(0.02, 0.2));
            goal("security", pick(0.6, 1));
        } else {
            goal("lateness", pick(7, 15));
        }
    }

    public static Dataset recovery(long seed) {
        RandomInstances made = new RandomInstances(seed, 5);
        made.addRecovery();
        return made.named(RecoveryModel.NAME, seed);
    }

    private void addRecovery() {
        add(
                "settings",
                "repair_budget",
                pick(0, 1, 2, 3, 6),
                "damaged_at_or_below",
                pick(0, 0.5, 0.9),
                "proportional_supply",
                oneIn(2));
        addLinks(2 + random.nextInt(3)).forEach(link -> link.put("repair_cost", pick(0, 1, 1, 1.5, 2, 3)));
        add("supply", "site", "s0", "amount", pick(1, 3));
        add("supply", "site", "s" + random.nextInt(sites), "amount", pick(0, 1, 2));
        IntStream.range(0, 3)
                .forEach(i -> add(
                        "demand",
                        "site",
                        "s" + (sites - 1 - random.nextInt(sites - i)),
                        "amount",
                        pick(1, 2, 4.5, 10)));
        add("goals", "goal", "time", "weight", pick(0, 1, 2), "ideal", pick(0, 5, 25), "worst", 25);
        add("goals", "goal", "worst_ransack", "weight", pick(0, 1), "ideal", pick(0, 0.1, 0.5), "worst", 0.5);
        add("goals", "goal", "security", "weight", pick(0, 1), "ideal", pick(1, 0.8), "worst", 0.1);
        add("goals", "goal", "worst_reliability", "weight", pick(0, 1), "ideal", pick(1, 0.9, 0.75), "worst", 0.75);
        add("goals", "goal", "reliability", "weight", pick(0, 1), "ideal", 1, "worst", pick(0, 0.3));
    }

    private void goal(String goal, double target) {
        if (!oneIn(3)) {
            add("goals", "goal", goal, "target", target, "weight", goal.equals("lateness") ? 0.01 : pick(0.5, 1, 2));
        }
    }
}
