package org.reliefplan.domain.risk;

import java.util.Set;
import org.reliefplan.domain.model.Problem;

/** A problem whose plans can be put to a stress test. */
public interface Playable<P> extends Problem<P> {
    Playout playout(P plan);

    /** The kinds of luck that its plans depend on. */
    Set<Peril> perils();

    /** Whether its goods come in whole units where the instance does not say. */
    default boolean countsWholeGoods() {
        return false;
    }

    /** False where a shortage is in no level, so that a plan which loses goods only looks cheaper. */
    default boolean countsShortage() {
        return true;
    }
}
