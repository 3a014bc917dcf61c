package org.reliefplan.constraints.recovery;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.ForestAmounts;
import org.reliefplan.domain.recovery.RecoveryPlan;

/**
 * A draft of a recovery plan.
 *
 * @param measures the badness of each criterion, then {@link #UNSERVED} and {@link #COST}
 */
record ForestDraft(Forest forest, ForestAmounts amounts, double[] measures, double estimate) implements Draft {
    static final int UNSERVED = RecoveryFacts.CRITERIA.length;
    static final int COST = UNSERVED + 1;
    static final int MEASURES = COST + 1;

    /** What flows on the link from a site to its parent, if anything. */
    RecoveryPlan.@Nullable Flow flow(int site) {
        return amounts.up[site] == 0 ? null : new RecoveryPlan.Flow(amounts.arc(site), Math.abs(amounts.up[site]));
    }
}
