package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** Holds the draft that matches the other entities. It is an entity, so Timefold undoes both together. */
@PlanningEntity
public class DraftSlot {
    /** Score points for each unit of the round's starting temperature. */
    static final long POINTS_PER_DEGREE = 1_000_000;

    private final double temperature;

    @PlanningVariable(valueRangeProviderRefs = "drafts")
    private Draft draft;

    public DraftSlot(Draft draft, double temperature) {
        this.draft = draft;
        this.temperature = temperature;
    }

    public Draft getDraft() {
        return draft;
    }

    public void setDraft(Draft draft) {
        this.draft = draft;
    }

    public DraftSlot copy() {
        return new DraftSlot(draft, temperature);
    }

    /** The guide in units of temperature, so that one solver configuration serves rounds of any heat. */
    public long guidePoints() {
        return (long) Math.min(1e18, draft.guide() / temperature * POINTS_PER_DEGREE);
    }
}
