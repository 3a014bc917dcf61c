package org.reliefplan.constraints.distribution;

/**
 * A place in one route for a pick-up and its drop.
 *
 * @param unitCost for each unit carried
 * @param room the most that can be carried
 * @param arrival the earliest time point of the drop
 * @param spare by how many periods the pick-up could be delayed
 * @param rating the cost for each unit as the move sees it
 */
record Ride(
        int vehicle,
        int from,
        int to,
        int pickupAfter,
        int dropAfter,
        double unitCost,
        double room,
        int departure,
        int arrival,
        int spare,
        double rating) {}
