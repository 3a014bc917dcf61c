package org.reliefplan.constraints.transport;

import java.util.List;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.TransportProblem;

/** Loads the vehicles of a plan afresh, and keeps their moves. */
public final class Reloading {
    private Reloading() {}

    /** With even shares, and with the cheapest. */
    public static List<TransportPlan> of(TransportProblem problem, TransportPlan plan) {
        Transport data = problem.data();
        Loading loading = problem.derivesTimes()
                ? Loading.timeless(data, plan.moves())
                : new Loading(
                        data,
                        plan.moves(),
                        Move::depart,
                        move -> move.depart() + problem.travel(move.type(), move.arc()));
        double share = data.counts(Goal.EQUITY) ? 1 - data.target(Goal.EQUITY).value() : 0;
        return List.of(
                loading.levelled(problem.urgentAmounts(), share),
                loading.levelled(loading.shares(0), share),
                loading.withFloor(0));
    }
}
