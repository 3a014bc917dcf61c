package org.reliefplan.domain.lastmile;

import java.util.List;

/**
 * One vehicle on one route on one day.
 *
 * @param number which vehicle of its type, from 0
 */
public record Drive(int van, int number, int day, int tour, List<Drop> drops) {
    /** What is left at one stop. */
    public record Drop(int site, int item, double amount) {}
}
