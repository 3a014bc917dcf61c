package org.reliefplan.linear;

import org.reliefplan.domain.model.Deadline;

/** A linear relaxation that is solved again and again as the limits of its variables change. */
public interface Amounts {
    /** How a solve ended. */
    enum End {
        SOLVED,
        ABOVE_CUTOFF,
        /** Proven by a sum of rows that no values within their limits can keep. */
        INFEASIBLE,
        STOPPED
    }

    void restrict(int variable, double least, double most);

    End solve(double cutoff, Deadline deadline);

    /** Of the last solution. */
    double[] values();

    double objective();

    /** No solution within the present limits is below this, however the last solve ended. */
    double bound();

    /** By variable, how the objective would rise with it, as far as the last solve shows; empty if it does not. */
    default double[] slopes() {
        return new double[0];
    }

    /** Remembers where the last solve ended, for later ones to start from. */
    default void save() {}

    default void restore() {}
}
