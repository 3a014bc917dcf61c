package org.reliefplan.constraints.transport;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.transport.TransportPlan;

/** What one site receives. The amount follows from the moves, and changes only together with them. */
@PlanningEntity
public class Delivery {
    private final TransportFacts facts;
    private final int site;

    @PlanningVariable(valueRangeProviderRefs = "amounts")
    private Double amount;

    public Delivery(TransportFacts facts, int site, double amount) {
        this.facts = facts;
        this.site = site;
        this.amount = amount;
    }

    public Delivery copy() {
        return new Delivery(facts, site, amount);
    }

    public TransportFacts facts() {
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

    public double demand() {
        return facts.data().demand()[site];
    }

    @Override
    public String toString() {
        return "delivery at " + facts.data().network().site(site).id();
    }

    public static List<Delivery> allOf(TransportFacts facts, TransportPlan plan) {
        return IntStream.range(0, plan.delivered().length)
                .mapToObj(site -> new Delivery(facts, site, plan.delivered()[site]))
                .toList();
    }
}
