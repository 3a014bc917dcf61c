package org.reliefplan.constraints.recovery;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.recovery.RecoveryPlan;

/** Which way aid takes one link, and how much; unassigned if none does. */
final class LinkUse extends Decision<RecoveryPlan.Flow> {
    private final RecoveryFacts facts;
    private final int link;

    LinkUse(RecoveryFacts facts, int link, RecoveryPlan.@Nullable Flow flow) {
        super(flow);
        this.facts = facts;
        this.link = link;
    }

    RecoveryFacts facts() {
        return facts;
    }

    int link() {
        return link;
    }

    @Override
    public String toString() {
        return facts.roads.network().label(facts.roads.network().links().get(link));
    }
}
