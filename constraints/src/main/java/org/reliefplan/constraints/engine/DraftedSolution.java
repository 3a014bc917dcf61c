package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;

/** A planning solution whose entities follow a draft. */
public interface DraftedSolution<D extends Draft, P> {

    Round<D> round();

    DraftSlot slot();

    /** Lists the changes that take the entities from one draft to the next. */
    void listChanges(D from, D to, Changes changes);

    /** The plan, read from the entities. */
    P plan();

    BendableLongScore score();

    /** Takes the changes of one move. */
    interface Changes {
        void add(Object entity, String variable, Runnable setter);
    }
}
