package org.reliefplan.constraints.recovery;

import org.reliefplan.constraints.engine.Decision;

/** Whether one damaged link is repaired. */
final class ArcRecovery extends Decision<Boolean> {
    private final RecoveryFacts facts;
    private final int link;

    ArcRecovery(RecoveryFacts facts, int link, boolean repaired) {
        super(repaired);
        this.facts = facts;
        this.link = link;
    }

    RecoveryFacts facts() {
        return facts;
    }

    int link() {
        return link;
    }
}
