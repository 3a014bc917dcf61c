package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Access;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Points;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.graph.Sorting;

/** An instance as the search reads it. Its stores keep count, so each search has its own. */
final class Territory {
    private static final int NEIGHBOURS = 80;
    private static final int NEAR_STORES = 3;

    final Operation operation;
    final Order[] orders;
    final double[] deliverable;
    final int[] pointOf;
    final int[][] ordersAt;
    final List<Squad> squads = new ArrayList<>();

    /** By truck; null for one that cannot take part. */
    final @Nullable Squad[] squadOf;

    final List<Stockroom> stores = new ArrayList<>();

    /** By hub. */
    final Task[] loads;

    final boolean hasOpeningHours;
    final boolean minutesMatter;
    final double drivingRate;

    /** The last minute at which a need arises or goods come. */
    final double lastNews;

    /** By order, the price of the cheapest round to it from a base; infinite if no vehicle can serve it. */
    final double[] roundPrice;

    /** Scratch space for duties, by hub. */
    final int[] hubMarks;

    final int[] hubPlaces;
    private int mark;
    private final int[][] neighbours;
    private final int[][] nearStores;

    Territory(Operation operation) {
        this.operation = operation;
        Points points = operation.points();
        orders = operation.orders().toArray(Order[]::new);
        deliverable = Stream.of(orders).mapToDouble(operation::deliverable).toArray();
        pointOf = Stream.of(orders).mapToInt(order -> points.of(order.site())).toArray();
        Map<Integer, List<Integer>> byPoint =
                IntStream.range(0, orders.length).boxed().collect(Collectors.groupingBy(order -> pointOf[order]));
        ordersAt = IntStream.range(0, points.count())
                .mapToObj(point -> byPoint.getOrDefault(point, List.of()).stream()
                        .mapToInt(order -> order)
                        .toArray())
                .toArray(int[][]::new);
        loads = IntStream.range(0, points.hubs())
                .mapToObj(hub -> new Task(Task.Kind.LOAD, hub, operation.hours(points.site(hub))))
                .toArray(Task[]::new);
        hubMarks = new int[loads.length];
        hubPlaces = new int[loads.length];
        hasOpeningHours = IntStream.range(0, points.count())
                .anyMatch(point -> !operation.hours(points.site(point)).isAlwaysOpen());
        minutesMatter = Stream.of(orders).anyMatch(order -> Double.isFinite(order.until()))
                || operation.ambition(Aspect.TIME).counts()
                || operation.ambition(Aspect.WAITING).counts()
                || operation.pins().hasMoves();
        drivingRate = Tariff.drivingRate(operation);
        lastNews = DoubleStream.concat(
                        Stream.of(orders).mapToDouble(order -> Math.max(order.minute(), order.ready())),
                        operation.batches().stream().mapToDouble(Batch::minute))
                .max()
                .orElse(0);
        squadOf = new Squad[operation.trucks().size()];
        formSquads();
        roundPrice = IntStream.range(0, orders.length)
                .mapToDouble(this::cheapestRound)
                .toArray();
        neighbours = new int[points.count()][];
        nearStores = new int[orders.length][];
    }

    private void formSquads() {
        Map<List<Integer>, Stockroom> atSites = new LinkedHashMap<>();
        operation.batches().stream()
                .collect(Collectors.groupingBy(
                        batch -> List.of(batch.site(), batch.item()), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, batches) -> atSites.put(
                        key,
                        store(
                                operation.points().of(key.get(0)),
                                batches.stream().mapToDouble(Batch::minute).toArray(),
                                batches.stream().mapToDouble(Batch::amount).toArray())));
        Access.Atlas atlas = new Access.Atlas();
        for (List<Truck> group : operation.groups()) {
            Truck model = group.get(0);
            Access access = new Access(operation, model, atlas);
            Stockroom[][] own = new Stockroom[operation.items().size()][];
            Arrays.setAll(own, item -> Stream.concat(
                            Stream.ofNullable(model.outset().cargo().get(item))
                                    .map(amount -> store(
                                            Stockroom.ON_BOARD,
                                            new double[] {model.outset().minute()},
                                            new double[] {
                                                operation.items().get(item).rounded(amount)
                                            })),
                            access.stores(item).stream()
                                    .map(site -> atSites.computeIfAbsent(
                                            List.of(site, item),
                                            key -> store(operation.points().of(site), new double[] {0}, new double[] {
                                                Double.POSITIVE_INFINITY
                                            }))))
                    .toArray(Stockroom[]::new));
            Squad squad = new Squad(this, group, own, access);
            squads.add(squad);
            group.forEach(truck -> squadOf[truck.index()] = squad);
        }
    }

    private Stockroom store(int point, double[] minutes, double[] amounts) {
        Stockroom store = new Stockroom(point, minutes, amounts);
        stores.add(store);
        return store;
    }

    private double cheapestRound(int order) {
        double least = Double.POSITIVE_INFINITY;
        for (Squad squad : squads) {
            if (squad.serves[order] && deliverable[order] > 0) {
                double price = 2 * squad.price(squad.start.point, pointOf[order]);
                least = Math.min(least, Double.isFinite(price) ? price : 0);
            }
        }
        return least;
    }

    /** A value that {@link #hubMarks} does not hold yet. */
    int nextMark() {
        if (mark == Integer.MAX_VALUE) {
            Arrays.fill(hubMarks, 0);
            mark = 0;
        }
        return ++mark;
    }

    /** The places, among a squad's stores of the item, of the few that lie nearest to an order; all of them if they are few. */
    int[] nearStores(Squad squad, int order) {
        Stockroom[] all = squad.stores[orders[order].item()];
        int[] known = nearStores[order];
        if (!squad.hasEveryStore || all.length <= NEAR_STORES) {
            return squad.allStores[orders[order].item()];
        }
        if (known == null) {
            known = Arrays.copyOf(
                    Sorting.ascending(all.length, store -> squad.travel.km(all[store].point, pointOf[order])),
                    NEAR_STORES);
            nearStores[order] = known;
        }
        return known;
    }

    boolean isServable(int order) {
        return roundPrice[order] < Double.POSITIVE_INFINITY;
    }

    /** The nearest points, with the point itself among the first. */
    int[] neighbours(int point) {
        int[] known = neighbours[point];
        if (known == null) {
            known = new int[] {point};
            for (Squad squad : squads) {
                if (known.length < Math.min(NEIGHBOURS, neighbours.length)) {
                    int[] found = squad.travel.nearest(point, NEIGHBOURS);
                    known = found.length > known.length ? found : known;
                }
            }
            neighbours[point] = known;
        }
        return known;
    }
}
