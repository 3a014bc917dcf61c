package org.reliefplan.constraints.delivery;

import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Hours;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;

/** One thing that a vehicle does. Tasks that follow each other at one site share a stop where their times allow it. Immutable. */
final class Task {
    enum Kind {
        /** The start or the end of a duty. */
        TERMINUS,
        /** Takes on the goods of the later drops that come from this point, up to the next such load. */
        LOAD,
        DROP,
        /** The night at base that ends a day. */
        NIGHT,
        FUEL
    }

    private static final Stockroom NO_STORE = new Stockroom(Stockroom.ON_BOARD, new double[] {0}, new double[] {0});
    private static final Order NO_ORDER = new Order(-1, 0, -1, -1, -1, 0, 0, 0, Double.POSITIVE_INFINITY, 0);

    final Kind kind;
    final int point;
    final Hours hours;
    final Order order;
    final double amount;
    final double size;
    final double kg;
    final Stockroom store;
    final int tier;

    /** Its window, and the minutes that it takes. */
    final double early;

    final double late;
    final double service;

    /** When the goods of a drop can be loaded at the earliest. */
    final double ready;

    Task(Kind kind, int point, Hours hours) {
        this.kind = kind;
        this.point = point;
        this.hours = hours;
        order = NO_ORDER;
        amount = 0;
        size = 0;
        kg = 0;
        store = NO_STORE;
        tier = 0;
        ready = 0;
        early = 0;
        late = Double.POSITIVE_INFINITY;
        service = kind == Kind.LOAD ? hours.service() : 0;
    }

    Task(Operation operation, Order order, double amount, Stockroom store, int tier) {
        Goods goods = operation.goodsOf(order);
        kind = Kind.DROP;
        point = operation.points().of(order.site());
        hours = operation.hours(order.site());
        this.order = order;
        this.amount = amount;
        size = amount * goods.size();
        kg = amount * goods.kg();
        this.store = store;
        this.tier = tier;
        early = order.minute();
        late = order.until();
        service = hours.service();
        ready = order.ready() > store.minutes[tier] ? order.ready() : store.minutes[tier];
    }

    boolean isDrop() {
        return kind == Kind.DROP;
    }

    boolean isLoad() {
        return kind == Kind.LOAD;
    }

    /** Whether it takes a service. */
    boolean isWork() {
        return kind == Kind.DROP || kind == Kind.LOAD;
    }
}
