package org.reliefplan.domain.model;

import java.util.List;

/**
 * Where one vehicle goes on one day, for maps and navigation.
 *
 * @param day counted from 1
 * @param title that of the driver's sheet
 */
public record Track(
        String vehicle, int day, String title, double km, List<Waypoint> waypoints, List<Section> sections) {
    /** A stop, with what to do there in words. */
    public record Waypoint(int site, String name, String time, String task) {}

    /**
     * A drive along one link, or along a part of it where a night falls on it.
     *
     * @param link its row of links, or 0 for a straight line
     * @param fromShare how far along it this part starts, from 0 to 1
     * @param load in units
     */
    public record Section(
            int from,
            int to,
            int link,
            double fromShare,
            double toShare,
            double km,
            double depart,
            double arrive,
            double load) {}
}
