package org.reliefplan.programs.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Relaxation;

/**
 * A relaxation with no routes: each group of like vehicles drops amounts, and pays for each full load the round from the
 * nearest hub (Haimovich and Rinnooy Kan, 1985). It bounds all three levels at any size.
 */
public final class PooledDelivery implements Relaxation {
    /** With more pairs of a group and an order, each order is priced by the group that suits it best. */
    private static final int MOST_PAIRS = 40_000;

    private final Mip mip = new Mip();
    private final DemandRows demand;
    private final Expression transport = new Expression();
    private final List<Expression> levels;

    /**
     * It holds the plans whose shortfall lies between these two.
     *
     * @param leastTransport a known bound on their cost without the fixed costs
     */
    public PooledDelivery(
            Operation operation,
            List<Workload> groups,
            double leastShortfall,
            double mostShortfall,
            double leastTransport) {
        demand = new DemandRows(operation, mip);
        double[] earliest = new double[operation.orders().size()];
        Arrays.fill(earliest, Double.POSITIVE_INFINITY);
        boolean timed = operation.ambition(Aspect.TIME).counts()
                || operation.ambition(Aspect.WAITING).counts();
        if (groups.stream().mapToLong(group -> group.orders.size()).sum() <= MOST_PAIRS) {
            groups.forEach(group -> addGroup(group, timed, earliest));
        } else {
            addBestOfEach(operation, groups, timed, earliest);
        }
        double avoidable = mostShortfall
                - operation.orders().stream()
                        .mapToDouble(order -> order.urgency()
                                * (order.amount()
                                        - (Double.isFinite(earliest[order.index()])
                                                ? operation.deliverable(order)
                                                : 0)))
                        .sum();
        for (Order order : operation.orders()) {
            if (timed
                    && Double.isFinite(earliest[order.index()])
                    && Levels.exceeds(
                            order.urgency() * operation.deliverable(order), avoidable + Levels.slack(mostShortfall))) {
                mip.atLeast(Expression.of(demand.lastDrop), earliest[order.index()]);
            }
        }
        int all = mip.positivePart(transport);
        mip.atLeast(Expression.of(all), leastTransport);
        demand.cost.plus(all, 1);
        levels = demand.levels(operation.allNeed() - leastShortfall);
    }

    private void addGroup(Workload group, boolean timed, double[] earliest) {
        int vehicles = mip.variable(0, group.trucks().size(), true);
        List<Expression> amounts = new ArrayList<>();
        for (Order order : group.orders) {
            double most = group.operation.deliverable(order);
            int amount = mip.variable(0, most, group.operation.goodsOf(order).whole());
            double start = timed ? group.access.earliestDrop(order) : order.minute();
            amounts.add(Expression.of(amount));
            demand.met(order).plus(amount, 1);
            demand.waited.plus(amount, order.urgency() * (start - order.minute()));
            earliest[order.index()] = Math.min(earliest[order.index()], start);
        }
        Expression shares = new Expression();
        IntStream.range(0, amounts.size())
                .forEach(at -> shares.plus(amounts.get(at), 1 / group.operation.deliverable(group.orders.get(at))));
        mip.atMost(shares.plus(vehicles, -amounts.size()), 0);
        int cost = mip.amount(Mip.UNLIMITED);
        group.limit(
                mip, amounts, Expression.of(vehicles), Expression.of(mip.amount(Mip.UNLIMITED)), Expression.of(cost));
        transport.plus(cost, 1);
        demand.cost.plus(vehicles, group.truck.fixedCost());
    }

    private void addBestOfEach(Operation operation, List<Workload> groups, boolean timed, double[] earliest) {
        double[][] rates = new double[2][earliest.length];
        Stream.of(rates).forEach(each -> Arrays.fill(each, Double.POSITIVE_INFINITY));
        for (Workload group : groups) {
            for (Order order : group.orders) {
                int at = order.index();
                earliest[at] = Math.min(earliest[at], timed ? group.access.earliestDrop(order) : order.minute());
                rates[0][at] = Math.min(rates[0][at], group.share(order, false) * group.roundCost(order));
                rates[1][at] = Math.min(rates[1][at], group.share(order, true) * group.roundCost(order));
            }
        }
        int cost = mip.amount(Mip.UNLIMITED);
        List<Expression> costs = List.of(Expression.of(cost), Expression.of(cost));
        for (Order order : operation.orders()) {
            if (Double.isFinite(earliest[order.index()])) {
                int amount = mip.amount(operation.deliverable(order));
                demand.met(order).plus(amount, 1);
                demand.waited.plus(amount, order.urgency() * (earliest[order.index()] - order.minute()));
                IntStream.range(0, 2)
                        .forEach(measure -> costs.get(measure).plus(amount, -rates[measure][order.index()]));
            }
        }
        costs.forEach(sum -> mip.atLeast(sum, 0));
        transport.plus(cost, 1);
    }

    @Override
    public Mip mip() {
        return mip;
    }

    @Override
    public List<Expression> levels() {
        return levels;
    }
}
