package org.reliefplan.domain.api;

/**
 * One vehicle on one route on one day of {@code last-mile}. Its number and the day count from 1.
 */
public record RouteDrive(String vehicle, int number, int day, String route) {
    @Override
    public String toString() {
        return route + " on day " + day;
    }
}
