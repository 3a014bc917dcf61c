package org.reliefplan.exact.delivery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Points;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.TruckType;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.programs.delivery.Workload;

/**
 * The sites in need as nodes, with all hubs as one more, and how often the legs of a plan must cross the rim of any set of
 * them. It holds for the plans with at most a given shortfall.
 */
final class Catchments {
    /** By node. The node of the hubs comes after the last of these. */
    final int[] points;

    final double[] size;
    final double[] kg;
    final double[] need;

    /** By node, the most legs that meet there; infinite if deliveries may be split. */
    final double[] mostLegs;

    /** The vehicles that may end anywhere. */
    final int openEnds;

    private final Operation operation;
    private final List<TruckType> types;

    /** By place in {@link #types}, the nodes at which it can drop. */
    private final List<BitSet> served;

    private final double mostSize;
    private final double mostKg;

    /** The shortfall that is not bound to arise, and the size and weight that it could stand for. */
    private final double spare;

    private final double spareSize;
    private final double spareKg;

    Catchments(Operation operation, List<Workload> groups, double shortfall) {
        this.operation = operation;
        Points all = operation.points();
        List<Order> servable = groups.stream()
                .flatMap(group -> group.orders().stream())
                .distinct()
                .toList();
        points = servable.stream()
                .mapToInt(order -> all.of(order.site()))
                .filter(point -> point >= all.hubs())
                .distinct()
                .sorted()
                .toArray();
        size = new double[points.length];
        kg = new double[points.length];
        need = new double[points.length];
        mostLegs = new double[points.length];
        double possible = 0;
        double sizeRate = 0;
        double kgRate = 0;
        for (Order order : servable) {
            Goods goods = operation.goodsOf(order);
            double amount = operation.deliverable(order);
            int node = Arrays.binarySearch(points, all.of(order.site()));
            possible += order.urgency() * amount;
            if (node >= 0) {
                mostLegs[node] += operation.splits() ? Double.POSITIVE_INFINITY : 2;
            }
            if (node >= 0 && order.urgency() > 0) {
                size[node] += amount * goods.size();
                kg[node] += amount * goods.kg();
                need[node] += amount * order.urgency();
                sizeRate = Math.max(sizeRate, goods.size() / order.urgency());
                kgRate = Math.max(kgRate, goods.kg() / order.urgency());
            }
        }
        spare = Math.max(0, shortfall - (operation.allNeed() - possible)) + 2 * Levels.slack(shortfall);
        spareSize = spare * sizeRate;
        spareKg = spare * kgRate;
        types = groups.stream().map(Workload::type).distinct().toList();
        served = types.stream()
                .map(type -> groups.stream()
                        .filter(group -> group.type().equals(type))
                        .flatMap(group -> group.orders().stream())
                        .mapToInt(order -> Arrays.binarySearch(points, all.of(order.site())))
                        .filter(node -> node >= 0)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        mostSize = groups.stream().mapToDouble(group -> group.hold(false)).max().orElse(0);
        mostKg = groups.stream().mapToDouble(group -> group.hold(true)).max().orElse(0);
        openEnds = groups.stream()
                .filter(group -> !group.type().returns())
                .mapToInt(group -> group.trucks().size())
                .sum();
    }

    int nodes() {
        return points.length;
    }

    /** The full loads that a set with these sums takes. */
    double loads(double allSize, double allKg) {
        return Math.max((allSize - spareSize) / mostSize, mostKg > 0 ? (allKg - spareKg) / mostKg : 0);
    }

    double crossings(double allSize, double allKg, double allNeed) {
        return 2
                * Math.max(
                        allNeed > spare ? 1 : 0,
                        Math.ceil(loads(allSize, allKg) * (1 - 2 * Tolerances.EQUALITY) - Tolerances.EQUALITY));
    }

    double crossings(BitSet set) {
        Function<double[], Double> sum =
                each -> set.stream().mapToDouble(node -> each[node]).sum();
        return crossings(sum.apply(size), sum.apply(kg), sum.apply(need));
    }

    /** The least that any vehicle pays between two nodes, in either direction. */
    double cost(int node, int other) {
        double least = Double.POSITIVE_INFINITY;
        int from = points[node];
        boolean toHubs = other == points.length;
        for (int to = toHubs ? 0 : points[other];
                to < (toHubs ? operation.points().hubs() : points[other] + 1);
                to++) {
            for (int each = 0; each < types.size(); each++) {
                if (!served.get(each).get(node) || !(toHubs || served.get(each).get(other))) {
                    continue;
                }
                TruckType type = types.get(each);
                Travel travel = type.travel();
                least = Math.min(least, type.costOf(travel.km(from, to), travel.minutes(from, to)));
                least = travel.isSymmetric()
                        ? least
                        : Math.min(least, type.costOf(travel.km(to, from), travel.minutes(to, from)));
            }
        }
        return least;
    }
}
