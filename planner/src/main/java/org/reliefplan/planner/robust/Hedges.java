package org.reliefplan.planner.robust;

import java.util.Optional;
import java.util.Random;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.stress.Exposure;

/** One model's ways to a sturdier plan. They only propose: the checker and the draws decide what is kept. */
public interface Hedges<P> {
    /** For the definition of a model that has any. */
    interface Source<P> {
        Hedges<P> hedges(Exposure exposure);
    }

    /** An instance with the same sites and links, whose best plans avoid the risks. The luck of {@code dour} has the caution's margins. */
    Dataset hedged(Struck dour, Caution caution);

    /** The same decisions, with what follows from them chosen for safety. */
    default P polished(P plan) {
        return plan;
    }

    /** A plan near this one; empty if the model has no such step. */
    default Optional<P> varied(P plan, Random random) {
        return Optional.empty();
    }
}
