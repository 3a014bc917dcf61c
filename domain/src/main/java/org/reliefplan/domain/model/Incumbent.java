package org.reliefplan.domain.model;

/** The best plan so far, with its levels. */
public record Incumbent<P>(P plan, double[] levels) {
    /** False for the idle plan where that breaks a rule. */
    public boolean isPlan() {
        return levels[0] < Bound.NO_CAP;
    }
}
