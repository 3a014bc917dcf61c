package org.reliefplan.constraints.supplychain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import org.reliefplan.domain.supplychain.Lot;

/** Amounts that follow from the moves: what one need is handed and when, or where the goods or vehicles are placed. */
@PlanningEntity
public class Allotment {
    /** Stand for a need's index in the two allotments that place. */
    static final int GOODS = -1;

    static final int VEHICLES = -2;
    private final int subject;

    @PlanningVariable(valueRangeProviderRefs = "shares")
    private Shares shares;

    /** A variable may not be a bare list. */
    public record Shares(List<Lot> lots) {}

    public Allotment(int subject, List<Lot> lots) {
        this.subject = subject;
        this.shares = new Shares(lots);
    }

    public int subject() {
        return subject;
    }

    public Shares getShares() {
        return shares;
    }

    public void setShares(Shares shares) {
        this.shares = shares;
    }

    public List<Lot> lots() {
        return shares.lots();
    }
}
