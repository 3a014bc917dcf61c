package org.reliefplan.constraints.supplychain;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.supplychain.Leg;

/**
 * A leg in the form that the moves need, or the placing of a vehicle that has no site.
 *
 * @param most the size that one vehicle can take along it
 * @param shut the time points at which a pin forbids a start
 * @param leg null for a placing, which starts at a node beyond the sites and takes no time
 */
record Road(
        int type, int from, int to, int periods, int step, double most, double cost, BitSet shut, @Nullable Leg leg) {
    /** Beyond the horizon if it does not open again. */
    int nextStart(int point) {
        int start = onStep(point);
        while (shut.get(start)) {
            start = onStep(shut.nextClearBit(start));
        }
        return start;
    }

    private int onStep(int point) {
        return step == 1 ? point : (point + step - 1) / step * step;
    }
}
