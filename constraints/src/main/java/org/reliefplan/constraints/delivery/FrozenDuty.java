package org.reliefplan.constraints.delivery;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Truck;

/** The tasks of one vehicle, as a draft keeps them. Drafts share those that did not change. */
final class FrozenDuty {
    final Truck truck;
    final Task[] tasks;
    private final Territory territory;
    private @Nullable Journey journey;

    FrozenDuty(Duty duty) {
        truck = duty.truck;
        territory = duty.territory;
        tasks = new Task[duty.size];
        System.arraycopy(duty.tasks, 0, tasks, 0, duty.size);
    }

    Journey journey() {
        Journey known = journey;
        if (known == null) {
            Duty duty = new Duty(territory, requireNonNull(territory.squadOf[truck.index()]), truck);
            duty.setTasks(tasks, tasks.length);
            duty.settle();
            known = Journeys.of(duty);
            journey = known;
        }
        return known;
    }
}
