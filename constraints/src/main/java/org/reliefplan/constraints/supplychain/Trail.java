package org.reliefplan.constraints.supplychain;

import org.jspecify.annotations.Nullable;

/**
 * A way by which goods can get to a site: its last hop, and the way before that.
 *
 * @param stock by item, the size that is on hand where the way starts
 * @param slot the hop's, if it is in the plan already
 * @param gap the free vehicle that makes the hop otherwise
 * @param gapsUsed a bit for each gap that the way takes
 * @param cost for a size of 1
 * @param size the most that gets through
 */
record Trail(
        @Nullable Trail before,
        int origin,
        double[] stock,
        @Nullable Hop hop,
        int slot,
        @Nullable Gap gap,
        long gapsUsed,
        double cost,
        double size) {
    static Trail start(int origin, double[] stock, double size) {
        return new Trail(null, origin, stock, null, -1, null, 0, 0, size);
    }

    Trail narrowed(double less) {
        return new Trail(before, origin, stock, hop, slot, gap, gapsUsed, cost, less);
    }
}
