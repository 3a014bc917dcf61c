package org.reliefplan.constraints.engine;

import java.util.Random;

/** A model's own moves. They only propose: the score decides what is kept. */
public interface Neighbourhood<D extends Draft> {

    /** A nearby draft that keeps the model's rules; {@code current} itself if this attempt led nowhere. */
    D propose(D current, Random random);

    /** One small change, made without judging it. It differs from {@link #propose} where that builds on many such changes. */
    default D step(D current, Random random) {
        return propose(current, random);
    }

    /** Tells the temperature, in units of the guide, to moves that are made of many small steps. */
    default void coolTo(double temperature) {}
}
