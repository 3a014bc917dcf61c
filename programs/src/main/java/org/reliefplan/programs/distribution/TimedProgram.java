package org.reliefplan.programs.distribution;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Formulation;
import org.reliefplan.programs.transport.Haulage;

/** The time-expanded program of Tirado et al. (2014), for one window of last arrivals. */
public final class TimedProgram implements Formulation<TransportPlan> {
    private final Haulage haulage;

    public TimedProgram(Window window, boolean whole) {
        this(window, whole, (type, arc, depart) -> true);
    }

    public TimedProgram(Window window, boolean whole, HorizonProgram.Restriction restriction) {
        DistributionProblem problem = window.problem();
        Transport data = problem.data();
        haulage = new Haulage(data, whole);
        for (int type = 0; type < data.types().size(); type++) {
            int fleet = data.fleetSize(type);
            for (Arc arc : data.network().arcs()) {
                for (int depart = window.earliestDeparture(type, arc);
                        depart <= window.latestDeparture(type, arc);
                        depart++) {
                    if (restriction.allows(type, arc, depart)) {
                        haulage.addMove(
                                type,
                                arc,
                                depart,
                                depart + problem.travel(type, arc),
                                fleet,
                                window.mayCarry(arc, depart));
                    }
                }
            }
        }
        haulage.close();
        haulage.deviation().plusConstant(problem.timeDeviation(window.first()));
    }

    /** The moves that a solution makes, even in part. */
    public Set<List<Integer>> support(double[] values) {
        return haulage.slots().stream()
                .filter(slot -> slot.count().value(values) > 1e-3)
                .map(slot -> Haulage.key(slot.type(), slot.arc(), slot.depart()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    @Override
    public Mip mip() {
        return haulage.mip();
    }

    @Override
    public List<Expression> levels() {
        return haulage.levels();
    }

    @Override
    public TransportPlan plan(double[] values) {
        return haulage.plan(values);
    }

    @Override
    public double @Nullable [] wholeValues(TransportPlan plan) {
        return haulage.wholeValues(plan);
    }
}
