package org.reliefplan.constraints.recovery;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** Whether one damaged link is repaired. */
@PlanningEntity
public class ArcRecovery {
    private final RecoveryFacts facts;
    private final int link;

    @PlanningVariable(valueRangeProviderRefs = "choices")
    private Boolean repaired;

    public ArcRecovery(RecoveryFacts facts, int link, boolean repaired) {
        this.facts = facts;
        this.link = link;
        this.repaired = repaired;
    }

    public RecoveryFacts facts() {
        return facts;
    }

    public int link() {
        return link;
    }

    public Boolean getRepaired() {
        return repaired;
    }

    public void setRepaired(Boolean repaired) {
        this.repaired = repaired;
    }
}
