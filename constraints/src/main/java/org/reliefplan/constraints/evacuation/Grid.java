package org.reliefplan.constraints.evacuation;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.evacuation.Craft;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Priorities;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Stage;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The legs as one network of people: area, meeting point, shelter, depot. A load on a leg from a shelter to a depot
 * stands for the people whose kits that depot sends.
 */
final class Grid {
    static final int GATHER = 0;
    static final int TRANSFER = 1;
    static final int SUPPLY = 2;

    private static final int TABULATED_PEOPLE = 20_000;

    final Town town;
    final Priorities goals;
    final int types;
    final int everyone;

    /** By layer: areas, meeting points, shelters and, if there are kits, depots. */
    final int[][] nodes;

    /** By site. The room of a shelter is in people, and that of a depot in size. */
    final int[] layerOf;

    final int[] people;
    final double[] room;
    final double[] leastFill;
    final double[] openCost;

    /** By site: its legs, nearest first; and for a meeting point the areas in reach. */
    final int[][] leaving;

    final int[][] entering;
    final int[][] covered;

    /** By leg. */
    final int[] tail;

    final int[] head;
    final boolean[] loadable;
    final boolean[] inReach;

    /** By leg and type; infinite where the type may not go. */
    final double[] flowTime;

    final double[] tripCost;
    final int[] leastTrips;

    /** By layer and type. */
    final double[][] craftRoom;

    final double[] fleet;
    final double mostPerLeg;

    /** The item that fills a depot's quota at the least cost. */
    final int filler;

    private final int[] placeInLayer;
    private final int[][] legAt;
    private final double[] kgFor;
    private final double[] sizeFor;
    private final double[] costFor;

    Grid(EvacuationProblem problem) {
        town = problem.town();
        goals = problem.goals();
        types = town.crafts().size();
        everyone = (int) town.everyone();
        int sites = town.network().size();
        nodes = Stream.of(Role.AREA, Role.MEETING, Role.SHELTER, Role.DEPOT)
                .map(town::sites)
                .toArray(int[][]::new);
        layerOf = new int[sites];
        placeInLayer = new int[sites];
        for (int layer = 0; layer < nodes.length; layer++) {
            for (int place = 0; place < nodes[layer].length; place++) {
                layerOf[nodes[layer][place]] = layer;
                placeInLayer[nodes[layer][place]] = place;
            }
        }
        people = IntStream.range(0, sites).map(town::people).toArray();
        room = IntStream.range(0, sites)
                .mapToDouble(site -> town.role(site) == Role.SHELTER
                        ? Math.min(everyone, Math.floor(town.capacity(site)))
                        : town.capacity(site))
                .toArray();
        leastFill = IntStream.range(0, sites)
                .mapToDouble(site -> town.role(site) == Role.SHELTER
                        ? Tolerances.roundUp(town.leastFill(site))
                        : town.leastFill(site))
                .toArray();
        openCost = IntStream.range(0, sites).mapToDouble(town::openCost).toArray();
        fleet = town.crafts().stream().mapToDouble(Craft::count).toArray();
        mostPerLeg = town.setting(EvacuationTables.MAX_VEHICLES_PER_LEG);
        craftRoom = Stream.of(Stage.values())
                .map(stage -> town.crafts().stream()
                        .mapToDouble(craft -> craft.room(stage))
                        .toArray())
                .toArray(double[][]::new);
        filler = IntStream.range(0, town.kits().size())
                .boxed()
                .min(Comparator.comparingDouble(item -> (town.kits().get(item).unitCost()
                                + 1e-6 * town.kits().get(item).kg())
                        / town.kits().get(item).size()))
                .orElse(-1);
        kgFor = tabulated(Kit::kg);
        sizeFor = tabulated(Kit::size);
        costFor = tabulated(Kit::unitCost);

        int legs = IntStream.range(0, 3)
                .map(layer -> nodes[layer].length * nodes[layer + 1].length)
                .sum();
        tail = new int[legs];
        head = new int[legs];
        loadable = new boolean[legs];
        inReach = new boolean[legs];
        flowTime = new double[legs * types];
        tripCost = new double[legs * types];
        leastTrips = new int[legs * types];
        legAt = new int[sites][0];
        double[] nearness = new double[legs];
        int leg = 0;
        for (int layer = 0; layer < 3; layer++) {
            for (int from : nodes[layer]) {
                legAt[from] =
                        IntStream.range(leg, leg + nodes[layer + 1].length).toArray();
                for (int to : nodes[layer + 1]) {
                    nearness[leg] = describe(leg, from, to);
                    leg++;
                }
            }
        }
        leaving = new int[sites][0];
        entering = new int[sites][0];
        covered = new int[sites][0];
        for (int layer = 0; layer < 3; layer++) {
            int[] tails = nodes[layer];
            IntStream.of(tails).forEach(from -> leaving[from] = nearestFirst(IntStream.of(legAt[from]), nearness));
            for (int to : nodes[layer + 1]) {
                entering[to] = nearestFirst(IntStream.of(tails).map(from -> leg(from, to)), nearness);
                covered[to] = IntStream.of(tails)
                        .filter(from -> inReach[leg(from, to)])
                        .toArray();
            }
        }
    }

    /** Returns how near the ends are: by the slowest type, since aircraft make all legs look alike. */
    private double describe(int leg, int from, int to) {
        tail[leg] = from;
        head[leg] = to;
        int start = layerOf[from] == SUPPLY ? to : from;
        int end = layerOf[from] == SUPPLY ? from : to;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int type = 0; type < types; type++) {
            double minutes = town.allowedMinutes(type, start, end);
            flowTime[leg * types + type] = town.crowding() * minutes;
            tripCost[leg * types + type] = town.crafts().get(type).tripCost(minutes);
            leastTrips[leg * types + type] =
                    town.pins().isEmpty() || Double.isInfinite(minutes) ? 0 : town.leastTrips(type, start, end);
            if (Double.isFinite(minutes)) {
                cheapest = Math.min(
                        cheapest, (tripCost[leg * types + type] + 1e-3 * minutes) / craftRoom[layerOf[from]][type]);
            }
        }
        loadable[leg] = Double.isFinite(cheapest) && town.allowsLoad(start, end);
        inReach[leg] = layerOf[from] == GATHER
                && town.isInReach(from, to)
                && !town.pins().forbidsOpen(to);
        return cheapest;
    }

    private static int[] nearestFirst(IntStream legs, double[] nearness) {
        return legs.filter(leg -> Double.isFinite(nearness[leg]))
                .mapToLong(leg -> ((long) Float.floatToIntBits((float) nearness[leg]) << 32) + leg)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private double[] tabulated(ToDoubleFunction<Kit> ofUnit) {
        return IntStream.rangeClosed(0, Math.min(everyone, TABULATED_PEOPLE))
                .mapToDouble(count -> overKits(count, ofUnit))
                .toArray();
    }

    private double overKits(int count, ToDoubleFunction<Kit> ofUnit) {
        double sum = 0;
        for (Kit kit : town.kits()) {
            sum += kit.unitsFor(count) * ofUnit.applyAsDouble(kit);
        }
        return sum;
    }

    /** Of the kits for so many people. */
    double kg(int count) {
        return count < kgFor.length ? kgFor[count] : overKits(count, Kit::kg);
    }

    double size(int count) {
        return count < sizeFor.length ? sizeFor[count] : overKits(count, Kit::size);
    }

    double kitCost(int count) {
        return count < costFor.length ? costFor[count] : overKits(count, Kit::unitCost);
    }

    int leg(int from, int to) {
        return legAt[from][placeInLayer[to]];
    }

    int layerOfLeg(int leg) {
        return layerOf[tail[leg]];
    }

    /** Whether a way ends here. */
    boolean isLast(int site) {
        return layerOf[site] == (filler < 0 ? 2 : 3);
    }

    boolean takes(int leg, int type) {
        return flowTime[leg * types + type] < Double.POSITIVE_INFINITY;
    }
}
