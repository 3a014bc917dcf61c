package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * A small step that makes two near drops follow each other: two trips exchange strings of drops or their tails, or one trip
 * turns a string round. Its price is known in constant time, so most tries end before anything is changed.
 */
final class CrossExchange {
    private static final int NEAR_POINTS = 12;
    private static final int LONGEST_STRING = 3;

    private final Roster roster;
    private final Territory territory;
    private final List<Task> ofOne = new ArrayList<>();
    private final List<Task> ofOther = new ArrayList<>();

    CrossExchange(Roster roster) {
        this.roster = roster;
        territory = roster.territory;
    }

    /** Makes one try, if it raises the price by less than {@code slack}. Returns whether the roster has changed and keeps the rules. */
    boolean step(Random random, double slack) {
        int bits = random.nextInt();
        int point = territory.pointOf[random.nextInt(territory.pointOf.length)];
        int[] near = territory.neighbours(point);
        int neighbour = near[(bits & 0xFFF) % Math.min(NEAR_POINTS, near.length)];
        if (neighbour == point || roster.callerCount(point) == 0 || roster.callerCount(neighbour) == 0) {
            return false;
        }
        Duty one = roster.duty(roster.caller(point, (bits >>> 12 & 7) % roster.callerCount(point)));
        Duty other = roster.duty(roster.caller(neighbour, (bits >>> 15 & 7) % roster.callerCount(neighbour)));
        int place = placeOf(one, point, true);
        boolean reversed = !one.squad.timed && (bits & 1 << 18) != 0;
        int first = placeOf(other, neighbour, reversed);
        if (place < 0
                || first < 0
                || !one.squad.travel.equals(other.squad.travel)
                || !one.squad.type.returns()
                || !other.squad.type.returns()) {
            return false;
        }
        if (one.truck.index() == other.truck.index()) {
            return first > place + 1 && turnRound(one, place, placeOf(one, neighbour, true), slack);
        }
        boolean tails = (bits & 1 << 19) != 0;
        int given = reach(one, place + 1, 1, tails ? Integer.MAX_VALUE : bits >>> 20 & LONGEST_STRING);
        int taken = reach(
                other, first, reversed ? -1 : 1, tails ? Integer.MAX_VALUE : 1 + (bits >>> 22 & 0xFF) % LONGEST_STRING);
        return exchange(one, place, given, other, reversed ? first - taken : first - 1, taken, reversed, slack);
    }

    /** The first or the last drop of its first stop there; -1 if it has none. */
    private static int placeOf(Duty duty, int point, boolean last) {
        int[] points = duty.points;
        for (int place = 1; place < duty.size; place++) {
            if (points[place] == point && duty.task(place).isDrop()) {
                int at = place;
                while (last && points[at + 1] == point && duty.task(at + 1).isDrop()) {
                    at++;
                }
                return at;
            }
        }
        return -1;
    }

    /** The number of drops that so many stops of one trip have, from this place on. */
    private static int reach(Duty duty, int first, int direction, int stops) {
        int count = 0;
        for (int place = first, left = stops; left > 0 && duty.task(place).isDrop(); place += direction) {
            count++;
            left -= duty.points[place + direction] == duty.points[place] ? 0 : 1;
        }
        return count;
    }

    private boolean turnRound(Duty duty, int place, int last, double slack) {
        Squad squad = duty.squad;
        int[] points = duty.points;
        if (!(squad.price(points[place], points[last])
                                + squad.price(points[place + 1], points[last + 1])
                                - duty.legPrice[place + 1]
                                - duty.legPrice[last + 1]
                        < slack)
                || reach(duty, place + 1, 1, last - place) < last - place
                || (squad.timed
                        && duty.clock.leave[last - 1]
                                > duty.task(place + 1).order.until())) {
            return false;
        }
        Duty edited = roster.edit(duty.truck.index());
        Collections.reverse(Arrays.asList(edited.tasks).subList(place + 1, last + 1));
        return roster.settle(edited);
    }

    /** Each string follows the task at its duty's place. */
    private boolean exchange(
            Duty one, int place, int given, Duty other, int otherPlace, int taken, boolean reversed, double slack) {
        double size =
                other.room[otherPlace] - other.room[otherPlace + taken] - one.room[place] + one.room[place + given];
        if (!fits(size > 0 ? one : other, size > 0 ? place : otherPlace, Math.abs(size))
                || !(splice(one, place, given, other, otherPlace, taken, reversed)
                                + splice(other, otherPlace, taken, one, place, given, reversed)
                        < slack)
                || !isInTime(one, place, given, other, otherPlace, taken)
                || !isInTime(other, otherPlace, taken, one, place, given)
                || !gather(ofOther, other, otherPlace, taken, one, place)
                || !gather(ofOne, one, place, given, other, otherPlace)) {
            return false;
        }
        if (reversed) {
            Collections.reverse(ofOne);
            Collections.reverse(ofOther);
        }
        Duty first = replace(one, place, given, ofOther);
        Duty second = replace(other, otherPlace, taken, ofOne);
        boolean holds = roster.settle(first);
        return roster.settle(second) && holds;
    }

    private static int loadBefore(Duty duty, int place) {
        int load = place;
        while (load > 0 && !duty.task(load).isLoad()) {
            load--;
        }
        return load;
    }

    private static boolean fits(Duty duty, int place, double more) {
        double capacity = duty.squad.type.capacity() + Tolerances.ROUNDING;
        return duty.lightestRoom + more <= capacity
                && (duty.trips == 1 || duty.room[loadBefore(duty, place)] + more <= capacity);
    }

    /** What it adds to a duty's price at the ends of a string, if that gives way to one of another duty. */
    private static double splice(
            Duty duty, int place, int count, Duty source, int before, int length, boolean reversed) {
        Squad squad = duty.squad;
        int from = duty.points[place];
        int to = duty.points[place + count + 1];
        double old = duty.legPrice[place + 1] + (count > 0 ? duty.legPrice[place + count + 1] : 0);
        return length == 0
                ? squad.price(from, to) - old
                : squad.price(from, source.points[reversed ? before + length : before + 1])
                        + squad.price(source.points[reversed ? before + 1 : before + length], to)
                        - old;
    }

    /** Goes by the windows of the new string and the latest start after it. */
    private static boolean isInTime(Duty duty, int place, int count, Duty source, int before, int length) {
        if (!duty.squad.timed || length == 0) {
            return true;
        }
        Travel travel = duty.squad.travel;
        double now = duty.clock.leave[place];
        int at = duty.points[place];
        for (int each = before + 1; each <= before + length; each++) {
            Task drop = source.task(each);
            if (drop.point != at) {
                now += travel.minutes(at, drop.point);
                if (now > drop.order.until() + Tolerances.DUST) {
                    return false;
                }
                now = (now < drop.order.minute() ? drop.order.minute() : now) + drop.hours.service();
                at = drop.point;
            }
        }
        int next = duty.points[place + count + 1];
        return next == at || now + travel.minutes(at, next) <= duty.clock.latest[place + count + 1] + Tolerances.DUST;
    }

    /** Lists a string as drops of another duty. Returns false if that cannot have them, from the load that it has on board there. */
    private boolean gather(List<Task> tasks, Duty source, int before, int length, Duty target, int place) {
        tasks.clear();
        int load = loadBefore(target, place);
        for (int each = before + 1; each <= before + length; each++) {
            Task drop = source.task(each);
            if (load == 0 || drop.store.point < 0 || !target.squad.serves[drop.order.index()]) {
                return false;
            }
            if (drop.store.point == target.points[load]) {
                tasks.add(drop);
            } else if (!territory.operation.supplyIsLimited()) {
                Stockroom[] stores = target.squad.stores[drop.order.item()];
                tasks.add(new Task(territory.operation, drop.order, drop.amount, stores[stores.length - 1], 0));
            } else {
                return false;
            }
        }
        return true;
    }

    private Duty replace(Duty before, int place, int count, List<Task> drops) {
        int truck = before.truck.index();
        Duty duty = roster.edit(truck);
        for (int each = place + 1; each <= place + count; each++) {
            Task drop = duty.task(each);
            duty.tasks[each] = null;
            roster.book(drop, truck, false);
        }
        for (int at = 0; at < drops.size(); at++) {
            duty.insert(place + 1 + at, drops.get(at));
            roster.book(drops.get(at), truck, true);
        }
        return duty;
    }
}
