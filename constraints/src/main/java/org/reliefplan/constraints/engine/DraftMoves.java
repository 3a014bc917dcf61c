package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;

/** Feeds Timefold's local search with the moves of the solution's neighbourhood. */
public final class DraftMoves<D extends Draft, S extends DraftedSolution<D, ?>>
        implements MoveIteratorFactory<S, Move<S>> {

    @Override
    public long getSize(ScoreDirector<S> scoreDirector) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> scoreDirector) {
        throw new UnsupportedOperationException("These moves come in random order only");
    }

    @Override
    public Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> scoreDirector, Random workingRandom) {
        S solution = scoreDirector.getWorkingSolution();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            @SuppressWarnings("unchecked") // The slot only ever gets drafts from this solution's round.
            public Move<S> next() {
                DraftSlot slot = solution.slot();
                D current = (D) slot.getDraft();
                D next = solution.round().nextCandidate(current);
                Reassignment<S> move = new Reassignment<>();
                move.add(slot, "draft", () -> slot.setDraft(next));
                solution.listChanges(current, next, move);
                return move;
            }
        };
    }
}
