package org.reliefplan.constraints.ledger;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;

/** The amounts and assignments among one range of variables. */
@PlanningEntity
public class Share {
    /** Never unassigned; but Timefold skips a search in which every variable has a single value. */
    @PlanningVariable(valueRangeProviderRefs = "postings", allowsUnassigned = true)
    private Postings postings;

    /** A variable may not be a bare list. */
    public record Postings(List<Posting> list) {}

    public Share(List<Posting> postings) {
        this.postings = new Postings(postings);
    }

    public Postings getPostings() {
        return postings;
    }

    public void setPostings(Postings postings) {
        this.postings = postings;
    }

    public List<Posting> list() {
        return postings.list();
    }
}
