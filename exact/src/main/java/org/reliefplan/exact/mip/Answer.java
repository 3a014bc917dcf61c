package org.reliefplan.exact.mip;

import org.jspecify.annotations.Nullable;

/**
 * What one solve showed.
 *
 * @param bound no solution is below this: infinite if there is none at all, and minus infinity if nothing is proven
 * @param values the best solution found, if any
 * @param finished whether more time would change nothing
 */
public record Answer(double bound, double @Nullable [] values, boolean finished) {
    public static final Answer NOTHING = new Answer(Double.NEGATIVE_INFINITY, null, false);
}
