package org.reliefplan.constraints.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.reliefplan.domain.delivery.Operation;

/** Has two unlike vehicles exchange their duties. Drops that no longer fit are taken out, to be inserted again. */
final class TruckSwap {
    private final Roster roster;
    private final StringRemoval removal;

    TruckSwap(Roster roster, StringRemoval removal) {
        this.roster = roster;
        this.removal = removal;
    }

    /** One of the two is a vehicle that this step has changed. All duties must be settled, and are so afterwards. */
    void swap(Random random) {
        List<Squad> squads = roster.territory.squads;
        int one = roster.touched.any(random);
        int spare = roster.spareOf(squads.get(random.nextInt(squads.size())));
        int other = spare >= 0 && random.nextBoolean()
                ? spare
                : random.nextInt(4) > 0 || roster.working.size() == 0
                        ? roster.touched.any(random)
                        : roster.working.any(random);
        if (!roster.duty(one).squad.equals(roster.duty(other).squad)) {
            List<Task> ofOne = emptied(roster.edit(one));
            List<Task> ofOther = emptied(roster.edit(other));
            fill(roster.duty(one), ofOther, random);
            fill(roster.duty(other), ofOne, random);
        }
    }

    private List<Task> emptied(Duty duty) {
        List<Task> tasks = new ArrayList<>(duty.size);
        for (int place = 1; place < duty.size - 1; place++) {
            tasks.add(duty.task(place));
            if (duty.task(place).isDrop()) {
                removal.take(duty, place);
            }
        }
        duty.clear();
        return tasks;
    }

    private void fill(Duty duty, List<Task> tasks, Random random) {
        Squad squad = duty.squad;
        Operation operation = roster.territory.operation;
        int day = squad.firstDay;
        for (Task task : tasks) {
            if (task.kind == Task.Kind.NIGHT && squad.sleepsAtBase && day++ < squad.lastDay) {
                duty.insert(duty.size - 1, squad.night);
            } else if (task.isLoad()) {
                duty.insert(duty.size - 1, operation.supplyIsLimited() ? task : roster.territory.loads[squad.base]);
            } else if (task.isDrop() && task.store.point >= 0 && squad.serves[task.order.index()]) {
                for (Stockroom store : squad.stores[task.order.item()]) {
                    if (operation.supplyIsLimited() ? store.equals(task.store) : store.point >= 0) {
                        Task own = new Task(operation, task.order, task.amount, store, task.tier);
                        duty.insert(duty.size - 1, own);
                        roster.book(own, duty.truck.index(), true);
                    }
                }
            }
        }
        while (!roster.settle(duty)) {
            for (int left = 1 + duty.drops / 12, place = random.nextInt(duty.size);
                    left > 0;
                    place = (place + 1) % duty.size) {
                Task task = duty.tasks[place];
                if (task != null && task.isDrop()) {
                    removal.take(duty, place);
                    left--;
                }
            }
        }
    }
}
