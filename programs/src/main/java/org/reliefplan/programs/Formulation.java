package org.reliefplan.programs;

import org.jspecify.annotations.Nullable;

/** A program whose whole solutions are plans. */
public interface Formulation<P> extends Relaxation {

    P plan(double[] values);

    /** The plan's values of all whole variables, or null if the program cannot express it. */
    double @Nullable [] wholeValues(P plan);
}
