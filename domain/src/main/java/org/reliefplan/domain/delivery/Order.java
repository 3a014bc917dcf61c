package org.reliefplan.domain.delivery;

/**
 * A row of {@code demand}.
 *
 * @param row its place in that table, counted from 1
 * @param want the number that it shares with the other rows for the same site and item
 */
public record Order(
        int index,
        int row,
        int site,
        int item,
        int want,
        double amount,
        double urgency,
        double minute,
        double until,
        double ready) {}
