package org.reliefplan.programs.delivery;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Points;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.delivery.TruckType;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** The sites of one vehicle's stops, the legs between them, and its range. */
final class StopSequence {
    final Workload group;
    final Operation operation;
    final Truck truck;
    final TruckType type;
    final int legs;
    final int[] sites;
    final int used;

    /** Whether it goes on after its last stop here. It never does in the closed form. */
    final int goesOn;

    final boolean open;

    /** By stop and by place in {@link #sites}. */
    final int[][] at;

    /** By stop, of the leg that leads to it. */
    final Expression[] km;

    final Expression[] minutes;

    /** By stop, whether the one before it is at the same site. */
    final Expression[] repeats;

    /** Whether a stop on the way never makes a leg shorter, quicker or allowed. */
    final boolean direct;

    private final Mip mip;
    private final Travel.Stretch[][] ways;

    StopSequence(Mip mip, Workload group, Truck truck, int legs, boolean open) {
        this.mip = mip;
        this.group = group;
        this.truck = truck;
        this.legs = legs;
        this.open = open;
        operation = group.operation;
        type = truck.type();
        Points points = operation.points();
        sites = Stream.of(
                        IntStream.of(truck.outset().site()),
                        IntStream.range(0, points.hubs())
                                .map(points::site)
                                .filter(site -> operation.canRefuelAt(truck, site)),
                        group.orders.stream().mapToInt(Order::site))
                .flatMapToInt(each -> each)
                .filter(site -> !type.barred().get(site))
                .distinct()
                .toArray();
        ways = IntStream.of(sites)
                .mapToObj(from -> IntStream.of(sites)
                        .mapToObj(to -> type.travel().between(from, to))
                        .toArray(Travel.Stretch[]::new))
                .toArray(Travel.Stretch[][]::new);
        direct = !operation.pins().hasMoves() && keepsTriangles();
        used = mip.under(Rule.BALANCE).binary();
        goesOn = mip.variable(0, open ? 1 : 0, true);
        at = new int[legs + 1][sites.length];
        km = new Expression[legs + 1];
        minutes = new Expression[legs + 1];
        repeats = new Expression[legs + 1];
        for (int stop = 0; stop <= legs; stop++) {
            km[stop] = new Expression();
            minutes[stop] = new Expression();
            repeats[stop] = new Expression();
            for (int place = 0; place < sites.length; place++) {
                at[stop][place] = stop == 0 && place == 0 ? used : mip.variable(0, stop == 0 ? 0 : 1, true);
            }
        }
        IntStream.rangeClosed(1, legs).forEach(this::addLeg);
        for (int place = 0; place < sites.length; place++) {
            if (!mayEndAt(place)) {
                mip.atMost(Expression.of(at[legs][place]).plus(goesOn, -1), 0);
            }
        }
        mip.atLeast(isMade(legs).plus(goesOn, -1), 0);
        if (Double.isFinite(type.rangeKm())) {
            limitRange();
        }
    }

    private boolean keepsTriangles() {
        for (Travel.Stretch[] from : ways) {
            for (int by = 0; by < sites.length; by++) {
                for (int to = 0; to < sites.length; to++) {
                    if (from[to].km() > from[by].km() + ways[by][to].km() + Tolerances.ROUNDING
                            || from[to].minutes() > from[by].minutes() + ways[by][to].minutes() + Tolerances.ROUNDING) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean mayEndAt(int place) {
        return !type.returns() || sites[place] == truck.base();
    }

    /** Two stops in a row at one site can be of use only if it both needs and gives goods, or needs them at different times. */
    private boolean mayRepeat(int site) {
        List<Order> own =
                group.orders.stream().filter(order -> order.site() == site).toList();
        return (!own.isEmpty() && group.stores.contains(site))
                || own.stream()
                                .map(order -> List.of(order.minute(), order.until()))
                                .distinct()
                                .count()
                        > 1;
    }

    private void addLeg(int stop) {
        List<Expression> entering = IntStream.range(0, sites.length)
                .mapToObj(to -> Expression.of(at[stop][to]))
                .toList();
        for (int from = 0; from < (stop == 1 ? 1 : sites.length); from++) {
            Expression ending = Expression.of(at[stop - 1][from]);
            for (int to = 0; to < sites.length; to++) {
                if (Double.isFinite(ways[from][to].km())
                        && (from != to || mayRepeat(sites[to]))
                        && operation.pins().againstLeg(truck, sites[from], sites[to]).stream()
                                .allMatch(pin -> pin.isTimedAfter(0))) {
                    int leg = mip.amount(1);
                    ending.plus(leg, -1);
                    entering.get(to).plus(leg, -1);
                    km[stop].plus(leg, ways[from][to].km());
                    minutes[stop].plus(leg, ways[from][to].minutes());
                    repeats[stop].plus(leg, from == to ? 1 : 0);
                }
            }
            mip.atLeast(ending, 0);
            mip.atMost(ending, mayEndAt(from) ? Mip.UNLIMITED : 0);
        }
        entering.forEach(sum -> mip.exactly(sum, 0));
    }

    private void limitRange() {
        double range = type.rangeKm();
        Expression since = new Expression().plus(used, truck.outset().km());
        for (int stop = 1; stop <= legs; stop++) {
            Expression onArrival = since.plus(km[stop], 1);
            mip.atMost(onArrival, range);
            since = Expression.of(mip.positivePart(new Expression()
                    .plus(onArrival, 1)
                    .plus(ofSite(stop, site -> operation.canRefuelAt(truck, site) ? 1 : 0), -range)));
        }
    }

    /** The value of the site at which a stop is; 0 if it is not made. */
    Expression ofSite(int stop, IntToDoubleFunction value) {
        Expression sum = new Expression();
        for (int place = 0; place < sites.length; place++) {
            sum.plus(at[stop][place], value.applyAsDouble(sites[place]));
        }
        return sum;
    }

    Expression isMade(int stop) {
        return stop > legs ? Expression.of(goesOn) : ofSite(stop, site -> 1);
    }

    Expression isAt(int stop, int site) {
        return ofSite(stop, each -> each == site ? 1 : 0);
    }

    double longestLeg() {
        return Stream.of(ways)
                .flatMap(Stream::of)
                .mapToDouble(Travel.Stretch::minutes)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
