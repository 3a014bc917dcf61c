package org.reliefplan.domain.supplychain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Goods or vehicles that appear at a time point.
 *
 * @param kind the item, or the vehicle type
 * @param site {@link #UNPLACED} if the plan chooses
 * @param amount below 0 for vehicles that are withdrawn
 */
public record Lot(int kind, int site, int point, double amount) {
    public static final int UNPLACED = -1;

    /** Adds up the lots for the same thing, in the order in which they first occur. */
    public static List<Lot> merged(List<Lot> lots) {
        Map<List<Integer>, Lot> sums = new LinkedHashMap<>();
        lots.forEach(lot ->
                sums.merge(List.of(lot.kind, lot.site, lot.point), lot, (a, b) -> a.with(a.site, a.amount + b.amount)));
        return sums.values().stream().filter(lot -> lot.amount != 0).toList();
    }

    public Lot with(int place, double much) {
        return new Lot(kind, place, point, much);
    }

    public boolean unplaced() {
        return site == UNPLACED;
    }
}
