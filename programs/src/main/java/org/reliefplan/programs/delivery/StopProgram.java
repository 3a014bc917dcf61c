package org.reliefplan.programs.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Fleet;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;

/**
 * Every vehicle's journey stop by stop, up to a number of stops. No such number holds for all plans, so the open form lets a
 * vehicle that has used them all go on under relaxed rules. That form bounds the instance, and the closed one gives plans.
 */
public final class StopProgram implements Choices<DeliveryPlan> {
    private final Mip mip = new Mip();
    private final Operation operation;
    private final List<TruckStops> trucks = new ArrayList<>();
    private final List<Expression> levels;

    /**
     * @param legs the most stops of a vehicle after its first
     * @param leastShortfall a known bound
     */
    public StopProgram(Operation operation, List<Workload> groups, int legs, boolean open, double leastShortfall) {
        this.operation = operation;
        DemandRows demand = new DemandRows(operation, mip);
        demand.cost.plusConstant(
                operation.trucks().stream().mapToDouble(Truck::idleCost).sum());
        Map<Batch, Expression> taken = new HashMap<>();
        Expression times = new Expression();
        for (Workload group : groups) {
            TruckStops before = null;
            for (Truck truck : useful(group)) {
                StopSequence sequence = new StopSequence(mip, group, truck, legs, open);
                TruckStops stops = new TruckStops(mip, sequence, demand, taken);
                stops.times.addTo(times);
                if (before != null) {
                    mip.under(Rule.IMPLIED).atMost(Expression.of(sequence.used).plus(before.sequence.used, -1), 0);
                }
                trucks.add(stops);
                before = stops;
            }
        }
        limitSupply(taken);
        if (!operation.splits()) {
            operation.orders().forEach(order -> {
                Expression stops = new Expression();
                trucks.forEach(truck -> truck.countStopsFor(order, stops));
                mip.under(Rule.ONE_SOURCE).atMost(stops, 1);
            });
        }
        // A last sum, which ranks no plans, has everything done as early as the levels allow.
        levels = Stream.concat(demand.levels(operation.allNeed() - leastShortfall).stream(), Stream.of(times))
                .toList();
    }

    /** A vehicle that is used drops at least one unit, or one order. */
    private static List<Truck> useful(Workload group) {
        Operation operation = group.operation;
        double pieces = group.orders.stream()
                .mapToDouble(order -> !operation.splits()
                        ? 1
                        : operation.goodsOf(order).whole() ? operation.deliverable(order) : Fleet.MOST_TRUCKS)
                .sum();
        return group.trucks().stream().limit((long) pieces).toList();
    }

    /** About how many variables it has. */
    public static double size(List<Workload> groups, int legs) {
        return groups.stream()
                .mapToDouble(group -> {
                    double points = (double) group.orders.stream()
                                    .map(Order::site)
                                    .distinct()
                                    .count()
                            + group.operation.points().hubs();
                    return useful(group).size() * (double) legs * (points * points + 4.0 * group.orders.size());
                })
                .sum();
    }

    /** Enough for an even share of the work twice over. It is no proof that the best plan needs no more. */
    public static int likelyLegs(Operation operation, List<Workload> groups) {
        double loads = operation.orders().stream()
                .mapToDouble(order -> operation.deliverable(order)
                        / groups.stream()
                                .mapToDouble(group -> Math.max(1, group.type.roomFor(operation.goodsOf(order))))
                                .max()
                                .orElse(1))
                .sum();
        double trucks = Math.max(
                1, groups.stream().mapToInt(group -> group.trucks().size()).sum());
        return (int) Math.min(
                1e6,
                Math.max(
                        Math.min(12, 2 + operation.points().count()),
                        2 + 2 * (operation.points().count() + 2 * Math.ceil(loads)) / trucks));
    }

    private void limitSupply(Map<Batch, Expression> taken) {
        Expression sum = new Expression();
        double come = 0;
        Batch last = null;
        for (Batch batch : operation.batches()) {
            boolean sameStore = last != null && last.site() == batch.site() && last.item() == batch.item();
            sum = new Expression().plus(sum, sameStore ? 1 : 0).plus(taken.getOrDefault(batch, new Expression()), 1);
            come = (sameStore ? come : 0) + batch.amount();
            mip.under(Rule.SUPPLY).atMost(sum, come);
            last = batch;
        }
    }

    @Override
    public Mip mip() {
        return mip;
    }

    @Override
    public List<Expression> levels() {
        return levels;
    }

    @Override
    public DeliveryPlan plan(double[] values) {
        return DeliveryPlan.of(
                trucks.stream().flatMap(truck -> truck.journey(values).stream()).toList());
    }

    @Override
    public double @Nullable [] wholeValues(DeliveryPlan plan) {
        return null;
    }

    @Override
    public void name(Names names) {
        trucks.forEach(truck -> truck.name(names));
    }
}
