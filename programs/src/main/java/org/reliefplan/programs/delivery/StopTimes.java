package org.reliefplan.programs.delivery;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Batch;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Shift;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** The clock of one vehicle: when it arrives, starts and leaves at each stop, and on which days it drives. */
final class StopTimes {
    private static final double DAY = Moments.DAY;

    final int[] start;
    private final int[] arrive;
    private final int[] depart;
    private final Mip mip;
    private final StopSequence sequence;
    private final Operation operation;
    private final Truck truck;
    private final Shift shift;
    private final int legs;
    private final int[] served;

    /** Some best plan has made all these stops by then. */
    private final double horizon;

    private final int lastDay;

    StopTimes(Mip mip, StopSequence sequence, int[] served) {
        this.mip = mip.under(Rule.DAY_MINUTES);
        this.sequence = sequence;
        this.served = served;
        operation = sequence.operation;
        truck = sequence.truck;
        shift = truck.type().shift();
        legs = sequence.legs;
        boolean daily = shift.hasNights()
                || IntStream.of(sequence.sites)
                        .anyMatch(site -> !operation.hours(site).isAlwaysOpen());
        horizon = horizon(daily);
        lastDay = Moments.dayOf(horizon);
        arrive = moments();
        start = moments();
        depart = moments();
        int[] days = IntStream.rangeClosed(0, legs)
                .map(stop -> daily ? mip.variable(0, lastDay, true) : -1)
                .toArray();
        for (int stop = 0; stop <= legs; stop++) {
            addStop(stop, days[stop]);
        }
        if (shift.hasNights()) {
            addDays(days);
        }
    }

    private double horizon(boolean daily) {
        double news = Stream.of(
                        DoubleStream.of(truck.outset().minute()),
                        operation.batches().stream().mapToDouble(Batch::minute),
                        sequence.group.orders.stream().mapToDouble(order -> Math.max(order.minute(), order.ready())))
                .flatMapToDouble(each -> each)
                .max()
                .orElse(0);
        double leg = shift.hasNights()
                ? DAY * Math.ceil(sequence.longestLeg() / shift.dailyDriving())
                : sequence.longestLeg();
        double service = IntStream.of(sequence.sites)
                .mapToDouble(site -> operation.hours(site).service())
                .max()
                .orElse(0);
        return Math.max(
                truck.outset().minute(),
                Math.min(sequence.group.end(), news + (legs + 2) * (leg + service + (daily ? 2 * DAY : 0))));
    }

    private int[] moments() {
        return IntStream.rangeClosed(0, legs)
                .map(stop -> mip.variable(truck.outset().minute(), horizon, false))
                .toArray();
    }

    private void addStop(int stop, int day) {
        double longest = IntStream.of(sequence.sites)
                .mapToDouble(site -> operation.hours(site).service())
                .max()
                .orElse(0);
        mip.atLeast(Expression.of(start[stop]).plus(arrive[stop], -1), 0);
        mip.atLeast(Expression.of(depart[stop]).plus(start[stop], -1), 0);
        mip.atLeast(
                Expression.of(depart[stop])
                        .plus(start[stop], -1)
                        .plus(
                                sequence.ofSite(
                                        stop, site -> operation.hours(site).service()),
                                -1)
                        .plus(served[stop], -longest),
                -longest);
        if (stop > 0) {
            mip.atLeast(Expression.of(arrive[stop]).plus(depart[stop - 1], -1).plus(sequence.minutes[stop], -1), 0);
            if (Double.isFinite(truck.type().maxMinutes())) {
                mip.atMost(
                        Expression.of(arrive[stop]).plus(depart[0], -1).plus(sequence.isMade(stop), longest),
                        truck.type().maxMinutes() + longest);
            }
        }
        if (day >= 0) {
            Expression timeOfDay = Expression.of(start[stop]).plus(day, -DAY);
            mip.atLeast(timeOfDay, 0);
            mip.atMost(timeOfDay, DAY);
            Expression first =
                    sequence.ofSite(stop, site -> Math.max(operation.hours(site).opens(), shift.starts()));
            Expression last = sequence.ofSite(
                    stop,
                    site -> Math.min(
                            operation.hours(site).closes(),
                            shift.hasNights()
                                    ? shift.ends() - operation.hours(site).service()
                                    : DAY));
            mip.atLeast(new Expression().plus(timeOfDay, 1).plus(first, -1).plus(served[stop], -DAY), -DAY);
            mip.atMost(
                    new Expression().plus(timeOfDay, 1).plus(last, -1).plus(served[stop], DAY + longest),
                    DAY + longest);
        }
    }

    /** A leg is driven on the day on which it begins, on whole days after that, and on the day on which it ends. */
    private void addDays(int[] dayOfStop) {
        double most = shift.dailyDriving();
        boolean atBase = truck.type().sleepsAtBase();
        Expression lastArrival =
                new Expression().plusConstant(truck.firstReading().day());
        Expression driven = new Expression()
                .plusConstant(Math.min(shift.maxDriving(), truck.outset().driven()));
        double reset = Double.isFinite(shift.maxDriving()) ? shift.maxDriving() : 0;
        for (int stop = 1; stop <= legs; stop++) {
            int begins = mip.variable(0, lastDay, true);
            int ends = atBase ? begins : mip.variable(0, lastDay, true);
            int overnight = mip.variable(0, atBase ? 0 : 1, true);
            int first = mip.amount(most);
            int between = mip.amount(most * lastDay);
            int last = mip.amount(most);
            Expression leaves = Expression.of(depart[stop - 1]).plus(begins, -DAY);
            Expression comes = Expression.of(arrive[stop]).plus(ends, -DAY);
            Expression nights = Expression.of(ends).plus(begins, -1);
            Expression rests = Expression.of(begins).plus(lastArrival, -1);
            mip.atLeast(leaves, shift.starts());
            mip.atMost(new Expression().plus(leaves, 1).plus(first, 1), shift.ends());
            mip.atLeast(new Expression().plus(comes, 1).plus(last, -1), shift.starts());
            mip.atMost(comes, shift.ends());
            mip.exactly(Expression.of(first).plus(between, 1).plus(last, 1).plus(sequence.minutes[stop], -1), 0);
            mip.atMost(new Expression().plus(nights, 1).plus(overnight, -lastDay), 0);
            mip.atMost(Expression.of(between).plus(nights, -most).plus(overnight, most), 0);
            mip.atMost(Expression.of(last).plus(overnight, -most), 0);
            mip.atLeast(rests, 0);
            if (atBase) {
                mip.atMost(new Expression().plus(rests, 1).plus(sequence.isAt(stop - 1, truck.base()), -lastDay), 0);
                mip.atMost(
                        Expression.of(dayOfStop[stop]).plus(ends, -1).plus(sequence.isAt(stop, truck.base()), -lastDay),
                        0);
            }
            if (reset > 0) {
                int rested = mip.binary();
                mip.atLeast(new Expression().plus(rests, 1).plus(rested, -1), 0);
                Expression firstDay = Expression.of(mip.positivePart(driven.plus(rested, -reset)))
                        .plus(first, 1);
                mip.atMost(firstDay, reset);
                driven = Expression.of(
                        mip.positivePart(new Expression().plus(firstDay, 1).plus(overnight, -reset)));
                mip.atLeast(new Expression().plus(driven, 1).plus(last, -1), 0);
            }
            lastArrival = Expression.of(ends);
        }
    }

    /** Has a stop start no sooner than this minute if an amount is above 0. */
    void notBefore(int stop, double minute, int amount, double most) {
        if (minute > truck.outset().minute()) {
            int on = mip.binary();
            mip.atMost(Expression.of(amount).plus(on, -most), 0);
            mip.atLeast(Expression.of(start[stop]).plus(on, -minute), 0);
        }
    }

    /** The window of a drop, and its part in the goals. One after the last stop is taken to follow it by the quickest way. */
    void addDrop(int stop, Order order, int on, int amount, DemandRows demand) {
        Expression time = Expression.of(stop > legs ? depart[legs] : start[stop]);
        double latest = horizon;
        if (stop > legs) {
            double[] minutes = sequence.group.leastTo(order.site(), 0, 1);
            IntToDoubleFunction way =
                    site -> Math.min(horizon, minutes[operation.points().of(site)]);
            time.plus(sequence.ofSite(legs, way), 1);
            latest += IntStream.of(sequence.sites).mapToDouble(way).max().orElse(0);
        }
        double earliest = sequence.group.access.earliestDrop(order);
        if (stop <= legs) {
            mip.atLeast(Expression.of(start[stop]).plus(on, -earliest), 0);
        }
        if (order.until() < latest) {
            mip.atMost(new Expression().plus(time, 1).plus(on, latest - order.until()), latest);
        }
        if (operation.ambition(Aspect.TIME).counts()) {
            mip.atLeast(Expression.of(demand.lastDrop).plus(time, -1).plus(on, -latest), -latest);
            mip.atLeast(Expression.of(demand.lastDrop).plus(on, -earliest), 0);
        }
        if (operation.ambition(Aspect.WAITING).counts() && order.urgency() > 0) {
            int waited = mip.positivePart(waitOf(order, time, latest, on, amount));
            mip.atLeast(Expression.of(waited).plus(amount, order.minute() - earliest), 0);
            demand.waited.plus(waited, order.urgency());
        }
    }

    /** The amount times its wait. That is exact for whole goods, by their binary digits, and else only for a drop in full. */
    private Expression waitOf(Order order, Expression time, double latest, int on, int amount) {
        double most = operation.deliverable(order);
        double longest = Math.max(0, Math.min(latest, order.until()) - order.minute());
        double reach = Math.max(0, latest - order.minute());
        Function<Expression, Integer> product = share -> mip.positivePart(new Expression()
                .plus(time, 1)
                .plusConstant(-order.minute() - reach)
                .plus(on, reach - longest)
                .plus(share, longest));
        if (!operation.splits() || !operation.goodsOf(order).whole()) {
            return new Expression().plus(product.apply(new Expression().plus(amount, 1 / most)), most);
        }
        Expression digits = Expression.of(amount);
        Expression sum = new Expression();
        for (double value = 1; value <= most; value *= 2) {
            int digit = mip.binary();
            digits.plus(digit, -value);
            sum.plus(product.apply(Expression.of(digit)), value);
        }
        mip.exactly(digits, 0);
        return sum;
    }

    /** The variable is the least driving after the last stop here. */
    void limitEnd(int rest) {
        mip.atMost(
                Expression.of(depart[legs]).plus(rest, 1),
                Math.max(truck.outset().minute(), sequence.group.end()));
        double service = IntStream.of(sequence.sites)
                .mapToDouble(site -> operation.hours(site).service())
                .max()
                .orElse(0);
        mip.atMost(
                Expression.of(arrive[legs]).plus(rest, 1).plus(depart[0], -1).plus(sequence.isMade(legs), service),
                truck.type().maxMinutes() + service);
    }

    void addTo(Expression sum) {
        Stream.of(arrive, start, depart).flatMapToInt(IntStream::of).forEach(moment -> sum.plus(moment, 1));
    }

    Stopover stopover(int stop, int site, List<Stopover.Load> loads, List<Stopover.Drop> drops, double[] values) {
        return new Stopover(
                site,
                values[stop == 0 ? start[stop] : arrive[stop]],
                values[start[stop]],
                values[depart[stop]],
                loads,
                drops);
    }
}
