package org.reliefplan.constraints.walk;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Steering;

/** A model's own steps. They may pass through states that break rules, but hand out only valid ones. */
public interface Walk<P> {
    /** Builds a start, another for each round, and hands over each valid plan on the way. */
    void begin(int round, Consumer<WalkDraft<P>> found);

    /** Takes some steps, and proposes the best valid plan among them, if any. */
    @Nullable
    WalkDraft<P> walk(double temperature);

    /** Takes one step, whatever it costs. Null if that leads to no valid plan. */
    @Nullable
    WalkDraft<P> step();

    void restore(WalkDraft<P> draft);

    /** Goes on from a plan that was found elsewhere. */
    @Nullable
    WalkDraft<P> adopt(P plan);

    Steering steering();

    /** The temperatures between which to cool from the present state. */
    Heat heat();

    /** The share of the budget for one round of cooling; 0 for many short rounds. */
    double share();

    /** For stock moves, from the present state. */
    Decisions<P> decisions();
}
