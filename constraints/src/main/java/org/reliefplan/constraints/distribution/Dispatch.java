package org.reliefplan.constraints.distribution;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/**
 * A draft of a distribution plan.
 *
 * @param local the shipments that need no vehicle
 * @param drawn what is taken from each site's supply
 * @param missing what the quantity and the sites' floors still lack
 */
record Dispatch(
        Aim aim,
        Route[] routes,
        List<Shipment> local,
        double[] delivered,
        double[] drawn,
        double cost,
        double missing,
        double estimate)
        implements Draft {

    int lastArrival() {
        int last = 0;
        for (Route route : routes) {
            last = Math.max(last, route.lastArrival());
        }
        return last;
    }

    TransportPlan plan(DistributionProblem problem) {
        List<Move> moves = new ArrayList<>();
        for (Route route : routes) {
            for (int visit = route.firstLeg(); visit + 1 < route.visits; visit++) {
                addHops(problem, route.type, route.depart[visit], route.haul(visit), moves);
            }
        }
        return new TransportPlan(Move.merged(moves), delivered);
    }

    static void addHops(DistributionProblem problem, int type, int depart, Haul haul, List<Move> moves) {
        int time = depart;
        for (Arc arc : haul.arcs()) {
            moves.add(new Move(type, arc, time, haul.count(), haul.load()));
            time += problem.travel(type, arc);
        }
    }
}
