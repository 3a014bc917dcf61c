package org.reliefplan.constraints.delivery;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.delivery.Ambition;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/** The rules, goals and costs of {@code delivery}, and the guide's stand-ins for its flat goals. */
final class DeliveryConstraints implements ConstraintProvider {
    /** An order and what has been dropped for it, in how many stops. */
    record Filled(Order order, double amount, int stops) {
        double unmet() {
            return order.amount() - amount > Tolerances.FEASIBILITY ? order.amount() - amount : 0;
        }
    }

    /** One load at a supply site. */
    private record Pickup(int site, int item, double minute, double amount) {}

    /** A vehicle and the start of its last drop. */
    private record Finish(Truck truck, double minute) {}

    private final Operation operation;
    private final Guide<Steering> guide;
    private final double drivingRate;
    private final Scale amounts;

    DeliveryConstraints(Operation operation, Guide<Steering> guide) {
        this.operation = operation;
        this.guide = guide;
        drivingRate = Tariff.drivingRate(operation);
        amounts = Scale.upTo(
                4 * operation.orders().stream().mapToDouble(Order::amount).sum());
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Visit> visits = factory.forEach(Visit.class);
        UniConstraintStream<Filled> orders = orders(factory, visits);
        List<Constraint> all = new ArrayList<>();
        all.addAll(routeRules(visits));
        all.addAll(timeRules(visits));
        all.addAll(loadRules(visits));
        all.add(Scores.rule("demand", orders, filled -> Scores.excess(filled.amount, filled.order.amount())));
        all.add(Scores.rule(
                "split",
                orders,
                filled ->
                        operation.splits() || filled.stops == 0 || (filled.stops == 1 && filled.unmet() == 0) ? 0 : 1));
        all.add(supply(visits));
        all.add(guide.measure(
                "unmet demand", DeliveryProblem.SHORTFALL, orders, filled -> filled.order.urgency() * filled.unmet()));
        all.addAll(goals(factory, visits, orders));
        all.add(guide.measure("fixed cost", DeliveryProblem.COST, visits.filter(Visit::isFirst), visit -> visit.truck()
                .fixedCost()));
        all.add(guide.measure("transport cost", DeliveryProblem.COST, visits, DeliveryConstraints::legCost));
        all.add(guide.measure("way home", DeliveryProblem.COST, idle(factory), Truck::idleCost));
        if (drivingRate > 0) {
            guide.add(
                    "driving",
                    visits,
                    (round, visit) -> drivingRate * visit.times().minutes());
        }
        return guide.with(factory, all.toArray(Constraint[]::new));
    }

    private static double legCost(Visit visit) {
        return Double.isInfinite(visit.times().km())
                ? 0
                : visit.type().costOf(visit.times().km(), visit.times().minutes());
    }

    /** The facts are the vehicles that are away from their bases. */
    private static UniConstraintStream<Truck> idle(ConstraintFactory factory) {
        return factory.forEach(Truck.class)
                .ifNotExists(
                        factory.forEach(Visit.class).filter(Visit::isFirst),
                        Joiners.equal(Truck::index, visit -> visit.truck().index()));
    }

    /** Every order starts with a drop of nothing, so that one with no drop is counted too. */
    private UniConstraintStream<Filled> orders(ConstraintFactory factory, UniConstraintStream<Visit> visits) {
        return visits.flattenLast(visit -> visit.stop().drops())
                .concat(factory.forEach(Order.class).map(order -> new Stopover.Drop(order.index(), 0)))
                .groupBy(
                        Stopover.Drop::order,
                        ConstraintCollectors.sumLong(drop -> amounts.scaled(drop.amount())),
                        ConstraintCollectors.count())
                .map((order, amount, drops) ->
                        new Filled(operation.orders().get(order), amounts.amount(amount), drops - 1));
    }

    private List<Constraint> routeRules(UniConstraintStream<Visit> visits) {
        return List.of(
                rule(
                        "base",
                        visits,
                        visit -> (visit.isFirst()
                                        && (visit.stop().site()
                                                        != visit.truck()
                                                                .outset()
                                                                .site()
                                                || visit.truck().outset().out()))
                                || (visit.isLast()
                                        && visit.type().returns()
                                        && visit.stop().site() != visit.truck().base())),
                rule("no way", visits, visit -> Double.isInfinite(visit.times().km())),
                rule("closed to", visits, visit -> visit.type()
                        .barred()
                        .get(visit.stop().site())),
                rule(
                        "pins",
                        visits,
                        visit -> (!visit.stop().drops().isEmpty()
                                        && operation
                                                .pins()
                                                .againstDrop(
                                                        visit.truck(),
                                                        visit.stop().site())
                                                .isPresent())
                                || (operation.pins().hasMoves()
                                        && !visit.isFirst()
                                        && operation
                                                .pins()
                                                .againstLeg(
                                                        visit.truck(),
                                                        visit.times().from(),
                                                        visit.stop().site(),
                                                        visit.times().left())
                                                .isPresent())),
                Scores.rule(
                        "range",
                        visits,
                        visit -> beyond(
                                visit.times().kmWithoutFuel(), visit.type().rangeKm())));
    }

    private List<Constraint> timeRules(UniConstraintStream<Visit> visits) {
        return List.of(
                Scores.rule(
                        "travel time",
                        visits,
                        visit -> visit.isFirst()
                                ? 0
                                : beyond(
                                        visit.times().arrival().minute(),
                                        visit.stop().arrive())),
                Scores.rule("window", visits, this::outsideWindows),
                rule(
                        "opening hours and working day",
                        visits,
                        visit -> visit.stop().isServed()
                                && beyond(
                                                visit.type()
                                                        .shift()
                                                        .nextStart(
                                                                visit.times().start()
                                                                        - Levels.slack(visit.times()
                                                                                .start()),
                                                                operation.hours(visit.stop()
                                                                        .site())),
                                                visit.times().start())
                                        > 0),
                Scores.rule(
                        "night at base",
                        visits,
                        visit -> !visit.type().sleepsAtBase()
                                        || visit.isFirst()
                                        || (visit.times().from()
                                                        == visit.truck().base()
                                                && visit.stop().site()
                                                        == visit.truck().base())
                                ? 0
                                : beyond(
                                        visit.stop().site() == visit.truck().base()
                                                ? visit.times().arrival().minute()
                                                : visit.times().done(),
                                        visit.type()
                                                .shift()
                                                .endOf(visit.times().arrival().day()))),
                Scores.rule(
                        "daily driving",
                        visits,
                        visit -> visit.times().minutes() == 0
                                ? 0
                                : beyond(
                                        visit.times().arrival().driven(),
                                        visit.type().shift().maxDriving())),
                Scores.rule(
                        "time out",
                        visits,
                        visit -> !visit.isLast()
                                ? 0
                                : beyond(
                                        visit.times().arrival().minute()
                                                - visit.times().firstDeparture(),
                                        visit.type().maxMinutes())),
                Scores.rule(
                        "end of work",
                        visits,
                        visit -> !visit.isLast()
                                ? 0
                                : beyond(
                                        visit.stop().isServed()
                                                ? visit.times().done()
                                                : visit.times().arrival().minute(),
                                        visit.truck().until())));
    }

    private double outsideWindows(Visit visit) {
        double minutes = 0;
        for (Stopover.Drop drop : visit.stop().drops()) {
            Order order = operation.orders().get(drop.order());
            minutes += beyond(visit.times().start(), order.until())
                    + beyond(order.minute(), visit.times().start());
        }
        return minutes;
    }

    private List<Constraint> loadRules(UniConstraintStream<Visit> visits) {
        UniConstraintStream<Visit> loading =
                visits.filter(visit -> !visit.stop().loads().isEmpty());
        return List.of(
                Scores.rule(
                        "capacity",
                        loading,
                        visit ->
                                Scores.excess(visit.cargo().size(), visit.type().capacity())),
                Scores.rule(
                        "weight",
                        loading,
                        visit -> Scores.excess(visit.cargo().kg(), visit.type().maxKg())),
                Scores.rule(
                        "trips",
                        loading,
                        visit -> visit.cargo().trips()
                                - Math.max(0, visit.truck().tripsLeft())),
                rule(
                        "place of loading",
                        loading,
                        visit ->
                                !operation.canLoadAt(visit.truck(), visit.stop().site())),
                Scores.rule("on board", visits, visit -> visit.cargo().missing()),
                rule("whole goods", visits, this::splitsAUnit));
    }

    private boolean splitsAUnit(Visit visit) {
        boolean splits = false;
        for (Stopover.Drop drop : visit.stop().drops()) {
            splits |= operation.goodsOf(operation.orders().get(drop.order())).whole()
                    && Math.abs(drop.amount() - Math.rint(drop.amount())) > Tolerances.EQUALITY;
        }
        return splits;
    }

    private Constraint supply(UniConstraintStream<Visit> visits) {
        Map<List<Integer>, List<Batch>> batches = operation.batches().stream()
                .collect(Collectors.groupingBy(batch -> List.of(batch.site(), batch.item())));
        return Scores.rule(
                "supply",
                visits.filter(visit -> operation.supplyIsLimited()
                                && !visit.stop().loads().isEmpty())
                        .flattenLast(visit -> visit.stop().loads().stream()
                                .map(load -> new Pickup(
                                        visit.stop().site(),
                                        load.item(),
                                        visit.times().start(),
                                        load.amount()))
                                .toList())
                        .groupBy(pickup -> List.of(pickup.site, pickup.item), ConstraintCollectors.toList())
                        .map((store, pickups) -> overdrawn(pickups, batches.getOrDefault(store, List.of()))),
                most -> most);
    }

    /** The most by which the loads up to any time pass what has come by then. */
    private double overdrawn(List<Pickup> pickups, List<Batch> batches) {
        long taken = 0;
        double most = 0;
        for (Pickup pickup : pickups.stream()
                .sorted(Comparator.comparingDouble(Pickup::minute).thenComparingDouble(Pickup::amount))
                .toList()) {
            taken += amounts.scaled(pickup.amount);
            double come = batches.stream()
                    .filter(batch -> !Levels.exceeds(batch.minute(), pickup.minute))
                    .mapToDouble(Batch::amount)
                    .sum();
            most = Math.max(most, Scores.excess(amounts.amount(taken), come));
        }
        return most;
    }

    private List<Constraint> goals(
            ConstraintFactory factory, UniConstraintStream<Visit> visits, UniConstraintStream<Filled> orders) {
        List<Constraint> goals = new ArrayList<>();
        for (Aspect aspect : Aspect.values()) {
            Ambition goal = operation.ambition(aspect);
            if (goal.counts()) {
                UniConstraintStream<Double> measure =
                        switch (aspect) {
                            case COST -> cost(factory, visits);
                            case TIME -> lastDrop(visits, goal);
                            case WAITING -> waiting(visits);
                            case EQUITY -> worstShare(orders, goal);
                        };
                goals.add(guide.measure(aspect.word() + " goal", DeliveryProblem.DEVIATION, measure, goal::deviation));
            }
        }
        return goals;
    }

    private UniConstraintStream<Double> cost(ConstraintFactory factory, UniConstraintStream<Visit> visits) {
        Scale money = Scale.upTo(1e10);
        return visits.map(visit ->
                        legCost(visit) + (visit.isFirst() ? visit.truck().fixedCost() : 0))
                .concat(idle(factory).map(Truck::idleCost))
                .groupBy(ConstraintCollectors.sumLong(money::scaled))
                .map(money::amount);
    }

    private UniConstraintStream<Double> lastDrop(UniConstraintStream<Visit> visits, Ambition goal) {
        UniConstraintStream<Finish> finishes = visits.filter(
                        visit -> !visit.stop().drops().isEmpty())
                .groupBy(visit -> visit.truck().index(), ConstraintCollectors.<Visit, Double>max(visit -> visit.times()
                        .start()))
                .map((truck, minute) -> new Finish(operation.trucks().get(truck), minute));
        guide.add(
                "each vehicle's last drop",
                finishes,
                (round, finish) -> round.rate(DeliveryProblem.DEVIATION) * Tariff.lateness(goal, finish.minute));
        return finishes.groupBy(ConstraintCollectors.<Finish, Double>max(Finish::minute));
    }

    private UniConstraintStream<Double> waiting(UniConstraintStream<Visit> visits) {
        Scale weights = Scale.upTo(4 * operation.allNeed());
        Scale waits = Scale.upTo(1e7 * operation.allNeed());
        return visits.groupBy(
                        ConstraintCollectors.sumLong(visit -> waits.scaled(weighed(
                                visit, order -> Math.max(0, visit.times().start() - order.minute())))),
                        ConstraintCollectors.sumLong(visit -> weights.scaled(weighed(visit, order -> 1))))
                .map((waited, weight) -> weight == 0 ? 0 : waits.amount(waited) / weights.amount(weight));
    }

    private double weighed(Visit visit, ToDoubleFunction<Order> each) {
        double sum = 0;
        for (Stopover.Drop drop : visit.stop().drops()) {
            Order order = operation.orders().get(drop.order());
            sum += order.urgency() * drop.amount() * each.applyAsDouble(order);
        }
        return sum;
    }

    private UniConstraintStream<Double> worstShare(UniConstraintStream<Filled> orders, Ambition goal) {
        UniConstraintStream<Double> shares = orders.groupBy(
                        filled -> filled.order.want(),
                        ConstraintCollectors.sumLong(filled -> amounts.scaled(filled.unmet())))
                .map((want, unmet) -> unmet == 0 ? 0 : amounts.amount(unmet) / operation.wanted(want));
        guide.add(
                "each unmet share",
                shares,
                (round, share) -> round.rate(DeliveryProblem.DEVIATION) * Tariff.unfairness(goal, share));
        return shares.groupBy(ConstraintCollectors.<Double, Double>max(share -> share));
    }

    private static Constraint rule(String name, UniConstraintStream<Visit> visits, Predicate<Visit> broken) {
        return Scores.rule(name, visits, visit -> broken.test(visit) ? 1 : 0);
    }

    /** Finite even for a stop that cannot be reached. */
    private static double beyond(double value, double limit) {
        return Math.min(1e6, Scores.excess(value, limit));
    }
}
