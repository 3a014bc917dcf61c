package org.reliefplan.constraints.engine;

import java.util.Random;

/** A model's own moves. */
public interface Neighbourhood<D extends Draft> {

    /** A nearby draft that keeps every rule; {@code current} itself if this attempt led nowhere. */
    D propose(D current, Random random);

    /** Tells the temperature, in units of the guide, to moves that are made of many small steps. */
    default void coolTo(double temperature) {}
}
