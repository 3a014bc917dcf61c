package org.reliefplan.constraints.engine;

import java.util.Random;
import java.util.SplittableRandom;

/** A {@link Random} for one thread, without the atomic update that costs as much as a small move's step. */
final class QuickRandom extends Random {
    private static final long serialVersionUID = 1;

    private final transient SplittableRandom source;

    QuickRandom(long seed) {
        this.source = new SplittableRandom(seed);
    }

    @Override
    protected int next(int bits) {
        return source.nextInt() >>> (32 - bits);
    }

    @Override
    public double nextDouble() {
        return source.nextDouble();
    }
}
