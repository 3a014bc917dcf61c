package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A coarse move: new values for any number of entities at once. */
final class Reassignment extends AbstractMove<WorkingPlan> implements Encoding.Values {
    private final List<Decision<?>> entities;
    private final List<Decision<?>> changed = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();

    private @Nullable Relisting relisting;

    Reassignment(WorkingPlan plan) {
        entities = plan.decisions;
    }

    @Override
    public void set(int entity, @Nullable Object value) {
        if (!entities.get(entity).has(value)) {
            change(entity, value);
        }
    }

    /** Has the move change routes too. */
    Relisting relisting(ListedPlan plan) {
        relisting = new Relisting(plan);
        return relisting;
    }

    /** Without comparing the values. */
    void change(int entity, @Nullable Object value) {
        changed.add(entities.get(entity));
        values.add(value);
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<WorkingPlan> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<WorkingPlan> director) {
        for (int at = 0; at < changed.size(); at++) {
            director.beforeVariableChanged(changed.get(at), Decision.VARIABLE);
            changed.get(at).set(values.get(at));
            director.afterVariableChanged(changed.get(at), Decision.VARIABLE);
        }
        if (relisting != null) {
            relisting.apply(director);
        }
    }

    /** Without the draft's slot, which every move changes and which would make them all tabu. */
    @Override
    public Collection<?> getPlanningEntities() {
        return Stream.concat(
                        changed.stream()
                                .filter(entity ->
                                        !(entity instanceof DraftSlot || entity instanceof AddedRules.Listing)),
                        relisting == null ? Stream.empty() : relisting.routes())
                .toList();
    }

    @Override
    public String toString() {
        return "reassign " + changed.size() + " variables";
    }
}
