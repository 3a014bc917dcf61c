package org.reliefplan.planner.api;

import java.util.Locale;

/** What is known of a result's plan. */
public enum Status {
    /** Every level is proven. */
    OPTIMAL,
    /** The plan keeps every rule. */
    FEASIBLE,
    /** It is proven that no plan keeps every rule. */
    INFEASIBLE,
    /** No plan was found, and it is not proven that there is none. The result says why. */
    NO_PLAN;

    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }

    /** As in results. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
