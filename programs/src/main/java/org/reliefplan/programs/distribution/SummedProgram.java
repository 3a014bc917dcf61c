package org.reliefplan.programs.distribution;

import java.util.List;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.transport.Haulage;

/**
 * A relaxation with time summed out: how often each type crosses each arc in all. What is left of time is that a
 * crossing must fit the window at some time point, and that the fleet has only so many periods to drive.
 */
public final class SummedProgram implements Relaxation {
    private final Haulage haulage;

    public SummedProgram(Window window, boolean whole) {
        DistributionProblem problem = window.problem();
        Transport data = problem.data();
        haulage = new Haulage(data, whole);
        for (int type = 0; type < data.types().size(); type++) {
            Expression driving = new Expression();
            double fleet = data.fleetSize(type);
            for (Arc arc : data.network().arcs()) {
                int latest = window.latestDeparture(type, arc);
                if (window.earliestDeparture(type, arc) <= latest) {
                    driving.plus(
                            haulage.addMove(type, arc, 0, 0, fleet * window.last(), window.mayCarry(arc, latest))
                                    .count(),
                            problem.travel(type, arc));
                }
            }
            haulage.mip().atMost(driving, fleet * window.last());
        }
        haulage.close();
        haulage.deviation().plusConstant(problem.timeDeviation(window.first()));
    }

    @Override
    public Mip mip() {
        return haulage.mip();
    }

    @Override
    public List<Expression> levels() {
        return haulage.levels();
    }
}
