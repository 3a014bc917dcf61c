package org.reliefplan.constraints.walk;

import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.linear.Amounts;

/** What a {@link ProgramWalk} needs to know of its model. */
public interface Tactics {
    /** What the second level counts beside the first. */
    double secondWeight();

    /** Holds at 0 the amounts that these whole values rule out, which spares the simplex method pivots that gain nothing. */
    default void restrictDependents(double[] wholes, Amounts amounts) {}

    /** The whole variables that the steps set. */
    int[] chosen();

    /** Choices that cost little to make; the walk takes the best that has a solution. */
    Stream<double[]> starts();

    int stepsOfAMove();

    /** Whether rounding the relaxation is worth its time. */
    default boolean dives() {
        return true;
    }

    /** Changes a few of the chosen variables. Here and in a start, a NaN is left to the relaxation. */
    void change(double[] values, Random random);

    /** Solves for the amounts, and for any whole variables that are not chosen. Null if nothing is within the cutoff. */
    default double @Nullable [] complete(Amounts amounts, double cutoff, Deadline deadline) {
        return amounts.solve(cutoff, deadline) == Amounts.End.SOLVED ? amounts.values() : null;
    }

    /** What one decision is worth, roughly. */
    double unit(double[] values, double objective);
}
