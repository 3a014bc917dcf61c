package org.reliefplan.programs.delivery;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Formulation;

/** Set partitioning over whole journeys: it picks some that together serve as much as a given plan. It gives no bound. */
public final class JourneyPartition implements Formulation<DeliveryPlan> {
    private final Mip mip = new Mip();
    private final Operation operation;
    private final List<Journey> journeys;
    private final int[] chosen;
    private final List<Expression> levels;

    /** The journeys are valid, and each is made out for the first vehicle of its group. */
    public JourneyPartition(DeliveryProblem problem, List<Journey> journeys, double shortfall) {
        this.journeys = journeys;
        operation = problem.operation();
        chosen = journeys.stream().mapToInt(journey -> mip.binary()).toArray();
        DemandRows demand = new DemandRows(operation, mip);
        demand.cost.plusConstant(
                operation.trucks().stream().mapToDouble(Truck::idleCost).sum());
        Map<Integer, Expression> ofGroup = new TreeMap<>();
        Map<List<Integer>, Expression> ofStore = new LinkedHashMap<>();
        for (int at = 0; at < chosen.length; at++) {
            Journey journey = journeys.get(at);
            int column = chosen[at];
            ofGroup.computeIfAbsent(journey.truck(), group -> new Expression()).plus(column, 1);
            demand.cost.plus(
                    column,
                    problem.costOf(journey)
                            - operation.trucks().get(journey.truck()).idleCost());
            double lastDrop = 0;
            for (Stopover stop : journey.stops()) {
                stop.loads().forEach(load -> ofStore.computeIfAbsent(
                                List.of(stop.site(), load.item()), store -> new Expression())
                        .plus(column, load.amount()));
                for (Stopover.Drop drop : stop.drops()) {
                    Order order = operation.orders().get(drop.order());
                    demand.met(order).plus(column, drop.amount());
                    demand.waited.plus(column, order.urgency() * drop.amount() * (stop.start() - order.minute()));
                    lastDrop = stop.start();
                }
            }
            if (operation.ambition(Aspect.TIME).deviation(lastDrop) > 0) {
                mip.atLeast(Expression.of(demand.lastDrop).plus(column, -lastDrop), 0);
            }
        }
        operation
                .groups()
                .forEach(group ->
                        mip.atMost(ofGroup.getOrDefault(group.get(0).index(), new Expression()), group.size()));
        if (operation.supplyIsLimited()) {
            ofStore.forEach((store, loads) -> mip.atMost(
                    loads,
                    operation.batches().stream()
                            .filter(batch -> store.equals(List.of(batch.site(), batch.item())))
                            .mapToDouble(Batch::amount)
                            .sum()));
        }
        if (shortfall == 0) {
            operation.orders().stream()
                    .filter(order -> order.urgency() > 0)
                    .forEach(order -> mip.atLeast(demand.met(order), order.amount()));
        }
        levels = demand.levels(operation.allNeed() - shortfall);
    }

    /** The same stops for the first vehicle of its group. */
    public static Journey forGroup(Operation operation, Journey journey) {
        return new Journey(operation.trucks().get(journey.truck()).group(), journey.stops());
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
        Map<Integer, Iterator<Truck>> free = new HashMap<>();
        operation.groups().forEach(group -> free.put(group.get(0).index(), group.iterator()));
        return DeliveryPlan.of(IntStream.range(0, chosen.length)
                .filter(at -> values[chosen[at]] > 0.5)
                .mapToObj(journeys::get)
                .map(journey -> new Journey(
                        requireNonNull(free.get(journey.truck())).next().index(), journey.stops()))
                .toList());
    }

    @Override
    public double @Nullable [] wholeValues(DeliveryPlan plan) {
        double[] values = new double[mip.size()];
        Set<Journey> wanted = plan.journeys().stream()
                .map(journey -> forGroup(operation, journey))
                .collect(Collectors.toCollection(HashSet::new));
        int found = 0;
        for (int at = 0; at < chosen.length; at++) {
            if (wanted.remove(journeys.get(at))) {
                values[chosen[at]] = 1;
                found++;
            }
        }
        return found == plan.journeys().size() ? values : null;
    }
}
