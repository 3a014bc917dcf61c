package org.reliefplan.domain.api;

/**
 * One stop of one vehicle in {@code delivery}. Its number and the stop count from 1, and times are minutes.
 *
 * @param loaded the units of all items that go on board
 * @param dropped those that are handed over
 */
public record VehicleStop(
        String vehicle,
        int number,
        int stop,
        Place site,
        double arrive,
        double start,
        double depart,
        double loaded,
        double dropped) {
    @Override
    public String toString() {
        return vehicle + " #" + number + " at " + site;
    }
}
