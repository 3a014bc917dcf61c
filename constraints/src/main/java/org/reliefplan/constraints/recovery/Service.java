package org.reliefplan.constraints.recovery;

import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;

/** What one site receives; unassigned while no road in use leads there. It changes only together with the links. */
final class Service extends Decision<Double> {
    private final RecoveryFacts facts;
    private final int site;

    Service(RecoveryFacts facts, int site, @Nullable Double amount) {
        super(amount);
        this.facts = facts;
        this.site = site;
    }

    RecoveryFacts facts() {
        return facts;
    }

    int site() {
        return site;
    }

    @Override
    public String toString() {
        return "service of " + facts.roads.network().site(site).id();
    }
}
