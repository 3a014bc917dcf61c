package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Moments;

/** Turns duties into journeys, and back. */
final class Journeys {
    private Journeys() {}

    /** For a settled duty that keeps the rules. */
    static Journey of(Duty duty) {
        for (int place = 1; place < duty.size && duty.points[place] != Duty.NOWHERE; place++) {
            duty.legMinutes[place] = duty.squad.travel.minutes(duty.points[place - 1], duty.points[place]);
        }
        DutyClock clock = duty.clock;
        clock.setAsDriven();
        List<Stopover> stops = new ArrayList<>();
        int first = 0;
        for (int place = 1; place <= duty.size; place++) {
            if (place == duty.size || clock.opensStop[place]) {
                stops.add(stopOf(duty, first, place));
                first = place;
            }
        }
        return new Journey(duty.truck.index(), stops);
    }

    private static Stopover stopOf(Duty duty, int first, int end) {
        DutyClock clock = duty.clock;
        List<Stopover.Load> loads = new ArrayList<>(0);
        List<Stopover.Drop> drops = new ArrayList<>(1);
        double start = first == 0 ? clock.leave[end - 1] : clock.arrive[first];
        double done = start;
        for (int place = first; place < end; place++) {
            Task task = duty.task(place);
            if (task.isWork()) {
                start = clock.start[place];
                done = start + task.hours.service();
            }
            if (task.isLoad()) {
                addLoads(duty, place, loads);
            } else if (task.isDrop()) {
                double amount = task.amount;
                for (int at = drops.size() - 1; at >= 0; at--) {
                    amount += drops.get(at).order() == task.order.index()
                            ? drops.remove(at).amount()
                            : 0;
                }
                drops.add(new Stopover.Drop(task.order.index(), amount));
            }
        }
        return new Stopover(
                duty.territory.operation.points().site(duty.points[first]),
                first == 0 ? start : clock.arrive[first],
                start,
                end == duty.size ? done : clock.leave[end - 1],
                loads,
                drops);
    }

    private static void addLoads(Duty duty, int load, List<Stopover.Load> loads) {
        int point = duty.points[load];
        Map<Integer, Double> amounts = new TreeMap<>();
        for (int place = load + 1;
                place < duty.size && !(duty.task(place).isLoad() && duty.points[place] == point);
                place++) {
            Task task = duty.task(place);
            if (task.isDrop() && task.store.point == point) {
                amounts.merge(task.order.item(), task.amount, Double::sum);
            }
        }
        amounts.forEach((item, amount) -> loads.add(new Stopover.Load(item, amount)));
    }

    /** Goods on board, with where and when they were loaded. */
    private static final class Held {
        final Stockroom store;
        final int item;
        final double minute;
        double amount;

        Held(Stockroom store, int item, double minute, double amount) {
            this.store = store;
            this.item = item;
            this.minute = minute;
            this.amount = amount;
        }
    }

    /** The tasks of a journey, without its start and end. They need not make a duty that keeps the rules. */
    static List<Task> tasksOf(Territory territory, Squad squad, Journey journey) {
        Operation operation = territory.operation;
        List<Task> tasks = new ArrayList<>();
        List<Held> held = new ArrayList<>();
        Truck.Outset outset = squad.model.outset();
        outset.cargo().forEach((item, amount) -> hold(squad, Stockroom.ON_BOARD, item, outset.minute(), amount, held));
        int day = squad.firstDay;
        for (Stopover stop : journey.stops()) {
            for (;
                    squad.sleepsAtBase && stop.isServed() && day < Math.min(squad.lastDay, Moments.dayOf(stop.start()));
                    day++) {
                tasks.add(squad.night);
            }
            for (Stopover.Drop drop : stop.drops()) {
                Order order = territory.orders[drop.order()];
                double wanted = drop.amount();
                for (Held goods : held) {
                    double amount = Math.min(wanted, goods.amount);
                    if (goods.item == order.item()
                            && order.site() == stop.site()
                            && amount > Tolerances.DUST
                            && !Levels.exceeds(order.ready(), goods.minute)) {
                        tasks.add(new Task(
                                operation,
                                order,
                                amount,
                                goods.store,
                                goods.store.tierAt(goods.minute + Levels.slack(goods.minute), 0)));
                        goods.amount -= amount;
                        wanted -= amount;
                    }
                }
            }
            held.removeIf(goods -> goods.amount <= Tolerances.DUST);
            if (!stop.loads().isEmpty() && operation.canLoadAt(squad.model, stop.site())) {
                int point = operation.points().of(stop.site());
                tasks.add(territory.loads[point]);
                stop.loads().forEach(load -> hold(squad, point, load.item(), stop.start(), load.amount(), held));
            }
        }
        return tasks;
    }

    private static void hold(Squad squad, int point, int item, double minute, double amount, List<Held> held) {
        Stream.of(squad.stores[item])
                .filter(store -> store.point == point)
                .forEach(store -> held.add(new Held(store, item, minute, amount)));
    }
}
