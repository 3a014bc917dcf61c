package org.reliefplan.constraints.supplychain;

/** One vehicle on one road. */
record Hop(Road road, int depart) {
    int arrive() {
        return depart + road.periods();
    }
}
