package org.reliefplan.constraints.ledger;

import java.util.List;
import java.util.function.Consumer;

/** How a model's decisions, which are numbered variables, enter its accounts and make a plan. */
public interface Books<P> {
    /** An opening that the plan may make, with the variable of each of its sizes. */
    record Slot(int site, int occasion, int[] variables) {}

    List<Slot> slots();

    int variables();

    void enter(int variable, double value, Consumer<Account.Entry> entries);

    /** What stands in the accounts before any decision. Every account that an empty plan breaks must be among these. */
    List<Account.Entry> opening();

    P plan(List<Posting> postings);
}
