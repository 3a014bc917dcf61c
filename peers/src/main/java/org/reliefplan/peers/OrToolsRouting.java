package org.reliefplan.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;

/** OR-Tools' routing solver with guided local search. It uses one core, so each of two first plans gets its own. */
final class OrToolsRouting {
    private static final double SCALE = 1000;
    private static final long NEVER = 1_000_000_000_000L;
    private static final long UNSERVED = 10_000_000_000L;

    private final Operation operation;
    private final List<Truck> trucks;
    private final List<Integer> bases;
    private final int[] sites;

    OrToolsRouting(Operation operation) {
        Loader.loadNativeLibraries();
        this.operation = operation;
        // Hundreds of idle vehicles would slow it, so a fleet of one kind is cut to a third more than the demand fills.
        double needed = operation.orders().stream().mapToDouble(Order::amount).sum()
                / operation.trucks().get(0).type().capacity();
        trucks = operation.trucks().stream()
                .limit(operation.groups().size() == 1 ? (long) (4 * needed / 3) + 5 : Long.MAX_VALUE)
                .toList();
        bases = trucks.stream().map(Truck::base).distinct().toList();
        sites = IntStream.concat(
                        operation.orders().stream().mapToInt(Order::site),
                        bases.stream().mapToInt(base -> base))
                .toArray();
    }

    List<DeliveryPlan> solve(int seconds) {
        return Stream.of(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC, FirstSolutionStrategy.Value.SAVINGS)
                .parallel()
                .map(first -> solve(first, seconds))
                .toList();
    }

    private static long scaled(double value) {
        return Math.min(NEVER, Math.round(SCALE * value));
    }

    private long[][] matrix(ToDoubleBiFunction<Integer, Integer> between) {
        return IntStream.of(sites)
                .mapToObj(from -> IntStream.of(sites)
                        .mapToLong(to -> scaled(between.applyAsDouble(from, to)))
                        .toArray())
                .toArray(long[][]::new);
    }

    private DeliveryPlan solve(FirstSolutionStrategy.Value first, int seconds) {
        List<Order> orders = operation.orders();
        int[] homes = trucks.stream()
                .mapToInt(truck -> orders.size() + bases.indexOf(truck.base()))
                .toArray();
        RoutingIndexManager nodes = new RoutingIndexManager(sites.length, trucks.size(), homes, homes);
        RoutingModel model = new RoutingModel(nodes);
        Map<String, Integer> costs = new HashMap<>();
        for (int vehicle = 0; vehicle < trucks.size(); vehicle++) {
            TruckType type = trucks.get(vehicle).type();
            model.setArcCostEvaluatorOfVehicle(
                    costs.computeIfAbsent(
                            type.id(),
                            id -> model.registerTransitMatrix(matrix((from, to) -> type.perKm()
                                    * type.travel().between(from, to).km()))),
                    vehicle);
            model.setFixedCostOfVehicle(scaled(type.fixedCost()), vehicle);
        }
        model.addDimensionWithVehicleCapacity(
                model.registerUnaryTransitVector(IntStream.range(0, sites.length)
                        .mapToLong(node -> node < orders.size()
                                ? Math.round(orders.get(node).amount())
                                : 0)
                        .toArray()),
                0,
                trucks.stream()
                        .mapToLong(truck -> Math.round(truck.type().capacity()))
                        .toArray(),
                true,
                "load");
        if (orders.stream().anyMatch(order -> Double.isFinite(order.until()))) {
            addTimes(model, nodes);
        }
        if (operation.groups().size() > 1) {
            // A tight fleet would else leave it with no first plan.
            orders.forEach(order -> model.addDisjunction(new long[] {nodes.nodeToIndex(order.index())}, UNSERVED));
        }
        Assignment found = model.solveWithParameters(main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(first)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(seconds))
                .build());
        Tours tours = new Tours(operation);
        for (int vehicle = 0; found != null && vehicle < trucks.size(); vehicle++) {
            LongUnaryOperator next = index -> found.value(model.nextVar(index));
            tours.add(
                    trucks.get(vehicle),
                    LongStream.iterate(next.applyAsLong(model.start(vehicle)), index -> !model.isEnd(index), next)
                            .mapToObj(nodes::indexToNode)
                            .toList());
        }
        return tours.plan();
    }

    private void addTimes(RoutingModel model, RoutingIndexManager nodes) {
        Travel travel = trucks.get(0).type().travel();
        model.addDimension(
                model.registerTransitMatrix(
                        matrix((from, to) -> operation.hours(from).service()
                                + travel.between(from, to).minutes())),
                NEVER,
                NEVER,
                false,
                "time");
        RoutingDimension time = model.getMutableDimension("time");
        operation.orders().forEach(order -> time.cumulVar(nodes.nodeToIndex(order.index()))
                .setRange(scaled(order.minute()), scaled(order.until())));
        for (int vehicle = 0; vehicle < trucks.size(); vehicle++) {
            Truck truck = trucks.get(vehicle);
            time.cumulVar(model.start(vehicle)).setMin(scaled(truck.outset().minute()));
            time.cumulVar(model.end(vehicle)).setMax(scaled(truck.until()));
            time.setSpanUpperBoundForVehicle(scaled(truck.type().maxMinutes()), vehicle);
        }
    }
}
