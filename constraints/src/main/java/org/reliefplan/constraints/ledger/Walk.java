package org.reliefplan.constraints.ledger;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;

/** A model's own steps. They may pass through states that break rules, but hand out only valid ones. */
public interface Walk<P> {
    Books<P> books();

    /** Builds a start, another for each round, and hands over each valid plan on the way. */
    void begin(int round, Consumer<Allocation> found);

    /** Takes some steps, and returns the best valid plan among them, if any. */
    @Nullable
    Allocation walk(double temperature);

    void restore(Allocation allocation);

    /** Goes on from a plan that was found elsewhere. */
    @Nullable
    Allocation adopt(P plan);

    /** The temperatures between which to cool from the present state. */
    Heat heat();

    /** The share of the budget for one round of cooling; 0 for many short rounds. */
    double share();

    /** For stock moves, from the present state. */
    Decisions<P> decisions();
}
