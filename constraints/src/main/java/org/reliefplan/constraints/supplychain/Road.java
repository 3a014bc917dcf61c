package org.reliefplan.constraints.supplychain;

import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.supplychain.Leg;

/**
 * A leg in the form that the moves need, or the placing of a vehicle that has no site.
 *
 * @param most the size that one vehicle can take along it
 * @param leg null for a placing, which starts at a node beyond the sites and takes no time
 */
record Road(int type, int from, int to, int periods, int step, double most, double cost, @Nullable Leg leg) {
    int nextStart(int point) {
        return step == 1 ? point : (point + step - 1) / step * step;
    }
}
