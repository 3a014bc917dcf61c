package org.reliefplan.programs.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** What one vehicle loads at its stops and has on board. Goods are told apart by the order that they are for. */
final class StopLoads {
    private final Mip mip;
    private final StopSequence sequence;
    private final StopTimes times;
    private final Operation operation;
    private final Workload group;
    private final List<Order> orders;
    private final int legs;

    /** By stop and by place in the group's stores. */
    private final int[][] loading;

    /** By stop and item. */
    private final Expression[][] loaded;

    /** By stop, the units on board after its drops. */
    private final Expression[] kept;

    StopLoads(Mip mip, StopSequence sequence, StopTimes times, int[][] drops, Map<Batch, Expression> taken) {
        this.mip = mip;
        this.sequence = sequence;
        this.times = times;
        operation = sequence.operation;
        group = sequence.group;
        orders = group.orders;
        legs = sequence.legs;
        int items = operation.items().size();
        boolean countsTrips = Double.isFinite(sequence.truck.tripsLeft());
        loading = new int[legs + 1][group.stores.size()];
        loaded = new Expression[legs + 1][items];
        kept = new Expression[legs + 1];
        Expression[] onBoard = atOutset();
        Expression[] ofItem = new Expression[items];
        Arrays.setAll(ofItem, item -> new Expression()
                .plus(sequence.used, sequence.truck.outset().cargo().getOrDefault(item, 0.0)));
        for (int stop = 0; stop <= legs; stop++) {
            Arrays.setAll(loaded[stop], item -> new Expression());
            Arrays.setAll(loading[stop], place -> mip.binary());
            for (int place = 0; place < orders.size(); place++) {
                onBoard[place] = carry(stop, orders.get(place), onBoard[place].plus(drops[stop][place], -1));
                ofItem[orders.get(place).item()].plus(drops[stop][place], -1);
            }
            kept[stop] = new Expression();
            for (int item = 0; item < items; item++) {
                kept[stop].plus(ofItem[item], 1);
                if (countsTrips && group.stores.size() > 1) {
                    // Goods that are never dropped can keep a trip from ending.
                    loaded[stop][item].plus(
                            mip.variable(0, 1, operation.items().get(item).whole()), 1);
                }
                ofItem[item].plus(loaded[stop][item], 1);
            }
            draw(stop, taken);
            limitHold(stop, ofItem, false);
            limitHold(stop, ofItem, true);
        }
        for (int place = 0; place < orders.size(); place++) {
            mip.atMost(onBoard[place].plus(drops[legs + 1][place], -1), 0);
        }
        if (countsTrips) {
            limitTrips();
        }
    }

    /** Shares out the cargo that it has already. */
    private Expression[] atOutset() {
        Truck.Outset outset = sequence.truck.outset();
        Expression[] onBoard = new Expression[orders.size()];
        Arrays.setAll(onBoard, place -> new Expression());
        outset.cargo().forEach((item, amount) -> {
            Expression all = new Expression();
            for (int place = 0; place < orders.size(); place++) {
                if (orders.get(place).item() == item
                        && !Levels.exceeds(orders.get(place).ready(), outset.minute())) {
                    all.plus(onBoard[place].plus(mip.amount(amount), 1), 1);
                }
            }
            mip.under(Rule.SUPPLY).atMost(all, amount);
        });
        return onBoard;
    }

    /** Returns what is on board for an order after a stop, from what is left after its drops. */
    private Expression carry(int stop, Order order, Expression left) {
        double most = operation.deliverable(order);
        int load = mip.under(Rule.BALANCE)
                .variable(0, most, operation.goodsOf(order).whole());
        int kept = mip.amount(most);
        mip.exactly(new Expression().plus(left, 1).plus(kept, -1), 0);
        loaded[stop][order.item()].plus(load, 1);
        times.notBefore(stop, order.ready(), load, most);
        return Expression.of(kept).plus(load, 1);
    }

    private void draw(int stop, Map<Batch, Expression> taken) {
        double[] most = new double[loaded[stop].length];
        orders.forEach(order -> most[order.item()] += operation.deliverable(order));
        Arrays.setAll(
                most,
                item -> Math.min(
                        most[item] + 1, sequence.type.roomFor(operation.items().get(item))));
        List<Expression> balances = Stream.of(loaded[stop])
                .map(sum -> new Expression().plus(sum, 1))
                .toList();
        for (int place = 0; place < group.stores.size(); place++) {
            int site = group.stores.get(place);
            Expression units = new Expression();
            boolean allWhole = true;
            for (Batch batch : batchesAt(site)) {
                int amount = mip.under(Rule.SUPPLY).amount(most[batch.item()]);
                mip.atMost(Expression.of(amount).plus(loading[stop][place], -most[batch.item()]), 0);
                times.notBefore(stop, batch.minute(), amount, most[batch.item()]);
                balances.get(batch.item()).plus(amount, -1);
                taken.computeIfAbsent(batch, key -> new Expression()).plus(amount, 1);
                units.plus(amount, 1);
                allWhole &= operation.items().get(batch.item()).whole();
            }
            mip.atLeast(sequence.isAt(stop, site).plus(loading[stop][place], -1), 0);
            mip.atLeast(
                    units.plus(loading[stop][place], allWhole ? -1 : sequence.open ? 0 : -Tolerances.UNREPORTED), 0);
        }
        balances.forEach(sum -> mip.exactly(sum, 0));
    }

    private List<Batch> batchesAt(int site) {
        return operation.supplyIsLimited()
                ? operation.batches().stream()
                        .filter(batch -> batch.site() == site)
                        .toList()
                : IntStream.range(0, operation.items().size())
                        .mapToObj(item -> new Batch(site, item, Double.POSITIVE_INFINITY, 0))
                        .toList();
    }

    /** Cargo that it starts with may pass its limit, until it loads. */
    private void limitHold(int stop, Expression[] ofItem, boolean byWeight) {
        double limit = byWeight ? sequence.type.maxKg() : sequence.type.capacity();
        if (Double.isFinite(limit)) {
            Expression sum = new Expression();
            for (int item = 0; item < ofItem.length; item++) {
                Goods goods = operation.items().get(item);
                sum.plus(ofItem[item], byWeight ? goods.kg() : goods.size());
            }
            double hold = group.hold(byWeight);
            mip.under(Rule.CAPACITY)
                    .atMost(sum.plus(isLoading(stop), hold - limit).plus(sequence.used, -hold), 0);
        }
    }

    private void limitTrips() {
        boolean hasCargo = !sequence.truck.outset().cargo().isEmpty();
        boolean allWhole = operation.items().stream().allMatch(Goods::whole);
        Expression trips = new Expression();
        Expression earlierLoads = new Expression().plusConstant(hasCargo ? 1 : 0);
        Expression[] thisTrip = new Expression[group.stores.size()];
        Arrays.setAll(thisTrip, place -> new Expression());
        for (int stop = 0; stop <= legs; stop++) {
            int begins = mip.under(Rule.CAPACITY).binary();
            trips.plus(begins, 1);
            mip.atMost(isLoading(stop).plus(begins, -1).plus(earlierLoads, -1), 0);
            if (allWhole || !sequence.open) {
                mip.atMost(
                        isLoading(stop).plus(begins, -1).plus(kept[stop], allWhole ? -1 : -1 / Tolerances.UNREPORTED),
                        0);
            }
            for (int place = 0; place < thisTrip.length; place++) {
                mip.atMost(
                        Expression.of(loading[stop][place])
                                .plus(thisTrip[place], 1)
                                .plus(begins, -1),
                        1);
                int since = mip.positivePart(thisTrip[place].plus(begins, -1));
                mip.atLeast(Expression.of(since).plus(loading[stop][place], -1), 0);
                thisTrip[place] = Expression.of(since);
            }
            earlierLoads.plus(isLoading(stop), 1);
        }
        mip.atMost(trips, Math.max(0, sequence.truck.tripsLeft()));
    }

    Expression isLoading(int stop) {
        Expression any = new Expression();
        IntStream.of(loading[stop]).forEach(each -> any.plus(each, 1));
        return any;
    }

    List<Stopover.Load> of(int stop, double[] values) {
        return IntStream.range(0, loaded[stop].length)
                .mapToObj(item -> new Stopover.Load(item, Numbers.tidy(loaded[stop][item].value(values))))
                .filter(load -> load.amount() > Tolerances.FEASIBILITY)
                .toList();
    }
}
