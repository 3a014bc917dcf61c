package org.reliefplan.constraints.distribution;

import org.reliefplan.constraints.engine.Decision;

/** The {@link Aim} that the plan is steered towards. */
final class ChosenAim extends Decision<Aim> {
    final DistributionFacts facts;

    ChosenAim(DistributionFacts facts, Aim aim) {
        super(aim);
        this.facts = facts;
    }
}
