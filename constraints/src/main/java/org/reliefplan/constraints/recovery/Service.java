package org.reliefplan.constraints.recovery;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** What one site receives. The amount follows from the links in use, and changes only together with them. */
@PlanningEntity
public class Service {
    private final RecoveryFacts facts;
    private final int site;

    @PlanningVariable(valueRangeProviderRefs = "amounts")
    private Double amount;

    public Service(RecoveryFacts facts, int site, double amount) {
        this.facts = facts;
        this.site = site;
        this.amount = amount;
    }

    public RecoveryFacts facts() {
        return facts;
    }

    public int site() {
        return site;
    }

    public Double getAmount() {
        return amount;
    }

    public void setAmount(Double amount) {
        this.amount = amount;
    }

    @Override
    public String toString() {
        return "service of " + facts.roads.network().site(site).id();
    }
}
