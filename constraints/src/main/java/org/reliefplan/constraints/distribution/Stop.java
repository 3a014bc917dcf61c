package org.reliefplan.constraints.distribution;

/**
 * A shipment goes on or off a vehicle. Where it changes vehicle, a fixed time point separates the drop from the
 * pick-up, so that each route can be timed on its own.
 *
 * @param time the earliest time point for a pick-up, the latest for a drop
 */
record Stop(Shipment shipment, int site, boolean pickup, int time) {

    /** Whether the shipment ends its journey here. */
    boolean delivers() {
        return !pickup && time == ParetoPaths.NONE;
    }
}
