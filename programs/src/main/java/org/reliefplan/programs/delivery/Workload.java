package org.reliefplan.programs.delivery;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.delivery.Access;
import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Shift;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** What any plan must spend of a vehicle for each unit that it drops, and the most that the vehicle has to spend. */
public final class Workload {
    final Operation operation;
    final Truck truck;
    final TruckType type;
    final Access access;

    /** Those that it could serve if it had no other work. */
    final List<Order> orders;

    /** The sites at which it can load anything for them. */
    final List<Integer> stores;

    private final Access.Atlas atlas;
    private final double[] roundCost;
    private final double[] roundMinutes;

    private Workload(Operation operation, Truck truck, Access.Atlas atlas) {
        this.operation = operation;
        this.truck = truck;
        this.atlas = atlas;
        type = truck.type();
        access = new Access(operation, truck, atlas);
        orders = operation.orders().stream()
                .filter(order -> operation.deliverable(order) > 0 && access.obstacle(order) == Access.Obstacle.NONE)
                .toList();
        stores = IntStream.range(0, operation.items().size())
                .boxed()
                .flatMap(item -> access.stores(item).stream())
                .distinct()
                .sorted()
                .toList();
        roundCost = rounds(type.perKm(), type.perMinute());
        roundMinutes = rounds(0, 1);
    }

    /** One for each group of like vehicles that can serve anything. */
    public static List<Workload> ofGroups(Operation operation) {
        Access.Atlas atlas = new Access.Atlas();
        return operation.groups().stream()
                .map(group -> new Workload(operation, group.get(0), atlas))
                .filter(group -> !group.orders.isEmpty())
                .toList();
    }

    public List<Order> orders() {
        return orders;
    }

    public TruckType type() {
        return type;
    }

    public List<Truck> trucks() {
        return operation.trucks().stream()
                .filter(other -> other.group() == truck.group())
                .toList();
    }

    /** By point, the least price of the stretch between two hubs on which it lies. Such a stretch drops at most one load. */
    private double[] rounds(double perKm, double perMinute) {
        List<Integer> hubs =
                IntStream.range(0, operation.points().hubs()).boxed().toList();
        double[] there = atlas.least(type.travel(), hubs, false, perKm, perMinute);
        double[] back =
                type.returns() ? atlas.least(type.travel(), hubs, true, perKm, perMinute) : new double[there.length];
        return IntStream.range(0, there.length)
                .mapToDouble(point -> there[point] + back[point])
                .toArray();
    }

    /** The least price of getting from each point to this site. */
    double[] leastTo(int site, double perKm, double perMinute) {
        return atlas.least(type.travel(), List.of(operation.points().of(site)), true, perKm, perMinute);
    }

    double cargo(ToDoubleFunction<Goods> perUnit) {
        return truck.outset().cargo().entrySet().stream()
                .mapToDouble(each -> each.getValue()
                        * perUnit.applyAsDouble(operation.items().get(each.getKey())))
                .sum();
    }

    /** The most that it ever has on board, by size or by weight. */
    public double hold(boolean byWeight) {
        return Math.max(byWeight ? type.maxKg() : type.capacity(), cargo(byWeight ? Goods::kg : Goods::size));
    }

    /** The share of a full load that one unit takes. */
    double share(Order order, boolean byWeight) {
        Goods goods = operation.goodsOf(order);
        return hold(byWeight) == 0 ? 0 : (byWeight ? goods.kg() : goods.size()) / hold(byWeight);
    }

    double roundCost(Order order) {
        return roundCost[operation.points().of(order.site())];
    }

    double roundMinutes(Order order) {
        return roundMinutes[operation.points().of(order.site())];
    }

    /** The most full loads that it can drop. */
    double loads() {
        return (truck.outset().cargo().isEmpty() ? 0 : 1 + stores.size())
                + (stores.isEmpty() ? 0 : Math.max(0, truck.tripsLeft()) * stores.size());
    }

    /** No work of it ends later. */
    double end() {
        Shift shift = type.shift();
        return !shift.hasNights() || Double.isInfinite(truck.until())
                ? truck.until()
                : Math.min(truck.until(), shift.endOf(Moments.dayOf(truck.until() - shift.starts())));
    }

    /** The most that it can drive in all. */
    double drivingMinutes() {
        Shift shift = type.shift();
        double span = Math.min(type.maxMinutes(), end() - truck.outset().minute());
        if (!shift.hasNights() || Double.isInfinite(truck.until())) {
            return span;
        }
        double sum = 0;
        for (int day = shift.dayOf(truck.outset().minute()); shift.startOf(day) < end(); day++) {
            sum += Math.min(
                    shift.maxDriving(),
                    Math.min(end(), shift.endOf(day)) - Math.max(truck.outset().minute(), shift.startOf(day)));
        }
        return Math.min(span, sum);
    }

    /**
     * Adds the rows that hold for so many such vehicles together.
     *
     * @param amounts what they drop, for each of {@link #orders}
     */
    void limit(Mip mip, List<Expression> amounts, Expression vehicles, Expression driving, Expression transportCost) {
        for (boolean byWeight : new boolean[] {false, true}) {
            if (Double.isFinite(hold(byWeight))) {
                Expression loads = new Expression();
                Expression minutes = new Expression();
                Expression cost = new Expression();
                for (int at = 0; at < orders.size(); at++) {
                    double share = share(orders.get(at), byWeight);
                    loads.plus(amounts.get(at), share);
                    minutes.plus(amounts.get(at), share * roundMinutes(orders.get(at)));
                    cost.plus(amounts.get(at), share * roundCost(orders.get(at)));
                }
                if (Double.isFinite(loads())) {
                    mip.atMost(loads.plus(vehicles, -loads()), 0);
                }
                mip.atMost(minutes.plus(driving, -1), 0);
                mip.atMost(cost.plus(transportCost, -1), 0);
            }
        }
        Map<Integer, Expression> ofItem = new TreeMap<>();
        IntStream.range(0, orders.size())
                .forEach(at -> ofItem.computeIfAbsent(orders.get(at).item(), item -> new Expression())
                        .plus(amounts.get(at), 1));
        ofItem.forEach((item, sum) -> {
            double most = type.roomFor(operation.items().get(item))
                    * access.stores(item).size()
                    * Math.max(0, truck.tripsLeft());
            if (Double.isFinite(most) && truck.outset().cargo().isEmpty()) {
                mip.atMost(sum.plus(vehicles, -most), 0);
            }
        });
        if (Double.isFinite(drivingMinutes())) {
            mip.atMost(new Expression().plus(driving, 1).plus(vehicles, -drivingMinutes()), 0);
        }
    }
}
