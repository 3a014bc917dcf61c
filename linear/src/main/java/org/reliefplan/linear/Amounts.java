package org.reliefplan.linear;

import org.reliefplan.domain.model.Deadline;

/** A linear relaxation that is solved again and again as the limits of its variables change. */
public interface Amounts {
    /** How a solve ended. */
    enum End { SOLVED, ABOVE_CUTOFF, INFEASIBLE, STOPPED }

    void restrict(int variable, double least, double most);

    End solve(double cutoff, Deadline deadline);

    /** Of the last solution. */
    double[] values();

    double objective();

    /** No solution within the present limits is below this, however the last solve ended. */
    double bound();

    /** Remembers where the last solve ended, for later ones to start from. */
    default void save() {}

    default void restore() {}
}
