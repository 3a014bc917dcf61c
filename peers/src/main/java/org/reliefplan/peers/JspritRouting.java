package org.reliefplan.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.termination.TimeTermination;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity.JobActivity;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.HashMap;
import java.util.Map;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;

/** jsprit's default algorithm on two threads. */
final class JspritRouting {
    private JspritRouting() {}

    /** It has no limit on the time of a vehicle that may leave late. */
    static boolean canState(Operation operation) {
        return operation.types().stream().allMatch(type -> Double.isInfinite(type.maxMinutes()));
    }

    static DeliveryPlan solve(Operation operation, int seconds) {
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(problem(operation))
                .setProperty(Jsprit.Parameter.THREADS, "2")
                .buildAlgorithm();
        TimeTermination end = new TimeTermination(1000L * seconds);
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(end);
        algorithm.addListener(end);
        Tours tours = new Tours(operation);
        for (VehicleRoute route : Solutions.bestOf(algorithm.searchSolutions()).getRoutes()) {
            tours.add(
                    operation.trucks().get(Integer.parseInt(route.getVehicle().getId())),
                    route.getActivities().stream()
                            .map(stop -> Integer.parseInt(
                                    ((JobActivity) stop).getJob().getId()))
                            .toList());
        }
        return tours.plan();
    }

    private static VehicleRoutingProblem problem(Operation operation) {
        int sites = operation.network().size();
        FastVehicleRoutingTransportCostsMatrix.Builder matrix =
                FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(sites, false);
        for (int from = 0; from < sites; from++) {
            for (int to = 0; to < sites; to++) {
                Travel.Stretch way = operation.types().get(0).travel().between(from, to);
                matrix.addTransportTimeAndDistance(from, to, way.minutes(), way.km());
            }
        }
        VehicleRoutingProblem.Builder problem = VehicleRoutingProblem.Builder.newInstance()
                .setRoutingCost(matrix.build())
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE);
        Map<String, VehicleTypeImpl> types = new HashMap<>();
        for (Truck truck : operation.trucks()) {
            TruckType type = truck.type();
            problem.addVehicle(VehicleImpl.Builder.newInstance(String.valueOf(truck.index()))
                    .setType(types.computeIfAbsent(type.id(), id -> VehicleTypeImpl.Builder.newInstance(id)
                            .addCapacityDimension(0, (int) type.capacity())
                            .setCostPerDistance(type.perKm())
                            .setFixedCost(type.fixedCost())
                            .build()))
                    .setStartLocation(Location.newInstance(truck.base()))
                    .setEarliestStart(truck.outset().minute())
                    .setLatestArrival(Math.min(Double.MAX_VALUE, truck.until()))
                    .build());
        }
        for (Order order : operation.orders()) {
            problem.addJob(Service.Builder.newInstance(String.valueOf(order.index()))
                    .addSizeDimension(0, (int) order.amount())
                    .setLocation(Location.newInstance(order.site()))
                    .setServiceTime(operation.hours(order.site()).service())
                    .setTimeWindow(TimeWindow.newInstance(order.minute(), Math.min(Double.MAX_VALUE, order.until())))
                    .build());
        }
        return problem.build();
    }
}
