package org.reliefplan.constraints.delivery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Ambition;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;

/** The plan that the moves work on: a duty for each vehicle, and what they come to. A step can be undone as a whole. */
final class Roster {
    final Territory territory;
    final double[] met;

    /** The vehicles that have work, and the orders that could get more. */
    final IndexSet working;

    final IndexSet wanting;

    /** The vehicles whose duties this step has changed. */
    final IndexSet touched;

    private final @Nullable Duty[] duties;
    private final @Nullable Duty[] reserve;

    /** By point, the vehicles that drop there. */
    private final int[][] callers;

    private final int[] callerCount;
    private final double[] unmetOfWant;
    private final List<Task> booked = new ArrayList<>();
    private int[] bookedFor = new int[64];
    private final Ambition equity;
    private final double allNeed;
    private final double idleCost;
    private double served;
    private double unfairness;

    /** Those of the duties as they stood at the last {@link #keep}. */
    private double keptCost;

    private double keptPrice;

    Roster(Territory territory) {
        this.territory = territory;
        Operation operation = territory.operation;
        int trucks = operation.trucks().size();
        met = new double[territory.orders.length];
        working = new IndexSet(trucks);
        wanting = new IndexSet(met.length);
        touched = new IndexSet(trucks);
        duties = new Duty[trucks];
        reserve = new Duty[trucks];
        callers = new int[operation.points().count()][2];
        callerCount = new int[callers.length];
        unmetOfWant = new double[operation.wants()];
        equity = operation.ambition(Aspect.EQUITY);
        allNeed = operation.allNeed();
        idleCost = operation.trucks().stream().mapToDouble(Truck::idleCost).sum();
        load(List.of());
    }

    /** Starts afresh from these duties, which keep the rules. */
    void load(List<FrozenDuty> given) {
        while (working.size() > 0) {
            duties[working.get(0)] = null;
            working.remove(working.get(0));
        }
        touched.clear();
        territory.stores.forEach(Stockroom::reset);
        Arrays.fill(met, 0);
        Arrays.fill(callerCount, 0);
        Arrays.setAll(unmetOfWant, territory.operation::wanted);
        served = 0;
        keptCost = 0;
        keptPrice = 0;
        unfairness = IntStream.range(0, unmetOfWant.length)
                .mapToDouble(this::unfairnessOf)
                .sum();
        IntStream.range(0, met.length).filter(territory::isServable).forEach(wanting::add);
        for (FrozenDuty frozen : given) {
            Duty duty = edit(frozen.truck.index());
            duty.setTasks(frozen.tasks, frozen.tasks.length);
            settle(duty);
            duty.frozen = frozen;
            Stream.of(frozen.tasks).filter(Task::isDrop).forEach(task -> book(task, frozen.truck.index(), true));
        }
        keep();
    }

    /** Takes over as much of a plan as keeps the rules and fits into duties. It need not be valid. */
    void load(DeliveryPlan plan) {
        load(List.of());
        for (Journey journey : plan.journeys()) {
            if (territory.squadOf[journey.truck()] != null) {
                takeOver(edit(journey.truck()), journey);
                keep();
            }
        }
    }

    /** Where the whole does not hold, each drop is kept if it holds with those before it. */
    private void takeOver(Duty duty, Journey journey) {
        List<Task> tasks = new ArrayList<>();
        for (Task task : Journeys.tasksOf(territory, duty.squad, journey)) {
            double amount = task.isDrop() ? possible(duty.squad, task) : 0;
            if (amount > 0) {
                tasks.add(new Task(territory.operation, task.order, amount, task.store, task.tier));
                book(tasks.get(tasks.size() - 1), journey.truck(), true);
            } else if (!task.isDrop()) {
                tasks.add(task);
            }
        }
        boolean holds = settleWith(duty, tasks);
        for (int count = 1; count <= tasks.size() && !holds; count++) {
            if (!settleWith(duty, tasks.subList(0, count))) {
                book(tasks.remove(--count), journey.truck(), false);
            }
        }
        settleWith(duty, tasks);
        tasks.stream().filter(Task::isDrop).forEach(task -> list(task.point, journey.truck()));
    }

    private double possible(Squad squad, Task drop) {
        double amount = Math.min(drop.amount, Math.min(unmet(drop.order.index()), drop.store.left(drop.tier)));
        boolean allowed = squad.serves[drop.order.index()]
                && (territory.operation.splits() || !Levels.exceeds(drop.order.amount(), amount));
        return allowed ? territory.operation.goodsOf(drop.order).rounded(amount) : 0;
    }

    private boolean settleWith(Duty duty, List<Task> tasks) {
        duty.clear();
        tasks.forEach(task -> duty.insert(duty.size - 1, task));
        return settle(duty);
    }

    Duty duty(int truck) {
        Duty duty = duties[truck];
        if (duty == null) {
            duty = blank(truck);
            duty.clear();
            duty.settle();
            duties[truck] = duty;
        }
        return duty;
    }

    private Duty blank(int truck) {
        return new Duty(
                territory,
                requireNonNull(territory.squadOf[truck]),
                territory.operation.trucks().get(truck));
    }

    /** The duty to change in this step. At first it has only its tasks, and nothing that follows from them. */
    Duty edit(int truck) {
        Duty duty = duty(truck);
        if (touched.contains(truck)) {
            return duty;
        }
        Duty copy = reserve[truck];
        copy = copy == null ? blank(truck) : copy;
        copy.setTasks(duty.tasks, duty.size);
        reserve[truck] = duty;
        duties[truck] = copy;
        touched.add(truck);
        return copy;
    }

    boolean settle(Duty duty) {
        boolean holds = duty.settle();
        working.set(duty.truck.index(), duty.drops > 0);
        return holds;
    }

    /** The first vehicle of a squad that has no work; -1 if all have. */
    int spareOf(Squad squad) {
        for (int truck : squad.trucks) {
            if (!working.contains(truck)) {
                return truck;
            }
        }
        return -1;
    }

    /** Counts a drop that a duty gains or loses. */
    void book(Task drop, int truck, boolean gained) {
        if (booked.size() == bookedFor.length) {
            bookedFor = Arrays.copyOf(bookedFor, 2 * bookedFor.length);
        }
        bookedFor[booked.size()] = gained ? truck : ~truck;
        booked.add(drop);
        count(drop, truck, gained);
    }

    private void count(Task drop, int truck, boolean gained) {
        Order order = drop.order;
        double amount = gained ? drop.amount : -drop.amount;
        met[order.index()] += amount;
        served += order.urgency() * amount;
        drop.store.take(drop.tier, amount);
        wanting.set(order.index(), unmet(order.index()) > 0);
        if (equity.counts()) {
            unfairness -= unfairnessOf(order.want());
            unmetOfWant[order.want()] -= amount;
            unfairness += unfairnessOf(order.want());
        }
        if (gained) {
            list(drop.point, truck);
        } else if (!dropsAt(duties[truck], drop.point)) {
            int at = placeOf(drop.point, truck);
            if (at < callerCount[drop.point]) {
                callers[drop.point][at] = callers[drop.point][--callerCount[drop.point]];
            }
        }
    }

    private void list(int point, int truck) {
        int count = callerCount[point];
        if (placeOf(point, truck) == count) {
            callers[point] = count == callers[point].length ? Arrays.copyOf(callers[point], 2 * count) : callers[point];
            callers[point][callerCount[point]++] = truck;
        }
    }

    private int placeOf(int point, int truck) {
        int at = 0;
        while (at < callerCount[point] && callers[point][at] != truck) {
            at++;
        }
        return at;
    }

    private boolean dropsAt(@Nullable Duty duty, int point) {
        if (duty == null
                || (territory.ordersAt[point].length == 1 && met[territory.ordersAt[point][0]] < Tolerances.DUST)) {
            return false;
        }
        for (int place = 0; place < duty.size; place++) {
            Task task = duty.tasks[place];
            if (task != null && task.point == point && task.isDrop()) {
                return true;
            }
        }
        return false;
    }

    /** What an order could still get. */
    double unmet(int order) {
        double unmet = territory.deliverable[order] - met[order];
        return unmet > Tolerances.FEASIBILITY / 2 ? unmet : 0;
    }

    int callerCount(int point) {
        return callerCount[point];
    }

    int caller(int point, int at) {
        return callers[point][at];
    }

    void keep() {
        keptCost = cost() - idleCost;
        keptPrice = price();
        touched.clear();
        booked.clear();
    }

    void undo() {
        for (int at = 0; at < touched.size(); at++) {
            int truck = touched.get(at);
            Duty before = requireNonNull(reserve[truck]);
            reserve[truck] = duties[truck];
            duties[truck] = before;
            working.set(truck, before.drops > 0);
        }
        for (int at = booked.size() - 1; at >= 0; at--) {
            count(booked.get(at), bookedFor[at] < 0 ? ~bookedFor[at] : bookedFor[at], bookedFor[at] < 0);
        }
        touched.clear();
        booked.clear();
    }

    double shortfall() {
        double shortfall = allNeed - served;
        return shortfall > Tolerances.ROUNDING * allNeed ? shortfall : 0;
    }

    double cost() {
        double sum = idleCost + keptCost;
        for (int at = 0; at < touched.size(); at++) {
            sum += duty(touched.get(at)).cost - requireNonNull(reserve[touched.get(at)]).cost;
        }
        return sum;
    }

    /** The cost as the guide has it, above that of doing nothing. */
    double price() {
        double sum = keptPrice;
        for (int at = 0; at < touched.size(); at++) {
            sum += duty(touched.get(at)).price - requireNonNull(reserve[touched.get(at)]).price;
        }
        return sum;
    }

    /** Urgency times amount of all drops. */
    double served() {
        return served;
    }

    double waiting() {
        double waited = 0;
        for (int at = 0; at < working.size(); at++) {
            waited += duty(working.get(at)).clock.waited;
        }
        return served > Tolerances.DUST ? waited / served : 0;
    }

    double deviation() {
        Operation operation = territory.operation;
        Ambition time = operation.ambition(Aspect.TIME);
        double lastDrop = 0;
        for (int at = 0; at < working.size() && time.counts(); at++) {
            lastDrop = Math.max(lastDrop, duty(working.get(at)).clock.lastDrop);
        }
        return operation.ambition(Aspect.COST).deviation(cost())
                + time.deviation(lastDrop)
                + (operation.ambition(Aspect.WAITING).counts()
                        ? operation.ambition(Aspect.WAITING).deviation(waiting())
                        : 0)
                + (equity.counts() && unmetOfWant.length > 0 ? equity.deviation(share(worstWant())) : 0);
    }

    /** The guide's stand-ins for the flat goals, in units of deviation. */
    double standIns() {
        Ambition time = territory.operation.ambition(Aspect.TIME);
        double sum = unfairness;
        for (int at = 0; at < working.size() && time.counts(); at++) {
            sum += Tariff.lateness(time, duty(working.get(at)).clock.lastDrop);
        }
        return sum;
    }

    /** The unmet share of a site's need for an item. It is kept only where equity counts. */
    double share(int want) {
        return unmetOfWant[want] > Tolerances.FEASIBILITY ? unmetOfWant[want] / territory.operation.wanted(want) : 0;
    }

    int worstWant() {
        int worst = 0;
        for (int want = 1; want < unmetOfWant.length; want++) {
            worst = unmetOfWant[want] > 0 && share(want) > share(worst) ? want : worst;
        }
        return worst;
    }

    private double unfairnessOf(int want) {
        return Tariff.unfairness(equity, share(want));
    }

    RosterDraft draft(Tariff tariff) {
        List<FrozenDuty> frozen = new ArrayList<>(working.size());
        for (int at = 0; at < working.size(); at++) {
            Duty duty = duty(working.get(at));
            duty.frozen = duty.frozen == null ? new FrozenDuty(duty) : duty.frozen;
            frozen.add(duty.frozen);
        }
        double cost = cost();
        return new RosterDraft(
                        frozen,
                        new double[] {shortfall(), deviation(), cost},
                        tariff.deviation() * standIns() + price() + idleCost - cost,
                        0)
                .under(tariff);
    }
}
