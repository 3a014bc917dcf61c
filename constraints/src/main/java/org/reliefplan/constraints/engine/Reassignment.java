package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A coarse move: new values for any number of variables at once. */
final class Reassignment<S> extends AbstractMove<S> implements DraftedSolution.Changes {
    private final List<Change> changes = new ArrayList<>();

    private record Change(Object entity, String variable, Runnable setter) {}

    @Override
    public void add(Object entity, String variable, Runnable setter) {
        changes.add(new Change(entity, variable, setter));
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<S> scoreDirector) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<S> scoreDirector) {
        for (Change change : changes) {
            scoreDirector.beforeVariableChanged(change.entity(), change.variable());
            change.setter().run();
            scoreDirector.afterVariableChanged(change.entity(), change.variable());
        }
    }

    /** Without the draft's slot, which every move changes and which would make them all tabu. */
    @Override
    public Collection<?> getPlanningEntities() {
        return changes.stream()
                .map(Change::entity)
                .filter(entity -> !(entity instanceof DraftSlot))
                .toList();
    }

    @Override
    public String toString() {
        return "reassign " + changes.size() + " variables";
    }
}
