package org.reliefplan.constraints.stock;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/** One scenario of {@code stock-two-echelon}: each hub's warehouse and each need's hub. The amounts follow greedily. */
final class Echelon {
    static final int NONE = -1;

    final Scenario scenario;

    /** By hub, whether or not it is in use. */
    final int[] feed;

    /** By need, the dearest to lack for its size first. */
    final int[] hubOf;

    final int[][] hubsOfNeed;
    final int[][] needsOfHub;
    final int[][] warehousesOfHub;
    final double[] amounts;

    private final int items;
    private final int[] item;
    private final double[] demand;
    private final double[] size;
    private final double[] capacity;
    private final double[] openCost;
    private final double[] room;
    private final boolean[] forced;
    private final double idleCost;

    /** For one unit: by need and hub, the shortage saved less the way; by hub, warehouse and item, the way. */
    private final double[][] gain;

    private final double[][] haul;
    private final List<Scenario.Need> needs;

    Echelon(Region region, Scenario scenario, Predicate<Facility> admitted) {
        this.scenario = scenario;
        items = region.items().size();
        List<Facility> hubs = scenario.hubs().list();
        needs = scenario.needs().stream()
                .sorted(Comparator.comparingDouble(need ->
                        -region.item(need.item(), StockTables.SHORTAGE_COST) / region.item(need.item(), Catalog.SIZE)))
                .toList();
        item = needs.stream().mapToInt(Scenario.Need::item).toArray();
        demand = needs.stream().mapToDouble(Scenario.Need::amount).toArray();
        size = needs.stream()
                .mapToDouble(need -> region.item(need.item(), Catalog.SIZE))
                .toArray();
        capacity = hubs.stream().mapToDouble(Facility::largest).toArray();
        openCost = hubs.stream()
                .mapToDouble(hub -> hub.forced() ? 0 : hub.sizes().get(0).openCost())
                .toArray();
        forced = new boolean[hubs.size()];
        IntStream.range(0, forced.length)
                .forEach(hub -> forced[hub] = hubs.get(hub).forced());
        idleCost = needs.stream()
                        .mapToDouble(need -> need.amount() * region.item(need.item(), StockTables.SHORTAGE_COST))
                        .sum()
                + hubs.stream()
                        .filter(Facility::forced)
                        .mapToDouble(hub -> hub.sizes().get(0).openCost())
                        .sum();
        gain = needs.stream()
                .map(need -> hubs.stream()
                        .mapToDouble(hub -> admitted.test(hub)
                                        && hub.largest() > 0
                                        && region.pins().allowsAssignment(need.site(), hub.site(), scenario.id())
                                ? region.item(need.item(), StockTables.SHORTAGE_COST)
                                        - scenario.routes().cost(need.item(), hub.site(), need.site())
                                : 0)
                        .toArray())
                .toArray(double[][]::new);
        haul = hubs.stream()
                .map(hub -> IntStream.range(
                                0, admitted.test(hub) ? region.warehouses().count() * items : 0)
                        .mapToDouble(slot -> {
                            int from = region.warehouses().get(slot / items).site();
                            return region.mayFeed(scenario, from, hub.site())
                                            && region.pins().allowsAssignment(hub.site(), from, scenario.id())
                                    ? scenario.routes().cost(slot % items, from, hub.site())
                                    : Double.POSITIVE_INFINITY;
                        })
                        .toArray())
                .toArray(double[][]::new);
        warehousesOfHub = Stream.of(haul)
                .map(row -> IntStream.of(Sorting.ascending(row.length / items, place -> row[place * items]))
                        .filter(place -> Double.isFinite(row[place * items]))
                        .toArray())
                .toArray(int[][]::new);
        hubsOfNeed = Stream.of(gain)
                .map(row -> IntStream.of(Sorting.ascending(row.length, hub -> -row[hub]))
                        .filter(hub -> row[hub] > 0 && warehousesOfHub[hub].length > 0)
                        .toArray())
                .toArray(int[][]::new);
        needsOfHub = IntStream.range(0, hubs.size())
                .mapToObj(hub -> IntStream.of(Sorting.ascending(
                                item.length,
                                need -> gain[need][hubsOfNeed[need].length == 0 ? hub : hubsOfNeed[need][0]]
                                        - gain[need][hub]))
                        .filter(need -> gain[need][hub] > 0)
                        .toArray())
                .toArray(int[][]::new);
        feed = new int[hubs.size()];
        hubOf = new int[item.length];
        amounts = new double[item.length];
        room = new double[hubs.size()];
        Arrays.fill(hubOf, NONE);
    }

    /** The expected cost. It takes what it ships out of {@code stock}, which is by warehouse and item. */
    double cost(double[] stock) {
        Arrays.fill(room, -1);
        double cost = idleCost;
        for (int need = 0; need < hubOf.length; need++) {
            int hub = hubOf[need];
            double amount = 0;
            if (hub != NONE && gain[need][hub] > 0) {
                int slot = feed[hub] * items + item[need];
                double saving = gain[need][hub] - haul[hub][slot];
                if (saving > 0 && stock[slot] > Tolerances.EQUALITY) {
                    if (room[hub] < 0) {
                        room[hub] = capacity[hub];
                        cost += openCost[hub];
                    }
                    amount = demand[need] < stock[slot] ? demand[need] : stock[slot];
                    amount = amount * size[need] > room[hub] ? room[hub] / size[need] : amount;
                    room[hub] = room[hub] > amount * size[need] ? room[hub] - amount * size[need] : 0;
                    stock[slot] -= amount;
                    cost -= amount * saving;
                }
            }
            amounts[need] = amount;
        }
        return scenario.probability() * cost;
    }

    /** The openings and shipments of the last {@link #cost}. */
    void list(Facilities warehouses, List<Opening> openings, List<Flow> flows) {
        IntStream.range(0, feed.length)
                .filter(hub -> room[hub] >= 0 || forced[hub])
                .forEach(
                        hub -> openings.add(new Opening(scenario.hubs().get(hub).site(), 0, scenario.index())));
        for (int need = 0; need < hubOf.length; need++) {
            if (amounts[need] > 0) {
                int hub = scenario.hubs().get(hubOf[need]).site();
                flows.add(new Flow(
                        scenario.index(), warehouses.get(feed[hubOf[need]]).site(), hub, item[need], 0, amounts[need]));
                flows.add(new Flow(scenario.index(), hub, needs.get(need).site(), item[need], 0, amounts[need]));
            }
        }
    }

    void take(Facilities warehouses, List<Flow> flows) {
        Arrays.fill(hubOf, NONE);
        for (Flow flow : flows) {
            if (warehouses.has(flow.from())) {
                feed[scenario.hubs().placeOfSite()[flow.to()]] = warehouses.placeOfSite()[flow.from()];
            } else {
                IntStream.range(0, hubOf.length)
                        .filter(need -> needs.get(need).site() == flow.to() && item[need] == flow.item())
                        .forEach(need -> hubOf[need] = scenario.hubs().placeOfSite()[flow.from()]);
            }
        }
    }

    /** Gives the hub the nearest open warehouse, passing each over with the given chance. */
    void refeed(int hub, int[] sizes, double chance, Journal journal, Random random) {
        for (int place : warehousesOfHub[hub]) {
            if (sizes[place] != Openings.CLOSED) {
                journal.set(feed, hub, place);
                if (random.nextDouble() >= chance) {
                    return;
                }
            }
        }
    }

    private boolean isInUse(int hub) {
        for (int each : hubOf) {
            if (each == hub) {
                return true;
            }
        }
        return false;
    }

    private int someHub(int need, boolean inUse, Random random) {
        int[] hubs = hubsOfNeed[need];
        int hub = hubs[random.nextInt(1 + random.nextInt(hubs.length))];
        for (int attempt = 0; inUse && attempt < 6 && !isInUse(hub); attempt++) {
            hub = hubs[random.nextInt(1 + random.nextInt(hubs.length))];
        }
        return hub;
    }

    /** Moves or swaps a need, changes a hub's warehouse, or opens, closes or moves a hub. */
    void change(int[] sizes, Journal journal, Random random) {
        int need = random.nextInt(hubOf.length);
        if (hubsOfNeed[need].length == 0) {
            return;
        }
        int from = hubOf[need];
        int kind = random.nextInt(20);
        int to = someHub(need, kind < 12, random);
        boolean opens = !isInUse(to);
        if (opens || kind == 0 || kind == 1) {
            refeed(to, sizes, 0.3, journal, random);
        }
        if (kind >= 2 && kind < 7) {
            journal.set(hubOf, need, to);
        } else if (kind >= 7 && kind < 14) {
            int other = random.nextInt(hubOf.length);
            journal.set(hubOf, need, hubOf[other]);
            journal.set(hubOf, other, from);
        } else if (kind >= 14 && kind < 18) {
            for (int other = 0; other < hubOf.length; other++) {
                if (hubOf[other] == from && hubsOfNeed[other].length > 0) {
                    journal.set(
                            hubOf,
                            other,
                            kind < 16
                                    ? to
                                    : kind == 16 || random.nextBoolean() ? hubOf[random.nextInt(hubOf.length)] : NONE);
                }
            }
        } else if (kind >= 18) {
            journal.set(hubOf, need, to);
            for (int count = random.nextInt(4); count > 0; count--) {
                int other = needsOfHub[to][random.nextInt(1 + random.nextInt(needsOfHub[to].length))];
                journal.set(hubOf, other, to);
            }
        }
    }
}
