package org.reliefplan.programs.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Points;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.Names;

/** What one vehicle drops at its stops, what that asks of them, and what its journey costs. */
final class TruckStops {
    /** In the closed form a drop of goods that need not be whole is at least this share of its order. */
    private static final double LEAST_SHARE = 1e-3;

    final StopSequence sequence;
    final StopTimes times;
    private final Mip mip;
    private final Operation operation;
    private final List<Order> orders;
    private final int legs;
    private final StopLoads loads;

    /** By stop and by place in {@link #orders}. The stop after the last stands for all that the vehicle goes on to. */
    private final int[][] serves;

    private final int[][] amounts;

    TruckStops(Mip mip, StopSequence sequence, DemandRows demand, Map<Batch, Expression> taken) {
        this.mip = mip;
        this.sequence = sequence;
        operation = sequence.operation;
        orders = sequence.group.orders;
        legs = sequence.legs;
        serves = new int[legs + 2][orders.size()];
        amounts = new int[legs + 2][orders.size()];
        int[] served = IntStream.rangeClosed(0, legs).map(stop -> mip.binary()).toArray();
        times = new StopTimes(mip, sequence, served);
        for (int stop = 0; stop <= legs + 1; stop++) {
            for (int place = 0; place < orders.size(); place++) {
                addDrop(stop, place, demand);
            }
        }
        loads = new StopLoads(mip, sequence, times, amounts, taken);
        IntStream.rangeClosed(0, legs).forEach(stop -> requirePurpose(stop, served));
        if (sequence.direct && operation.splits()) {
            forbidSecondCalls();
        }
        addCosts(demand);
    }

    private void addDrop(int stop, int place, DemandRows demand) {
        Order order = orders.get(place);
        double most = operation.deliverable(order);
        boolean whole = operation.goodsOf(order).whole();
        int on = mip.under(Rule.DEMAND).binary();
        int amount = mip.variable(0, most, whole);
        serves[stop][place] = on;
        amounts[stop][place] = amount;
        mip.atMost(Expression.of(amount).plus(on, -most), 0);
        mip.atLeast(
                Expression.of(amount)
                        .plus(on, !operation.splits() ? -most : whole ? -1 : sequence.open ? 0 : -LEAST_SHARE * most),
                0);
        mip.atLeast((stop > legs ? sequence.isMade(stop) : sequence.isAt(stop, order.site())).plus(on, -1), 0);
        demand.met(order).plus(amount, 1);
        times.addDrop(stop, order, on, amount, demand);
    }

    /** A stop is served if it loads or drops. One that does neither must be the first, the last, or of use for fuel or the night. */
    private void requirePurpose(int stop, int[] served) {
        Expression reasons = loads.isLoading(stop);
        mip.under(Rule.IMPLIED).atMost(loads.isLoading(stop).plus(served[stop], -1), 0);
        for (int on : serves[stop]) {
            reasons.plus(on, 1);
            mip.atMost(Expression.of(on).plus(served[stop], -1), 0);
        }
        mip.atLeast(reasons.plus(served[stop], -1), 0);
        if (stop > 0) {
            Truck truck = sequence.truck;
            TruckType type = sequence.type;
            boolean anyHub = !sequence.direct || Double.isFinite(type.rangeKm());
            IntPredicate mayIdle = site ->
                    (anyHub && operation.canRefuelAt(truck, site)) || (type.sleepsAtBase() && site == truck.base());
            Expression needed = sequence.ofSite(
                    stop, site -> mayIdle.test(site) || (type.returns() && site == truck.base()) ? 0 : 1);
            mip.atMost(needed.plus(served[stop], -1), 0);
            mip.atMost(
                    sequence.isMade(stop + 1)
                            .plus(sequence.ofSite(stop, site -> mayIdle.test(site) ? 1 : 0), -1)
                            .plus(served[stop], -1),
                    0);
            mip.atMost(new Expression().plus(sequence.repeats[stop], 1).plus(served[stop], -1), 0);
            mip.atMost(new Expression().plus(sequence.repeats[stop], 1).plus(served[stop - 1], -1), 0);
            if (anyHub && stop < legs && (stop > 1 || truck.outset().km() == 0)) {
                forbidIdleRound(stop, served[stop]);
            }
        }
    }

    /** Fuel is no reason to leave a site that has it and come straight back. */
    private void forbidIdleRound(int stop, int served) {
        Truck truck = sequence.truck;
        for (int site : sequence.sites) {
            if (operation.canRefuelAt(truck, site)) {
                mip.atMost(
                        sequence.isAt(stop - 1, site)
                                .plus(sequence.isAt(stop + 1, site), 1)
                                .plus(served, -1)
                                .plus(
                                        sequence.isAt(stop, truck.base()),
                                        truck.type().sleepsAtBase() ? -1 : 0),
                        1);
            }
        }
    }

    /** With no load between them, two drops for one order could as well be made at the first. */
    private void forbidSecondCalls() {
        for (int place = 0; place < orders.size(); place++) {
            for (int first = 0; first < legs; first++) {
                Expression sum = Expression.of(serves[first][place]);
                for (int last = first + 1; last <= legs; last++) {
                    sum = new Expression()
                            .plus(sum, 1)
                            .plus(serves[last][place], 1)
                            .plus(loads.isLoading(last - 1), -1);
                    mip.atMost(sum, 1);
                }
            }
        }
    }

    private void addCosts(DemandRows demand) {
        TruckType type = sequence.type;
        int restMinutes = rest(0, 1);
        Expression driving = Expression.of(restMinutes);
        Expression transport = Expression.of(rest(type.perKm(), type.perMinute()));
        for (int stop = 1; stop <= legs; stop++) {
            driving.plus(sequence.minutes[stop], 1);
            transport.plus(sequence.km[stop], type.perKm()).plus(sequence.minutes[stop], type.perMinute());
        }
        times.limitEnd(restMinutes);
        List<Expression> dropped = IntStream.range(0, orders.size())
                .mapToObj(place -> {
                    Expression sum = new Expression();
                    Stream.of(amounts).forEach(stop -> sum.plus(stop[place], 1));
                    return sum;
                })
                .toList();
        sequence.group.limit(mip.under(Rule.IMPLIED), dropped, Expression.of(sequence.used), driving, transport);
        demand.cost.plus(transport, 1).plus(sequence.used, sequence.truck.fixedCost() - sequence.truck.idleCost());
    }

    /** A variable for the price of what follows the last stop here: at least the way by each order that is still served. */
    private int rest(double perKm, double perMinute) {
        int rest = mip.amount(sequence.open ? Mip.UNLIMITED : 0);
        if (!sequence.open) {
            return rest;
        }
        Points points = operation.points();
        Workload group = sequence.group;
        double[] home = sequence.type.returns()
                ? group.leastTo(sequence.truck.base(), perKm, perMinute)
                : new double[points.count()];
        DoubleUnaryOperator finite = price -> Double.isFinite(price) ? price : 0;
        mip.atLeast(
                Expression.of(rest)
                        .plus(sequence.ofSite(legs, site -> finite.applyAsDouble(home[points.of(site)])), -1),
                0);
        for (int place = 0; place < orders.size(); place++) {
            int end = orders.get(place).site();
            double[] there = group.leastTo(end, perKm, perMinute);
            IntToDoubleFunction way = site -> finite.applyAsDouble(there[points.of(site)] + home[points.of(end)]);
            double longest = IntStream.of(sequence.sites).mapToDouble(way).max().orElse(0);
            mip.atLeast(
                    Expression.of(rest).plus(sequence.ofSite(legs, way), -1).plus(serves[legs + 1][place], -longest),
                    -longest);
        }
        return rest;
    }

    void countStopsFor(Order order, Expression count) {
        int place = orders.indexOf(order);
        for (int stop = 0; stop < serves.length && place >= 0; stop++) {
            count.plus(serves[stop][place], 1);
        }
    }

    Optional<Journey> journey(double[] values) {
        List<Stopover> stops = new ArrayList<>();
        for (int each = 0; each <= legs && sequence.isMade(each).value(values) > 0.5; each++) {
            int stop = each;
            List<Stopover.Drop> drops = IntStream.range(0, orders.size())
                    .filter(place -> values[amounts[stop][place]] > Tolerances.FEASIBILITY)
                    .mapToObj(place ->
                            new Stopover.Drop(orders.get(place).index(), Numbers.tidy(values[amounts[stop][place]])))
                    .toList();
            stops.add(times.stopover(
                    stop,
                    (int) Math.round(sequence.ofSite(stop, site -> site).value(values)),
                    loads.of(stop, values),
                    drops,
                    values));
        }
        return stops.isEmpty() ? Optional.empty() : Optional.of(new Journey(sequence.truck.index(), stops));
    }

    void name(Names names) {
        Truck truck = sequence.truck;
        for (int stop = 0; stop <= legs; stop++) {
            for (int place = 0; place < (stop == 0 ? 1 : sequence.sites.length); place++) {
                names.put(
                        sequence.at[stop][place],
                        "stop",
                        truck.type().id(),
                        truck.number(),
                        stop + 1,
                        names.site(sequence.sites[place]));
            }
            for (int place = 0; place < orders.size(); place++) {
                names.put(
                        amounts[stop][place],
                        "drop",
                        truck.type().id(),
                        truck.number(),
                        stop + 1,
                        orders.get(place).row());
            }
            names.put(times.start[stop], "start", truck.type().id(), truck.number(), stop + 1);
        }
    }
}
