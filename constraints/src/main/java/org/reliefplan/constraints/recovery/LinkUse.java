package org.reliefplan.constraints.recovery;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.recovery.RecoveryPlan;

/** Which way aid takes one link, and how much; unassigned if none does. */
@PlanningEntity
public class LinkUse {
    private final RecoveryFacts facts;
    private final int link;

    @PlanningVariable(valueRangeProviderRefs = "flows", allowsUnassigned = true)
    private RecoveryPlan.@Nullable Flow flow;

    public LinkUse(RecoveryFacts facts, int link, RecoveryPlan.@Nullable Flow flow) {
        this.facts = facts;
        this.link = link;
        this.flow = flow;
    }

    public RecoveryFacts facts() {
        return facts;
    }

    public int link() {
        return link;
    }

    public RecoveryPlan.@Nullable Flow getFlow() {
        return flow;
    }

    public void setFlow(RecoveryPlan.@Nullable Flow flow) {
        this.flow = flow;
    }

    /** For constraint streams, which see only the links in use. */
    public RecoveryPlan.Flow used() {
        return requireNonNull(flow);
    }

    @Override
    public String toString() {
        return facts.roads.network().label(facts.roads.network().links().get(link));
    }
}
