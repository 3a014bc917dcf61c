package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;

/** Who drives how far, who goes short and why, and a sheet for each vehicle and day. */
final class DeliveryReport {
    private static final int MOST_VEHICLES_SHOWN = 12;
    private static final int MOST_NEEDS_SHOWN = 8;

    private final DeliveryProblem problem;
    private final Operation operation;
    private final DeliveryPlan plan;
    private final Fulfilment drops;
    private final Map<Integer, Double> droppedByItem = new HashMap<>();

    DeliveryReport(DeliveryProblem problem, DeliveryPlan plan) {
        this.problem = problem;
        this.plan = plan;
        operation = problem.operation();
        drops = new Fulfilment(operation, plan);
        operation.orders().forEach(order -> droppedByItem.merge(order.item(), drops.met[order.index()], Double::sum));
    }

    Report report() {
        List<DriverDay> days = DriverDay.allOf(problem, plan);
        Map<Integer, List<DriverDay>> byTruck = days.stream().collect(Collectors.groupingBy(day -> day.truck.index()));
        ReportTable vehicles = new ReportTable(
                "vehicles",
                "Vehicles",
                plan.journeys().stream()
                        .map(journey -> vehicle(journey, byTruck.getOrDefault(journey.truck(), List.of())))
                        .toList());
        ReportTable unserved = new ReportTable("unserved", "Unserved", unserved());
        ReportTable sheets = new ReportTable(
                "sheets", "Sheets", days.stream().flatMap(DriverDay::rows).toList());
        return new Report(
                List.of(
                        Report.Section.of(headline(days)),
                        vehicles.section(MOST_VEHICLES_SHOWN),
                        unserved.section(MOST_NEEDS_SHOWN)),
                Stream.concat(days.stream().map(DriverDay::sheet), Stream.of(unserved.section()))
                        .toList(),
                ReportTable.byName(
                        List.of(vehicles, sheets, unserved, new ReportTable("unmet", "Unmet", unmetOverTime()))));
    }

    /** The units of all needs that are still to be dropped, from each minute on. */
    private List<Map<String, Object>> unmetOverTime() {
        NavigableMap<Double, Double> dropped = new TreeMap<>(Map.of(0.0, 0.0));
        plan.journeys().forEach(journey -> journey.stops().forEach(stop -> stop.drops()
                .forEach(drop -> dropped.merge(Math.ceil(stop.start()), drop.amount(), Double::sum))));
        double left = operation.orders().stream().mapToDouble(Order::amount).sum();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map.Entry<Double, Double> step : dropped.entrySet()) {
            left -= step.getValue();
            rows.add(Dataset.row("minute", step.getKey(), "amount", Numbers.tidy(Math.max(0, left))));
        }
        return rows;
    }

    private List<String> headline(List<DriverDay> days) {
        List<Order> needs =
                operation.orders().stream().filter(order -> order.amount() > 0).toList();
        long met = needs.stream().filter(order -> drops.unmet(order) == 0).count();
        List<String> sentences = new ArrayList<>(List.of(Numbers.brief((double) met) + " of "
                + Numbers.brief((double) needs.size()) + (needs.size() == 1 ? " need " : " needs ")
                + (met == 1 ? "is" : "are") + " met in full, by "
                + Numbers.counted(plan.journeys().size(), "vehicle") + " over "
                + Numbers.brief(
                        Math.rint(days.stream().mapToDouble(DriverDay::km).sum())) + " km."));
        if (!plan.journeys().isEmpty()) {
            sentences.add("The last drop starts on " + Moments.inWords(drops.lastDrop) + ".");
        }
        return sentences;
    }

    private Map<String, Object> vehicle(Journey journey, List<DriverDay> days) {
        Truck truck = operation.trucks().get(journey.truck());
        JourneyCheck driven = new JourneyCheck(operation, journey, new ArrayList<>());
        return Dataset.row(
                "vehicle", truck.label(),
                "base", Logbook.nameOf(operation, truck.base()),
                "days", days.size(),
                "trips", driven.trips,
                "drops",
                        journey.stops().stream()
                                .filter(stop -> !stop.drops().isEmpty())
                                .count(),
                "km", Numbers.tidy(driven.km),
                "hours", Math.round(driven.minutes / 6) / 10.0,
                "cost", Numbers.tidy(driven.cost()));
    }

    private List<Map<String, Object>> unserved() {
        List<Order> unmet = operation.orders().stream()
                .filter(order -> drops.unmet(order) > Tolerances.SOLVER_SLACK)
                .sorted(Comparator.comparingDouble(order -> -order.urgency() * drops.unmet(order)))
                .toList();
        Access.Atlas atlas = new Access.Atlas();
        List<Access> fleet = unmet.isEmpty()
                ? List.of()
                : operation.groups().stream()
                        .map(group -> new Access(operation, group.get(0), atlas))
                        .toList();
        return unmet.stream()
                .map(order -> operation
                        .network()
                        .site(order.site())
                        .row(
                                "item",
                                operation.goodsOf(order).id(),
                                "row",
                                order.row(),
                                "unserved",
                                Numbers.tidy(drops.unmet(order)),
                                "of",
                                order.amount(),
                                "reason",
                                reason(order, fleet)))
                .toList();
    }

    private String reason(Order order, List<Access> fleet) {
        Goods goods = operation.goodsOf(order);
        if (!Levels.exceeds(operation.deliverable(order), drops.met[order.index()])) {
            return "the item is whole, and this need has a part of a unit";
        }
        if (fleet.isEmpty()) {
            return "there is no vehicle that can set out";
        }
        double supply = !operation.supplyIsLimited()
                ? Double.POSITIVE_INFINITY
                : operation.batches().stream()
                                .filter(batch -> batch.item() == order.item())
                                .mapToDouble(Batch::amount)
                                .sum()
                        + operation.trucks().stream()
                                .filter(truck -> !truck.outset().out())
                                .mapToDouble(truck -> truck.outset().cargo().getOrDefault(order.item(), 0.0))
                                .sum();
        if (supply == 0) {
            return "there is no supply of " + goods.id();
        }
        Access.Obstacle furthest = fleet.stream()
                .map(access -> access.obstacle(order))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (furthest != Access.Obstacle.NONE) {
            boolean byAmount = furthest == Access.Obstacle.TOO_LARGE || furthest == Access.Obstacle.TOO_HEAVY;
            return furthest.words() + (byAmount && !operation.splits() ? ", and split is off" : "");
        }
        double left = supply - droppedByItem.getOrDefault(order.item(), 0.0);
        if (left <= Tolerances.SOLVER_SLACK) {
            return "no supply is left";
        }
        if (!operation.splits() && Levels.exceeds(order.amount(), left)) {
            return "too little supply is left to meet it in full, and split is off";
        }
        return order.urgency() == 0
                ? "its urgency is 0"
                : "a vehicle could bring it if it had no other work; what stands in the way is " + Cause.SEE_EXPLAIN;
    }
}
