package org.reliefplan.constraints.engine;

/** Holds the draft that matches the other entities. It is an entity, so Timefold undoes both together. No stream reads it. */
final class DraftSlot extends Decision<Draft> {
    DraftSlot(Draft draft) {
        super(draft);
    }
}
