package org.reliefplan.planner.solve;

import org.reliefplan.constraints.engine.SearchBudget;

/** Which solvers run, and how. */
public record Settings(boolean search, boolean exact, long seed, long stepLimit, boolean solverLog) {

    boolean repeatable() {
        return search && stepLimit != SearchBudget.NO_STEP_LIMIT;
    }
}
