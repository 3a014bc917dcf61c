package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.reliefplan.domain.delivery.Ambition;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Hours;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.numeric.Tolerances;

/** Finds the cheapest places for an order in a duty. Its tests pass every place that keeps the rules, and a few more. */
final class SlotFinder {
    private static final double SLACK = Tolerances.DUST;

    /** One place in so many is overlooked, which varies the greedy choice. */
    private static final int BLINK_ONE_IN = 100;

    private final Territory territory;
    private final Ambition timeGoal;
    private final boolean splits;
    private final int[] nearMarks;
    private final List<Slot> slots = new ArrayList<>();
    private int count;
    private int mark;

    /** What the guide charges, in money, for a unit of deviation and for a weighed minute of waiting. */
    double deviationPrice;

    double waitingPrice;

    // The order at hand.
    private Order order;
    private Hours hours;
    private Goods goods;
    private int point;
    private double wanted;
    private double least;
    private double cheapestWhole;
    private boolean thorough;
    private boolean lastResort;
    private Random random = new Random(0);

    // The duty and the store at hand.
    private Duty duty;
    private int store;
    private int tier;
    private double available;
    private double ready;

    @SuppressWarnings("NullAway.Init") // The fields of the order and the duty are set before each search.
    SlotFinder(Territory territory) {
        this.territory = territory;
        timeGoal = territory.operation.ambition(Aspect.TIME);
        splits = territory.operation.splits();
        nearMarks = new int[territory.operation.points().count()];
    }

    /** Only a {@code full} search tries to cut a trip in two. */
    void begin(Order next, double amount, boolean full, Random source) {
        thorough = full;
        lastResort = false;
        order = next;
        hours = territory.operation.hours(next.site());
        goods = territory.operation.goodsOf(next);
        point = territory.pointOf[next.index()];
        wanted = amount;
        least = !splits ? amount : goods.whole() ? 1 : Math.min(amount, Tolerances.UNREPORTED * next.amount());
        cheapestWhole = Double.POSITIVE_INFINITY;
        random = source;
        count = 0;
        mark++;
    }

    /** Where ways are not tabled, only places beside such a point or a hub are looked at. */
    void markNear(int other) {
        nearMarks[other] = mark;
    }

    int count() {
        return count;
    }

    Slot slot(int at) {
        return slots.get(at);
    }

    void discard(int at) {
        Collections.swap(slots, at, --count);
    }

    /** Where ways are not tabled, the last resort keeps to vehicles for which a trip could beat the best slot so far. */
    private boolean isWithinReach(Duty other) {
        return other.squad.travel.isTabled() || isWorthATrip(other.squad, 0);
    }

    /** Looks at a settled duty. */
    void search(Duty next) {
        Squad squad = next.squad;
        boolean hasRoom = roomFor(squad, next.lightestRoom, next.lightestWeight) >= least;
        if (!squad.serves[order.index()]
                || (lastResort && !isWithinReach(next))
                || !(hasRoom || squad.reloads || next.drops == 0)) {
            return;
        }
        duty = next;
        Stockroom[] stores = squad.stores[order.item()];
        for (int each : lastResort ? squad.allStores[order.item()] : territory.nearStores(squad, order.index())) {
            store = each;
            Stockroom source = stores[store];
            tier = source.isEndless()
                    ? 0
                    : source.tierFor(source.minutes.length > 1 && splits && random.nextBoolean() ? least : wanted);
            tier = tier < 0 ? source.tierFor(least) : tier;
            if (tier < 0 || (source.point < 0 && order.ready() > source.minutes[0])) {
                continue;
            }
            available = splits && !source.isEndless() ? Math.min(wanted, goods.rounded(source.left(tier))) : wanted;
            ready = order.ready() > source.minutes[tier] ? order.ready() : source.minutes[tier];
            if (hasRoom || source.point < 0) {
                withPresentLoads(source.point);
            }
            if (source.point >= 0 && (squad.reloads || next.drops == 0)) {
                withNewLoad(source.point);
            }
        }
    }

    private double roomFor(Squad squad, double size, double kg) {
        double bySize = (squad.type.capacity() - size) / goods.size();
        double maxKg = squad.type.maxKg();
        double units = maxKg < Double.POSITIVE_INFINITY && goods.kg() > 0
                ? Math.min(bySize, (maxKg - kg) / goods.kg())
                : bySize;
        return units >= wanted - Tolerances.DRIFT
                ? wanted
                : !splits || !(units > 0) ? 0 : goods.whole() ? (double) (long) (units + Tolerances.DRIFT) : units;
    }

    private double amountAfter(int place) {
        double room = roomFor(duty.squad, duty.room[place], duty.weight[place]);
        return room < available ? room : available;
    }

    /** Goes from one load to the next, since only a load takes up more room. */
    private void withPresentLoads(int source) {
        int load = source < 0 ? 0 : -1;
        double amount = source < 0 ? available : 0;
        for (int first = 0, end; first < duty.size - 1; first = end) {
            end = duty.trips == 1 && first > 0 && duty.squad.storeSites == 1 ? duty.size - 1 : first + 1;
            while (end < duty.size - 1 && !duty.task(end).isLoad()) {
                end++;
            }
            if (first > 0 && source >= 0) {
                load = duty.points[first] == source ? first : load;
                amount = load == first ? amountAfter(first) : Math.min(amount, amountAfter(first));
            }
            if (amount >= least && !(duty.squad.timed && source >= 0 && ready > duty.clock.latest[load] + SLACK)) {
                scan(first, end, source < 0 ? -1 : load, amount);
            }
        }
    }

    private void scan(int first, int end, int load, double amount) {
        Squad squad = duty.squad;
        int[] points = duty.points;
        double[] legPrice = duty.legPrice;
        boolean plain = squad.travel.isSymmetric() && squad.travel.isTabled() && squad.type.returns();
        boolean timed = squad.timed;
        double best = cheapestWhole;
        int bestPlace = -1;
        int from = timed ? firstInTime(first, end) : first;
        int to = timed ? endInTime(from, end) : end;
        double onward = plain && from < to ? squad.price(point, points[from]) : 0;
        for (int place = from; place < to; place++) {
            double price;
            if (plain) {
                double there = onward;
                onward = squad.price(point, points[place + 1]);
                price = there + onward - legPrice[place + 1];
            } else {
                price = isNear(place)
                        ? detour(place, squad.price(duty.task(place).point, point), point)
                        : Double.POSITIVE_INFINITY;
            }
            if (price < best) {
                if (timed) {
                    price += timePrice(place, leaving(place, load), duty.task(place).point, 0, -1, amount);
                }
                if (price < best && !blinks()) {
                    best = price;
                    bestPlace = place;
                }
            }
        }
        if (bestPlace >= 0) {
            offer(bestPlace, Slot.NO_LOAD, load, amount, best);
        }
    }

    /** Before this place, the next task has to start before the order's window opens. */
    private int firstInTime(int first, int end) {
        double[] latest = duty.clock.latest;
        double opens = order.minute() - SLACK;
        int place = first;
        while (place < end && latest[place + 1] < opens) {
            place++;
        }
        return place;
    }

    /** From this place on, the task before starts after the window has closed. */
    private int endInTime(int first, int end) {
        double[] start = duty.clock.start;
        double closes = order.until() + SLACK;
        int place = end;
        while (place > first && start[place - 1] > closes) {
            place--;
        }
        return place;
    }

    /** Whether a round from where the squad starts could be better than what is known. */
    boolean isWorthATrip(Squad squad, double fixedCost) {
        return squad.serves[order.index()]
                && !(fixedCost
                                        + (squad.type.returns() ? 2 : 1) * squad.price(squad.start.point, point)
                                        - 2 * squad.idleCost
                                >= cheapestWhole
                        && squad.travel.isSymmetric());
    }

    /** Whether any vehicle could still load some of the order. */
    boolean hasSupply() {
        for (Squad squad : territory.squads) {
            for (Stockroom source : squad.stores[order.item()]) {
                if (squad.serves[order.index()] && source.tierFor(least) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Has the search for this order go on as a full one, after its slots have all failed. */
    void deepen() {
        thorough = true;
        lastResort = true;
        count = 0;
        cheapestWhole = Double.POSITIVE_INFINITY;
    }

    private boolean blinks() {
        return !lastResort && random.nextInt(BLINK_ONE_IN) == 0;
    }

    private boolean isNear(int place) {
        int next = duty.points[place + 1];
        int last = duty.task(place).point;
        int hubs = territory.loads.length;
        return duty.squad.travel.isTabled()
                || nearMarks[last] == mark
                || (next >= 0 && nearMarks[next] == mark)
                || (last < hubs && next < hubs);
    }

    /** The price of leaving the duty after a task, coming to {@code last} for the price {@code there}, and going on from it. */
    private double detour(int place, double there, int last) {
        int next = duty.points[place + 1];
        double home =
                duty.points[place] == Duty.NOWHERE ? duty.squad.price(duty.points[duty.lastWork], duty.squad.base) : 0;
        return there
                + home
                + (next == Duty.NOWHERE ? 0 : duty.squad.price(last, next))
                - duty.legPrice[place + 1]
                + (duty.drops == 0 ? duty.truck.fixedCost() : 0);
    }

    /** When the vehicle leaves a task, if the load before it has to wait for this order's goods. */
    private double leaving(int place, int load) {
        DutyClock clock = duty.clock;
        return load < 0 || ready <= clock.start[load]
                ? clock.leave[place]
                : Math.max(
                        clock.leave[place],
                        ready + duty.task(load).hours.service() + clock.busy[place] - clock.busy[load]);
    }

    private void withNewLoad(int source) {
        Squad squad = duty.squad;
        boolean hasTrips = duty.trips < duty.truck.tripsLeft();
        double there = squad.price(source, point);
        double back = squad.price(point, source);
        int lastLoad = -1;
        int early = -1;
        double earlyPrice = Double.POSITIVE_INFINITY;
        double earlyAmount = 0;
        int trip = 0;
        int from = squad.timed ? firstInTime(0, duty.size - 1) : 0;
        int to = squad.timed ? endInTime(from, duty.size - 1) : duty.size - 1;
        boolean loadsEarlier = thorough || squad.storeSites > 1;
        for (int place = 0; place < to; place++) {
            Task task = duty.task(place);
            if (task.isLoad()) {
                lastLoad = task.point == source ? place : -1;
                earlyAmount = task.point == source ? 0 : Math.min(earlyAmount, amountAfter(place));
                earlyPrice = earlyAmount < available ? Double.POSITIVE_INFINITY : earlyPrice;
                trip = place;
            }
            boolean underway = duty.room[place] > squad.cargoSize + SLACK;
            if ((!hasTrips && lastLoad >= 0)
                    || (lastLoad >= 0 && underway && !thorough)
                    || (place < from && !loadsEarlier)) {
                continue;
            }
            boolean near = place >= from && isNear(place);
            double toSource = squad.price(task.point, source);
            double amount = amountAfter(place);
            if (near && amount >= least && lastLoad != place) {
                offerLoadThenDrop(
                        place, source, amount, detour(place, toSource + there, point), underway ? trip : -2 - place);
            }
            if (near && lastLoad >= 0 && duty.task(place + 1).isDrop()) {
                offerDropThenLoad(
                        place, source, lastLoad, detour(place, squad.price(task.point, point) + back, source));
            }
            if (near && early >= 0 && earlyPrice < cheapestWhole) {
                offerEarlierLoad(place, early, earlyAmount, earlyPrice, trip);
            }
            double loadPrice = detour(place, toSource, source);
            if (amount >= available
                    && lastLoad != place
                    && loadPrice <= earlyPrice
                    && (underway || duty.task(place + 1).isLoad() || duty.task(place + 1).kind == Task.Kind.NIGHT)) {
                early = place;
                earlyPrice = loadPrice;
                earlyAmount = amount;
            }
        }
    }

    private void offerLoadThenDrop(int place, int source, double amount, double price, int trip) {
        if (!(price < cheapestWhole)) {
            return;
        }
        Squad squad = duty.squad;
        double extra = 0;
        if (squad.timed) {
            Task before = duty.task(place);
            Hours depot = territory.loads[source].hours;
            double minutes = squad.travel.minutes(before.point, source);
            double loading =
                    squad.nextStart(Math.max(ready, duty.clock.leave[place] + minutes - shared(before, source)), depot);
            extra = timePrice(place, loading + depot.service(), source, minutes, -1, amount);
        }
        offer(place, place, trip, amount, price + extra);
    }

    private void offerDropThenLoad(int place, int source, int load, double price) {
        if (price < cheapestWhole) {
            double amount = Math.min(
                    available,
                    roomFor(duty.squad, duty.room[load] - duty.room[place], duty.weight[load] - duty.weight[place]));
            if (amount >= least) {
                offer(
                        place,
                        Slot.LOAD_AFTER,
                        load,
                        amount,
                        price
                                + (duty.squad.timed
                                        ? timePrice(
                                                place, leaving(place, load), duty.task(place).point, 0, source, amount)
                                        : 0));
            }
        }
    }

    private void offerEarlierLoad(int place, int load, double amount, double loadPrice, int trip) {
        Squad squad = duty.squad;
        int from = duty.task(place).point;
        double price = loadPrice + detour(place, squad.price(from, point), point);
        if (price < cheapestWhole && squad.timed) {
            DutyClock clock = duty.clock;
            int source = squad.stores[order.item()][store].point;
            double toSource = squad.travel.minutes(duty.task(load).point, source);
            double toNext = squad.travel.minutes(source, duty.task(load + 1).point);
            double next =
                    Math.max(ready, clock.leave[load] + toSource) + territory.loads[source].hours.service() + toNext;
            double leave = Math.max(
                    clock.leave[place], next + clock.busy[place] - clock.busy[load] - duty.legMinutes[load + 1]);
            price += next > clock.latest[load + 1] + SLACK
                    ? Double.POSITIVE_INFINITY
                    : timePrice(place, leave, from, 0, -1, amount);
        }
        offer(place, load, trip, amount, price);
    }

    /** The service that a task at this point can share with the one before it. */
    private static double shared(Task before, int next) {
        return before.point == next && before.isDrop() ? before.hours.service() : 0;
    }

    /**
     * What the goals charge for a drop after a task; infinite if it makes anything late.
     *
     * @param leave when the vehicle leaves the point {@code from}, after {@code driven} minutes since that task
     * @param reload where it loads after the drop, or -1
     */
    private double timePrice(int place, double leave, int from, double driven, int reload, double amount) {
        Squad squad = duty.squad;
        DutyClock clock = duty.clock;
        int next = duty.points[place + 1];
        double there = squad.travel.minutes(from, point);
        double joined = from == point && driven == 0 ? shared(duty.task(place), point) : 0;
        double come = leave + there - joined;
        double start = squad.nextStart(come < order.minute() ? order.minute() : come, hours);
        if (start > order.until() + SLACK) {
            return Double.POSITIVE_INFINITY;
        }
        double onward = reload >= 0
                ? squad.travel.minutes(point, reload) + squad.travel.minutes(reload, next)
                : next < 0 ? 0 : squad.travel.minutes(point, next);
        double service = (next == point && reload < 0 && duty.task(place + 1).isWork() ? 0 : hours.service())
                + (reload >= 0 && reload != point ? territory.loads[reload].hours.service() : 0);
        double arrival = start + service + onward;
        double moreDriving = driven + there + onward - duty.legMinutes[place + 1];
        if (arrival > clock.latest[place + 1] + SLACK
                || (squad.sleepsAtBase && clock.dayDriving[place] + moreDriving > squad.shift.maxDriving() + SLACK)
                || (squad.type.maxMinutes() < Double.POSITIVE_INFINITY
                        && isOutTooLong(place, arrival, driven + there - joined, service + onward))) {
            return Double.POSITIVE_INFINITY;
        }
        if (deviationPrice == 0) {
            return 0;
        }
        double delay = duty.task(place + 1).isWork() ? Math.max(0, arrival - clock.start[place + 1]) : 0;
        double lastDrop = Math.max(start, clock.lastDrop + (clock.weightAfter[place] > 0 ? delay : 0));
        return waitingPrice * (order.urgency() * amount * (start - order.minute()) + delay * clock.weightAfter[place])
                + 2
                        * deviationPrice
                        * (Tariff.lateness(timeGoal, lastDrop) - Tariff.lateness(timeGoal, clock.lastDrop));
    }

    private boolean isOutTooLong(int place, double arrival, double before, double after) {
        if (duty.drops == 0 || !duty.squad.type.returns()) {
            return false;
        }
        DutyClock clock = duty.clock;
        double rest = clock.busy[duty.size - 1] - clock.busy[place] - duty.legMinutes[place + 1];
        double head = place == 0 ? 0 : clock.busy[place] - (clock.opensStop[1] ? 0 : clock.busy[1]);
        double lastArrival = Math.max(clock.lastArrival, arrival + rest);
        double departure = Math.min(clock.latestDeparture, order.until() - before - head);
        return Math.max(head + before + after + rest, lastArrival - departure) > duty.squad.type.maxMinutes() + SLACK;
    }

    private void offer(int place, int load, int trip, double amount, double price) {
        if (price < cheapestWhole && (load == Slot.NO_LOAD || duty.drops == 0 || !blinks())) {
            if (count == slots.size()) {
                slots.add(new Slot());
            }
            Slot slot = slots.get(count++);
            slot.truck = duty.truck.index();
            slot.place = place;
            slot.load = load;
            slot.trip = trip;
            slot.store = store;
            slot.tier = tier;
            slot.amount = amount;
            slot.price = price;
            cheapestWhole = amount >= wanted && isSure() ? price : cheapestWhole;
        }
    }

    /** Whether a slot that passed the tests is all but certain to keep the rules, so that dearer ones need no look. */
    private boolean isSure() {
        Squad squad = duty.squad;
        return squad.type.rangeKm() == Double.POSITIVE_INFINITY
                && (squad.sleepsAtBase ? squad.type.returns() : !squad.shift.hasNights())
                && !territory.operation.pins().hasMoves();
    }
}
