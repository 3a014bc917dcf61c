package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.concurrent.atomic.LongAdder;

/** The moves that Timefold has evaluated and the scores that it has calculated, by its own count. */
public record SearchEffort(long moves, long scores) {
    public static final SearchEffort NONE = new SearchEffort(0, 0);

    private static final LongAdder MOVES = new LongAdder();
    private static final LongAdder SCORES = new LongAdder();

    /** Of all the searches in this process so far. A benchmark gives each run a process of its own. */
    public static SearchEffort ofThisProcess() {
        return new SearchEffort(MOVES.sum(), SCORES.sum());
    }

    /** Solves, and adds the solver's counts. */
    static <S> S counted(Solver<S> solver, S start) {
        S best = solver.solve(start);
        DefaultSolver<S> counts = (DefaultSolver<S>) solver;
        MOVES.add(counts.getMoveEvaluationCount());
        SCORES.add(counts.getScoreCalculationCount());
        return best;
    }
}
