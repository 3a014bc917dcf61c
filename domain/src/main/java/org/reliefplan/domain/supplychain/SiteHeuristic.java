package org.reliefplan.domain.supplychain;

/** The published ways to choose the temporary sites from the linear relaxation. */
public enum SiteHeuristic {
    /** The highest fractional openings of each tier, all at once. */
    OPEN_AT_ONCE,
    /** The highest fractional opening, then a new solve. */
    OPEN_IN_TURN,
    /** Branches on one tier at a time from the sources down, with the undecided tiers open. */
    BRANCH_DOWN,
    /** The same from the demand up. */
    BRANCH_UP,
    /** The optimum of a model with time summed out. */
    STATIC_SITES,
    /** Solves the relaxation for every choice. */
    ENUMERATE_SITES
}
