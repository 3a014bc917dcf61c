package org.reliefplan.constraints.delivery;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.numeric.Tolerances;

/** The tasks of one vehicle, with what follows from them at each place in the list. After an edit it must be {@link #settle settled}. */
final class Duty {
    /** The point of the tasks that a vehicle which does not return never reaches. */
    static final int NOWHERE = -1;

    final Territory territory;
    final Squad squad;
    final Truck truck;
    final DutyClock clock = new DutyClock(this);

    /** A task may be null between an edit and the next settling. */
    @Nullable
    Task[] tasks = new Task[0];

    int size;
    int[] points = new int[0];

    /** Of the leg that leads to each task. */
    double[] legPrice = new double[0];

    double[] legMinutes = new double[0];

    /** On board after each task. */
    double[] room = new double[0];

    double[] weight = new double[0];

    /** For a load, when its goods are there. */
    double[] ready = new double[0];

    int drops;
    int trips;
    int lastWork;

    /** The least size and weight on board just after any load. */
    double lightestRoom;

    double lightestWeight;

    /** Both are above those of doing nothing. */
    double cost;

    double price;

    /** What a draft keeps of this duty, once it has been asked for. */
    @Nullable
    FrozenDuty frozen;

    private int[] loadOf = new int[0];
    private boolean overRange;

    Duty(Territory territory, Squad squad, Truck truck) {
        this.territory = territory;
        this.squad = squad;
        this.truck = truck;
    }

    @SuppressWarnings("NullAway") // No task is null in a settled duty, and this is called too often for a test.
    Task task(int place) {
        return tasks[place];
    }

    void clear() {
        size = 0;
        insert(0, squad.start);
        insert(1, squad.end);
    }

    void setTasks(@Nullable Task[] others, int count) {
        reserve(count);
        System.arraycopy(others, 0, tasks, 0, count);
        size = count;
    }

    void insert(int place, Task task) {
        reserve(size + 1);
        System.arraycopy(tasks, place, tasks, place + 1, size++ - place);
        tasks[place] = task;
    }

    private void reserve(int count) {
        if (count > tasks.length) {
            int length = count + count / 2 + 4;
            tasks = Arrays.copyOf(tasks, length);
            points = new int[length];
            loadOf = new int[length];
            legPrice = new double[length];
            legMinutes = new double[length];
            room = new double[length];
            weight = new double[length];
            ready = new double[length];
        }
    }

    /** Works out all that follows from the tasks, and returns whether they keep the rules. */
    boolean settle() {
        frozen = null;
        compact();
        if (squad.sleepsAtBase) {
            layOutNights();
        }
        boolean holds = measureLegs() && (!overRange || Refuelling.mend(this)) && stow();
        holds &= !squad.timed || clock.set();
        if (drops == 0) {
            cost = 0;
            price = 0;
        }
        return holds || drops == 0;
    }

    /** Leaves out what was removed and the loads that no drop needs, and joins two drops for one order. */
    private void compact() {
        int[] needed = territory.hubMarks;
        int mark = territory.nextMark();
        int kept = size;
        drops = 0;
        for (int place = size - 1; place >= 0; place--) {
            Task task = tasks[place];
            if (task == null || task.kind == Task.Kind.FUEL) {
                continue;
            }
            if (task.kind == Task.Kind.DROP) {
                Task next = task(kept);
                if (next.order.index() == task.order.index()
                        && next.store.equals(task.store)
                        && next.tier == task.tier) {
                    tasks[kept] =
                            new Task(territory.operation, task.order, task.amount + next.amount, task.store, task.tier);
                    continue;
                }
                drops++;
                if (task.store.point >= 0) {
                    needed[task.store.point] = mark;
                }
            } else if (task.kind == Task.Kind.LOAD) {
                if (needed[task.point] != mark) {
                    continue;
                }
                needed[task.point] = 0;
            }
            tasks[--kept] = task;
        }
        size -= kept;
        if (kept > 0) {
            System.arraycopy(tasks, kept, tasks, 0, size);
        }
    }

    /** Keeps one free day after the last that has work, and every day on which something new arises. */
    private void layOutNights() {
        while (task(size - 2).kind == Task.Kind.NIGHT) {
            tasks[size - 2] = tasks[size - 1];
            size--;
        }
        int day = squad.firstDay;
        for (int place = 1; place < size; place++) {
            day += task(place).kind == Task.Kind.NIGHT ? 1 : 0;
        }
        for (int last = Math.min(squad.lastDay, Math.max(day + 1, squad.lastNewDay)); day < last; day++) {
            insert(size - 1, squad.night);
        }
    }

    /** Returns false if a leg has no way. */
    boolean measureLegs() {
        Travel travel = squad.travel;
        boolean needsMinutes = squad.needsMinutes();
        double range = squad.type.rangeKm();
        lastWork = size - 1;
        while (lastWork > 0 && !task(lastWork).isWork()) {
            lastWork--;
        }
        int reached = squad.type.returns() ? size - 1 : lastWork;
        double km = 0;
        double minutes = 0;
        double sinceFuel = truck.outset().km();
        overRange = false;
        points[0] = task(0).point;
        for (int place = 1; place <= reached; place++) {
            int point = task(place).point;
            double legKm = travel.km(points[place - 1], point);
            double time = !needsMinutes
                    ? 0
                    : travel.pace() > 0 ? travel.pace() * legKm : travel.minutes(points[place - 1], point);
            points[place] = point;
            legMinutes[place] = time;
            legPrice[place] = squad.price(legKm, time);
            km += legKm;
            minutes += time;
            sinceFuel += legKm;
            overRange |= sinceFuel > range + Tolerances.FEASIBILITY;
            if (range < Double.POSITIVE_INFINITY
                    && point < territory.loads.length
                    && point != points[place - 1]
                    && territory.operation.canRefuelAt(
                            truck, territory.operation.points().site(point))) {
                sinceFuel = 0;
            }
        }
        for (int place = reached + 1; place < size; place++) {
            points[place] = NOWHERE;
            legMinutes[place] = 0;
            legPrice[place] = 0;
        }
        cost = truck.fixedCost() + squad.type.costOf(km, minutes) - squad.idleCost;
        price = truck.fixedCost() + squad.price(km, minutes) - squad.idleCost;
        return km < Double.POSITIVE_INFINITY;
    }

    boolean isOverRange() {
        return overRange;
    }

    /** Gives each drop to the last load at its store before it. Returns whether the loads and the number of trips are within their limits. */
    private boolean stow() {
        int[] lastLoad = territory.hubPlaces;
        int aboard = 0;
        for (int place = 0; place < size; place++) {
            Task task = task(place);
            room[place] = -task.size;
            weight[place] = -task.kg;
            if (task.kind == Task.Kind.LOAD) {
                lastLoad[task.point] = place;
                ready[place] = 0;
                loadOf[place] = 0;
            } else if (task.kind == Task.Kind.DROP && task.store.point < 0) {
                aboard++;
            } else if (task.kind == Task.Kind.DROP) {
                int load = lastLoad[task.store.point];
                room[load] += task.size;
                weight[load] += task.kg;
                ready[load] = task.ready > ready[load] ? task.ready : ready[load];
                loadOf[load]++;
            }
        }
        return addUpLoads(aboard);
    }

    private boolean addUpLoads(int dropsOfCargo) {
        int[] loaded = territory.hubMarks;
        int trip = territory.nextMark();
        int aboard = dropsOfCargo;
        boolean fits = true;
        trips = 0;
        lightestRoom = dropsOfCargo > 0 || squad.cargoSize > 0 ? 0 : Double.POSITIVE_INFINITY;
        lightestWeight = lightestRoom;
        room[0] = squad.cargoSize;
        weight[0] = squad.cargoKg;
        for (int place = 1; place < size; place++) {
            Task task = task(place);
            room[place] += room[place - 1];
            weight[place] += weight[place - 1];
            if (task.kind == Task.Kind.DROP) {
                aboard--;
            } else if (task.kind == Task.Kind.LOAD) {
                if (aboard == 0 || loaded[task.point] == trip) {
                    trips++;
                    trip = territory.nextMark();
                }
                loaded[task.point] = trip;
                aboard += loadOf[place];
                lightestRoom = Math.min(lightestRoom, room[place]);
                lightestWeight = Math.min(lightestWeight, weight[place]);
                fits &= room[place] <= squad.type.capacity() * (1 + Tolerances.ROUNDING) + Tolerances.ROUNDING
                        && weight[place] <= squad.type.maxKg() * (1 + Tolerances.ROUNDING) + Tolerances.ROUNDING;
            }
        }
        return fits && trips <= Math.max(0, truck.tripsLeft());
    }
}
