package org.reliefplan.constraints.location;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.DraftedSolution;

/** Whether a site is open, and in which of its sizes. */
@PlanningEntity
public class FacilityOpening {
    private final int site;
    private final int occasion;

    /** Unassigned while the site is closed. */
    @PlanningVariable(valueRangeProviderRefs = "sizes", allowsUnassigned = true)
    private @Nullable Integer size;

    /** The {@code occasion} is the window or scenario that the opening is for; 0 where there are none. */
    public FacilityOpening(int site, int occasion, @Nullable Integer size) {
        this.site = site;
        this.occasion = occasion;
        this.size = size;
    }

    public FacilityOpening copy() {
        return new FacilityOpening(site, occasion, size);
    }

    public int site() {
        return site;
    }

    public int occasion() {
        return occasion;
    }

    public boolean isOpen() {
        return size != null;
    }

    public @Nullable Integer getSize() {
        return size;
    }

    public void setSize(@Nullable Integer size) {
        this.size = size;
    }

    /** For a site that comes in one size. */
    public void listChange(boolean open, DraftedSolution.Changes changes) {
        if (open != isOpen()) {
            changes.add(this, "size", () -> setSize(open ? 0 : null));
        }
    }

    @Override
    public String toString() {
        return "site " + site + (isOpen() ? " open" : " closed") + " on occasion " + occasion;
    }
}
