package org.reliefplan.constraints.engine;

/** A plan in the arrays that moves work on. Immutable, so that a move is undone by keeping the old one. */
public interface Draft {

    /** What the move that made it expects of the score's guide. It screens proposals, and never accepts one. */
    double estimate();
}
