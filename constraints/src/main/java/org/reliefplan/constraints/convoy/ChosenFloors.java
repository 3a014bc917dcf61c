package org.reliefplan.constraints.convoy;

import org.reliefplan.constraints.engine.Decision;

/** The {@link Floors} that the plan is steered towards. */
final class ChosenFloors extends Decision<Floors> {
    ChosenFloors(Floors floors) {
        super(floors);
    }
}
