package org.reliefplan.constraints.engine;

/** A plan in the arrays that moves work on. Immutable, so that a move is undone by keeping the old one. */
public interface Draft {

    /** A smooth stand-in for the levels, which steers the annealing. Lower is better. */
    double guide();
}
