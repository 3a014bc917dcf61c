package org.reliefplan.constraints.transport;

import java.util.List;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/** Loads the vehicles of a plan afresh, and keeps their moves. */
public final class Reloading {
    private Reloading() {}

    /** With even shares and with the cheapest; none for a model without such moves. */
    @SuppressWarnings("unchecked") // Each problem class fixes its plan type.
    public static <P> List<P> of(Problem<P> problem, P plan) {
        if (!(plan instanceof TransportPlan given)) {
            return List.of();
        }
        Transport data = problem instanceof DistributionProblem timed ? timed.data() : ((ConvoyProblem) problem).data();
        Loading loading = problem instanceof DistributionProblem timed
                ? new Loading(data, given.moves(), timed::leaves, timed::arrives)
                : Loading.timeless(data, given.moves());
        double[] urgent = loading.shares(0);
        if (problem instanceof ConvoyProblem convoy && convoy.prioritySite() >= 0 && data.counts(Goal.PRIORITY)) {
            urgent[convoy.prioritySite()] = data.target(Goal.PRIORITY).value() * data.demand()[convoy.prioritySite()];
        }
        double share = data.counts(Goal.EQUITY) ? 1 - data.target(Goal.EQUITY).value() : 0;
        return (List<P>) List.of(
                loading.levelled(urgent, share), loading.levelled(loading.shares(0), share), loading.withFloor(0));
    }
}
