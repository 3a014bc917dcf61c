package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;

/** Feeds Timefold's local search with the moves of the model's neighbourhood. */
public final class DraftMoves implements MoveIteratorFactory<WorkingPlan, Move<WorkingPlan>> {
    @Override
    public long getSize(ScoreDirector<WorkingPlan> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Iterator<Move<WorkingPlan>> createOriginalMoveIterator(ScoreDirector<WorkingPlan> director) {
        throw new UnsupportedOperationException("These moves come in random order only");
    }

    @Override
    public Iterator<Move<WorkingPlan>> createRandomMoveIterator(
            ScoreDirector<WorkingPlan> director, Random workingRandom) {
        WorkingPlan plan = director.getWorkingSolution();
        WorkingPlan.MoveSource source = requireNonNull(plan.moves);
        source.stepStarted(plan);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Move<WorkingPlan> next() {
                return source.next(plan);
            }
        };
    }
}
