package org.reliefplan.domain.risk;

import java.util.Optional;

/** A valid plan, ready to be carried out under any luck. When nothing goes wrong it comes to the checker's levels. Not for several threads. */
public interface Playout {
    /** Carries out the plan as it is written. What cannot happen is lost. */
    Aftermath play(Luck luck);

    /** Tells of all that the plan depends on. */
    void declare(Stakes stakes);

    /** What is left to decide once the luck is known; empty if nothing is. */
    Optional<Remainder> remainder(Struck struck);
}
