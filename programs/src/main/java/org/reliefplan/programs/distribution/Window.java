package org.reliefplan.programs.distribution;

import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.network.Arc;

/**
 * The plans whose last arrival is from {@code first} to {@code last}. A program for them allows moves until the last,
 * and charges the time goals for the first, so it is exact where the two are equal and a relaxation otherwise.
 */
public record Window(DistributionProblem problem, Reach reach, int first, int last) {

    int earliestDeparture(int type, Arc arc) {
        return reach.vehicle(type)[arc.from()];
    }

    /** A move after which no site with demand can be reached in time is pointless. */
    int latestDeparture(int type, Arc arc) {
        return last - problem.travel(type, arc) - reach.toDemand()[arc.to()];
    }

    boolean mayCarry(Arc arc, int depart) {
        return depart >= reach.aid()[arc.from()];
    }

    public long moveCount() {
        long count = 0;
        for (int type = 0; type < problem.data().types().size(); type++) {
            for (Arc arc : problem.data().network().arcs()) {
                count += Math.max(0, latestDeparture(type, arc) - earliestDeparture(type, arc) + 1);
            }
        }
        return count;
    }
}
