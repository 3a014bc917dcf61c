package org.reliefplan.constraints.supplychain;

import java.util.List;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.supplychain.Lot;

/** Amounts that follow from the moves: what one need is handed and when, or where the goods or vehicles are placed. */
final class Allotment extends Decision<List<Lot>> {
    /** Stand for a need's index in the two allotments that place. */
    static final int GOODS = -1;

    static final int VEHICLES = -2;
    private final int subject;

    Allotment(int subject, List<Lot> lots) {
        super(lots);
        this.subject = subject;
    }

    int subject() {
        return subject;
    }
}
