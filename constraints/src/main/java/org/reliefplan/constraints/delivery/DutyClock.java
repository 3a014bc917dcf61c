package org.reliefplan.constraints.delivery;

import java.util.Arrays;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Shift;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The earliest and latest times of a duty's tasks. With the sums of driving and service, they test an insertion in constant
 * time, as joined segments do in Vidal et al. (2013).
 */
final class DutyClock {
    private static final double SLACK = Tolerances.DUST;
    private static final int MOST_DELAYS = 6;

    private final Duty duty;
    double[] arrive = new double[0];
    double[] start = new double[0];
    double[] leave = new double[0];
    boolean[] opensStop = new boolean[0];

    /** No later start at a task, or arrival where it takes no service, lets the rest be in time. */
    double[] latest = new double[0];

    /** The driving and service up to the end of each task. */
    double[] busy = new double[0];

    /** The driving of the day to which the leg after each task belongs, for a vehicle that sleeps at its base. */
    double[] dayDriving = new double[0];

    /** Urgency times amount of the drops after each task and before the next night. */
    double[] weightAfter = new double[0];

    double lastDrop;
    double waited;
    double lastArrival;
    double latestDeparture;
    private double firstDeparture;
    private boolean plainlyHolds;

    // The state of the pass forwards.
    private double now;
    private int day;
    private double driven;
    private int served;
    private double servedUntil;
    private boolean hasLoaded;

    DutyClock(Duty duty) {
        this.duty = duty;
    }

    /** Returns whether the duty keeps every rule on times. It leaves as early as its limit on the time out allows. */
    boolean set() {
        if (arrive.length < duty.size) {
            int length = duty.tasks.length;
            arrive = new double[length];
            start = new double[length];
            leave = new double[length];
            opensStop = new boolean[length];
            latest = new double[length];
            busy = new double[length];
            dayDriving = new double[length];
            weightAfter = new double[length];
        }
        if (duty.squad.hasPlainClock && passPlainly()) {
            return plainlyHolds;
        }
        boolean holds = passForwards(0);
        passBackwards();
        double most = duty.squad.type.maxMinutes();
        if (!holds || lastArrival - firstDeparture <= most + SLACK) {
            return holds;
        }
        // The tests of insertions go by the earliest times, so those are put back.
        double soonest = lastArrival;
        double[] earliest = Arrays.copyOf(leave, leave.length);
        holds = delay();
        leave = earliest;
        lastArrival = soonest;
        return holds;
    }

    /**
     * Both passes in short, for a vehicle that knows only windows. The search spends much of its time here. Returns false if two
     * services follow each other at one site, which needs the full rules.
     */
    private boolean passPlainly() {
        int last = duty.size - 1;
        int[] points = duty.points;
        double[] legs = duty.legMinutes;
        double[] starts = start;
        double[] sums = busy;
        double[] leaves = leave;
        double[] limits = latest;
        double time = duty.truck.outset().minute();
        double sum = 0;
        boolean inTime = true;
        starts[0] = time;
        leaves[0] = time;
        for (int place = 1; place <= last; place++) {
            Task task = duty.task(place);
            opensStop[place] = points[place] != points[place - 1];
            if (place > 1 && !opensStop[place]) {
                return false;
            }
            double early = task.kind == Task.Kind.LOAD ? duty.ready[place] : task.early;
            time += legs[place];
            time = early > time ? early : time;
            starts[place] = time;
            inTime &= time <= task.late + SLACK;
            time += task.service;
            sum += legs[place] + task.service;
            leaves[place] = time;
            sums[place] = sum;
        }
        lastArrival = time;
        double by = duty.truck.until();
        inTime &= time <= by + SLACK;
        limits[last] = by;
        for (int place = last - 1; place >= 0; place--) {
            Task task = duty.task(place);
            by -= legs[place + 1];
            latestDeparture = opensStop[place + 1] ? by : latestDeparture;
            by -= task.service;
            by = by < task.late ? by : task.late;
            limits[place] = by;
        }
        double most = duty.squad.type.maxMinutes() + SLACK;
        plainlyHolds = inTime && sum - (opensStop[1] ? 0 : sums[1]) <= most && time - latestDeparture <= most;
        return true;
    }

    /** Leaves every time as the driver is to keep it. */
    boolean setAsDriven() {
        boolean holds = set();
        return passForwards(0) && delay() && holds;
    }

    private boolean delay() {
        double most = duty.squad.type.maxMinutes();
        for (int round = 0; lastArrival - firstDeparture > most + SLACK; round++) {
            if (round == MOST_DELAYS || !passForwards(lastArrival - most)) {
                return false;
            }
        }
        return true;
    }

    private boolean passForwards(double notBefore) {
        Squad squad = duty.squad;
        Truck.Outset outset = duty.truck.outset();
        day = squad.firstDay;
        driven = outset.driven();
        now = squad.shift.hasNights() ? Math.max(outset.minute(), squad.shift.startOf(day)) : outset.minute();
        served = -1;
        arrive[0] = now;
        start[0] = now;
        leave[0] = now;
        opensStop[0] = true;
        firstDeparture = -1;
        lastArrival = now;
        boolean holds = true;
        double end = now;
        for (int place = 1; place < duty.size; place++) {
            Task task = duty.task(place);
            boolean moves = duty.points[place] != duty.points[place - 1] && duty.points[place] != Duty.NOWHERE;
            double early = task.kind == Task.Kind.LOAD ? duty.ready[place] : task.early;
            busy[place] = busy[place - 1];
            opensStop[place] = false;
            if (moves || served < 0 || !task.isWork() || !join(place, task, early)) {
                if (moves || (served >= 0 && task.isWork())) {
                    holds &= goOn(place, notBefore, moves);
                    end = now;
                }
                arrive[place] = now;
                holds &= task.isWork() ? serve(place, task, early) : rest(place, task);
            }
            end = task.isWork() ? now : end;
        }
        return holds && end <= duty.truck.until() + SLACK && end < Double.POSITIVE_INFINITY;
    }

    /** Tries to do a task in the stop that is being served. */
    private boolean join(int place, Task task, double early) {
        double begin = start[served];
        double service = task.hours.service();
        if (early > begin && early < begin + service) {
            begin = duty.squad.nextStart(early, task.hours);
        }
        if (duty.task(place - 1).kind == Task.Kind.NIGHT
                || (hasLoaded && task.isDrop())
                || early > begin
                || begin > start[served] + service
                || begin > Math.min(servedUntil, task.order.until()) + SLACK
                || (duty.squad.sleepsAtBase && begin + service > duty.squad.shift.endOf(day) + SLACK)) {
            return false;
        }
        now = begin + service;
        for (int each = served; each <= place; each++) {
            start[each] = begin;
            leave[each] = now;
        }
        servedUntil = Math.min(servedUntil, task.order.until());
        hasLoaded |= task.isLoad();
        return true;
    }

    private boolean goOn(int place, double notBefore, boolean moves) {
        Squad squad = duty.squad;
        if (firstDeparture < 0) {
            now = Math.max(now, notBefore);
            firstDeparture = now;
            leave[place - 1] = now;
        }
        boolean holds = !duty.territory.operation.pins().hasMoves() || isAllowed(place);
        double minutes = moves ? duty.legMinutes[place] : 0;
        busy[place] += minutes;
        if (squad.sleepsAtBase) {
            now += minutes;
            driven += minutes;
            holds &= (!moves || driven <= squad.shift.maxDriving() + SLACK) && now <= squad.shift.endOf(day) + SLACK;
        } else if (squad.shift.hasNights()) {
            Shift.Reading after = squad.shift.afterDriving(new Shift.Reading(now, day, driven), minutes, null);
            now = after.minute();
            day = after.day();
            driven = after.driven();
        } else {
            now += minutes;
        }
        opensStop[place] = true;
        served = -1;
        lastArrival = now;
        return holds;
    }

    private boolean isAllowed(int place) {
        Operation operation = duty.territory.operation;
        return operation
                .pins()
                .againstLeg(
                        duty.truck,
                        operation.points().site(duty.points[place - 1]),
                        operation.points().site(duty.points[place]),
                        now)
                .isEmpty();
    }

    private boolean serve(int place, Task task, double early) {
        start[place] = duty.squad.nextStart(early > now ? early : now, task.hours);
        now = start[place] + task.hours.service();
        leave[place] = now;
        busy[place] += task.hours.service();
        served = place;
        servedUntil = task.order.until();
        hasLoaded = task.isLoad();
        return start[place] <= servedUntil + SLACK
                && (!duty.squad.sleepsAtBase || now <= duty.squad.shift.endOf(day) + SLACK);
    }

    private boolean rest(int place, Task task) {
        start[place] = now;
        if (task.kind == Task.Kind.NIGHT) {
            now = duty.squad.shift.startOf(++day);
            driven = 0;
        }
        leave[place] = now;
        return true;
    }

    private void passBackwards() {
        Squad squad = duty.squad;
        int last = duty.size - 1;
        int today = day;
        latest[last] = squad.sleepsAtBase ? Math.min(duty.truck.until(), squad.shift.endOf(today)) : duty.truck.until();
        weightAfter[last] = 0;
        lastDrop = 0;
        waited = 0;
        latestDeparture = Double.POSITIVE_INFINITY;
        for (int place = last - 1; place >= 0; place--) {
            Task task = duty.task(place);
            Task next = duty.task(place + 1);
            double minutes = duty.legMinutes[place + 1];
            double by = squad.sleepsAtBase || !squad.daily
                    ? latest[place + 1] - minutes
                    : squad.shift.latestDeparture(latest[place + 1], minutes);
            latestDeparture = opensStop[place + 1] ? by : latestDeparture;
            if (task.kind == Task.Kind.NIGHT) {
                by = Math.min(duty.truck.until(), squad.shift.endOf(--today));
            } else if (task.isWork()) {
                by -= next.isWork() && !opensStop[place + 1] ? 0 : task.hours.service();
                by = by < task.order.until() ? by : task.order.until();
                by = squad.daily && by < Double.POSITIVE_INFINITY ? squad.shift.lastStart(by, task.hours) : by;
            }
            latest[place] = by;
            weightAfter[place] =
                    next.kind == Task.Kind.NIGHT ? 0 : weightAfter[place + 1] + next.order.urgency() * next.amount;
            if (task.kind == Task.Kind.DROP) {
                lastDrop = start[place] > lastDrop ? start[place] : lastDrop;
                waited += task.order.urgency() * task.amount * (start[place] - task.order.minute());
            }
        }
        if (squad.sleepsAtBase) {
            addUpDays();
        }
    }

    private void addUpDays() {
        int first = 0;
        double sum = duty.truck.outset().driven();
        for (int place = 1; place < duty.size; place++) {
            sum += duty.legMinutes[place];
            if (duty.task(place).kind == Task.Kind.NIGHT || place == duty.size - 1) {
                Arrays.fill(dayDriving, first, place, sum);
                first = place;
                sum = 0;
            }
        }
    }
}
