package org.reliefplan.planner.solve;

import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.replan.Committed;

/** Runs a model's search, and sees to it that it makes a plan. */
public final class Searches {
    /** With nothing found yet, a plan that comes late is worth more than none. */
    public static final double SECONDS_FOR_A_FIRST_PLAN = 20;

    /** For a construction that was cut off part of the way. */
    public static final double SECONDS_TO_FINISH_A_PLAN = 1;

    private Searches() {}

    /** Posts better and better plans in the pool until the budget is spent. If that left no time for a construction, one follows. */
    public static <P> void run(Problem<P> problem, SolutionPool<P> pool, SearchBudget budget) {
        search(problem, pool, budget);
        if (!pool.isConstructed() && !budget.deadline().calledOff()) {
            search(
                    problem,
                    pool,
                    budget.forConstruction(pool.hasAnswer() ? SECONDS_TO_FINISH_A_PLAN : SECONDS_FOR_A_FIRST_PLAN));
        }
    }

    /** Of a committed problem's decisions, the searches know only its closures. */
    private static <P> void search(Problem<P> problem, SolutionPool<P> pool, SearchBudget budget) {
        if (problem instanceof Committed<P> pinned) {
            ModelDefinition.of(pinned.inner())
                    .search(pinned.inner(), new Closures(pinned.pins().all()), pool, budget);
        } else {
            ModelDefinition.of(problem).search(problem, Closures.NONE, pool, budget);
        }
        budget.noteConstruction(pool);
    }
}
