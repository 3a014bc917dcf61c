package org.reliefplan.constraints.location;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;

/** In which of its sizes a site is open; unassigned while it is closed. */
public final class FacilityOpening extends Decision<Integer> {
    private final int site;
    private final int occasion;

    /** The {@code occasion} is the window or scenario that the opening is for. */
    public FacilityOpening(int site, int occasion, @Nullable Integer size) {
        super(size);
        this.site = site;
        this.occasion = occasion;
    }

    public int site() {
        return site;
    }

    public int occasion() {
        return occasion;
    }

    @Override
    public String toString() {
        return "site " + site + (isMade() ? " open" : " closed") + " on occasion " + occasion;
    }
}
