package org.reliefplan.constraints.supplychain;

/**
 * A vehicle that is taken out of the plan for a while.
 *
 * @param to where it has to be again at {@code until}, or {@link #ANYWHERE} if it is free to the end
 */
record Gap(int type, int from, int since, int to, int until) {
    static final int ANYWHERE = -1;

    boolean endless() {
        return to == ANYWHERE;
    }

    Gap endingAs(Gap other) {
        return new Gap(type, from, since, other.to, other.until);
    }

    /** What is left once the vehicle has got to a node. */
    Gap restFrom(int node, int point) {
        return new Gap(type, node, point, to, until);
    }

    /** The periods that it takes to get from a node to the end. */
    int periodsHome(Deadheads ways, int node, int point) {
        return endless() ? 0 : ways.periods(type, node, point)[to];
    }

    boolean canClose(Deadheads ways) {
        return since + periodsHome(ways, from, since) <= until;
    }
}
