package org.reliefplan.constraints.delivery;

import java.util.Arrays;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Where drops get their goods: one item at a supply site, the cargo of one vehicle, or a base with no limit. A drop of tier
 * k may have any goods that have come with the first k + 1 batches.
 */
final class Stockroom {
    /** The point of goods that are on board from the outset. */
    static final int ON_BOARD = -1;

    final int point;
    final double[] minutes;
    private final double[] amounts;
    private final double[] taken;

    Stockroom(int point, double[] minutes, double[] amounts) {
        this.point = point;
        this.minutes = minutes;
        this.amounts = amounts;
        taken = new double[amounts.length];
    }

    void take(int tier, double amount) {
        taken[tier] += amount;
    }

    boolean isEndless() {
        return amounts[0] == Double.POSITIVE_INFINITY;
    }

    void reset() {
        Arrays.fill(taken, 0);
    }

    /** The most that one more drop of this tier can have. */
    double left(int tier) {
        double balance = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int each = 0; each < amounts.length; each++) {
            balance += amounts[each] - taken[each];
            least = each >= tier && balance < least ? balance : least;
        }
        return least;
    }

    /** The first tier that has this much; -1 if none has. */
    int tierFor(double amount) {
        for (int tier = 0; tier < amounts.length; tier++) {
            if (left(tier) >= amount - Tolerances.ROUNDING) {
                return tier;
            }
        }
        return -1;
    }

    /** The last tier that has come by then, which leaves the earlier goods to others. */
    int tierAt(double minute, int least) {
        int tier = least;
        while (tier + 1 < minutes.length && minutes[tier + 1] <= minute) {
            tier++;
        }
        return tier;
    }
}
