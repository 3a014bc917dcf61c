package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Faults;

/** What a preparation finds on its way that the solve can start from. */
public final class Findings {
    private final List<Map<String, List<Map<String, Object>>>> plans = new ArrayList<>();
    private final List<Bound> bounds = new ArrayList<>();
    private final Consumer<String> stages;

    Findings(Consumer<String> stages) {
        this.stages = stages;
    }

    /** Tells the user what is being worked on. */
    public void stage(String words) {
        stages.accept(words);
    }

    public void plan(Map<String, List<Map<String, Object>>> tables) {
        plans.add(tables);
    }

    public void bound(Bound bound) {
        bounds.add(bound);
    }

    public <P> void postPlansOn(SolutionPool<P> pool) {
        plans.forEach(tables -> pool.offerIfValid(pool.problem().readPlan(tables, new Faults(""), new ArrayList<>())));
    }

    <P> void postOn(SolutionPool<P> pool) {
        postPlansOn(pool);
        bounds.forEach(pool::prove);
    }
}
