package org.reliefplan.constraints.evacuation;

import java.util.Random;
import org.reliefplan.domain.graph.Heap;
import org.reliefplan.domain.numeric.Tolerances;

/** Finds a cheap way on for some people, by looking ahead from the few best legs out of each site. */
final class WayFinder {
    private static final int WAYS_COMPARED = 3;
    private static final int LEGS_QUOTED = 48;

    final boolean[] banned;

    /** By site, after a search: the leg to take, and the type to add to it. */
    final int[] nextLeg;

    final int[] nextType;

    /** The spread of the random factor on prices. */
    double noise;

    private final Grid grid;
    private final Loads loads;
    private final Random random;
    private final double[] known;
    private final int[] knownIn;
    private final Heap[] candidates = {new Heap(), new Heap(), new Heap()};
    private final double[][] quotes = new double[3][];
    private final int[][] quotedTypes = new int[3][];
    private int search;
    private int people;
    private int expected;
    private int quotedType;

    WayFinder(Loads loads, Random random) {
        this.loads = loads;
        this.random = random;
        grid = loads.grid;
        int sites = grid.people.length;
        banned = new boolean[sites];
        nextLeg = new int[sites];
        nextType = new int[sites];
        known = new double[sites];
        knownIn = new int[sites];
        for (int layer = 0; layer < 3; layer++) {
            quotes[layer] = new double[grid.nodes[layer + 1].length];
            quotedTypes[layer] = new int[grid.nodes[layer + 1].length];
        }
    }

    /** The {@code expected} people share the cost of any opening. */
    boolean find(int start, int count, int expectedCount) {
        search++;
        people = count;
        expected = expectedCount;
        return onward(start) < Double.POSITIVE_INFINITY;
    }

    private double onward(int site) {
        if (grid.isLast(site)) {
            return 0;
        }
        if (knownIn[site] == search) {
            return known[site];
        }
        int layer = grid.layerOf[site];
        int[] legs = grid.leaving[site];
        Heap heap = candidates[layer];
        heap.clear();
        double best = Double.POSITIVE_INFINITY;
        int compared = 0;
        for (int next = 0; next < legs.length && compared == 0; ) {
            for (int quoted = 0;
                    next < legs.length && quoted < (layer == Grid.GATHER ? 3 * LEGS_QUOTED : LEGS_QUOTED);
                    next++) {
                quotes[layer][next] = quote(legs[next]);
                if (quotes[layer][next] < Double.POSITIVE_INFINITY) {
                    quotedTypes[layer][next] = quotedType;
                    heap.push(next, quotes[layer][next]);
                    quoted++;
                }
            }
            while (!heap.isEmpty() && compared < WAYS_COMPARED) {
                int place = heap.pop();
                double price = quotes[layer][place] + onward(grid.head[legs[place]]);
                compared += price < Double.POSITIVE_INFINITY ? 1 : 0;
                if (price < best) {
                    best = price;
                    nextLeg[site] = legs[place];
                    nextType[site] = quotedTypes[layer][place];
                }
            }
        }
        knownIn[site] = search;
        known[site] = best;
        return best;
    }

    private double quote(int leg) {
        int head = grid.head[leg];
        int layer = grid.layerOfLeg(leg);
        Stations sites = loads.sites;
        if (banned[head]
                || !grid.loadable[leg]
                || (knownIn[head] == search && known[head] == Double.POSITIVE_INFINITY)
                || !hasRoom(leg, head, layer)) {
            return Double.POSITIVE_INFINITY;
        }
        double money = sites.quote(head, people, expected);
        if (layer == Grid.GATHER && sites.cover[grid.tail[leg]] == 0 && !grid.inReach[leg]) {
            money += grid.openCost[head];
        }
        double price = tripsPrice(leg, layer) + loads.rates.preparation() * money;
        if (layer == Grid.TRANSFER && !sites.isRelaxed() && sites.isUnderfilled(head)) {
            price *= 0.1;
        }
        return noise == 0 ? price : price + Math.abs(price) * noise * random.nextDouble();
    }

    private boolean hasRoom(int leg, int head, int layer) {
        Stations sites = loads.sites;
        return switch (layer) {
            case Grid.TRANSFER ->
                sites.through[head] + people <= grid.room[head]
                        && (sites.isOpen(head) || grid.leastFill[head] <= grid.everyone);
            case Grid.SUPPLY ->
                (sites.isOpen(head) || sites.mayOpenDepot())
                        && sites.shipped[head] + grid.size(loads.load[leg] + people) - grid.size(loads.load[leg])
                                <= grid.room[head] + Tolerances.ROUNDING;
            default -> true;
        };
    }

    private double tripsPrice(int leg, int layer) {
        double missing = loads.needed(leg, people) - loads.offered(leg);
        quotedType = Loads.ANY_TYPE;
        if (missing <= 0) {
            return 0;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int type = 0; type < grid.types; type++) {
            if (!grid.takes(leg, type)) {
                continue;
            }
            double count = Math.ceil(missing / grid.craftRoom[layer][type]);
            double price = count * loads.rates.ofTrip(type, grid.tripCost[leg * grid.types + type]);
            double flowTime = loads.times.of(leg) + count * grid.flowTime[leg * grid.types + type];
            if (price < best && count <= loads.spareTrips(leg, type) && loads.times.allows(leg, flowTime)) {
                price += loads.rates.ofMinute(layer) == 0
                        ? 0
                        : loads.rates.ofMinute(layer) * Math.min(1e100, loads.times.rise(leg, flowTime));
                if (price < best) {
                    best = price;
                    quotedType = type;
                }
            }
        }
        // The rest of a lorry serves those who come after.
        return layer == Grid.SUPPLY && quotedType >= 0 && expected > people
                ? best
                        * Math.min(
                                1,
                                Math.max(
                                        (double) people / expected,
                                        3 * grid.kg(people) / grid.craftRoom[layer][quotedType]))
                : best;
    }
}
