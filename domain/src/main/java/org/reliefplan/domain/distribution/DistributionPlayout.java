package org.reliefplan.domain.distribution;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.TransportPlayout;

/** A vehicle that a delay would take past the last time point stays where it is. */
final class DistributionPlayout extends TransportPlayout {
    private final DistributionProblem problem;

    DistributionPlayout(DistributionProblem problem, TransportPlan plan) {
        super(problem.data(), plan, problem);
        this.problem = problem;
    }

    @Override
    public int arrival(Rota.Crossing crossing, int ready, double timeFactor) {
        double periods = Math.max(
                1,
                Tolerances.roundUp(timeFactor
                        * problem.data().minutes(crossing.type(), arcOf(crossing))
                        / problem.periodMinutes()));
        return ready + periods > problem.periods() ? -1 : ready + (int) periods;
    }

    @Override
    protected Map<Goal, Double> measures(List<Crossed> crossed, TransportPlan done, double[] demand) {
        return problem.measures(
                done, crossed.stream().mapToInt(Crossed::arrival).max().orElse(0), demand);
    }
}
