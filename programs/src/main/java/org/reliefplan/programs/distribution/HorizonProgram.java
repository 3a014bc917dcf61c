package org.reliefplan.programs.distribution;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;
import org.reliefplan.programs.transport.Haulage;

/** All plans of a {@code distribution} instance in one program, with a switch for each time point that is late. */
public final class HorizonProgram implements Choices<TransportPlan> {
    private final DistributionProblem problem;
    private final Haulage haulage;
    private final Map<Integer, Integer> stillDriving = new TreeMap<>();

    /** Which moves the program has. */
    public interface Restriction {
        boolean allows(int type, Arc arc, int depart);
    }

    public HorizonProgram(DistributionProblem problem, Restriction restriction) {
        this.problem = problem;
        Transport data = problem.data();
        haulage = new Haulage(data, true);
        int before = -1;
        for (int point = problem.lastFreeArrival() + 1; point <= problem.periods(); point++) {
            int late = mip().binary();
            stillDriving.put(point, late);
            haulage.deviation().plus(late, problem.timeDeviation(point) - problem.timeDeviation(point - 1));
            if (before >= 0) {
                mip().atMost(Expression.of(late).plus(before, -1), 0);
            }
            before = late;
        }
        Reach reach = new Reach(problem);
        for (int type = 0; type < data.types().size(); type++) {
            int fleet = data.fleetSize(type);
            for (Arc arc : data.network().arcs()) {
                int travel = problem.travel(type, arc);
                for (int depart = reach.vehicle(type)[arc.from()]; depart + travel <= problem.periods(); depart++) {
                    if (restriction.allows(type, arc, depart)) {
                        Haulage.Slot slot = haulage.addMove(
                                type, arc, depart, depart + travel, fleet, depart >= reach.aid()[arc.from()]);
                        Integer late = stillDriving.get(depart + travel);
                        if (late != null) {
                            mip().atMost(Expression.of(slot.countVariable()).plus(late, -fleet), 0);
                        }
                    }
                }
            }
        }
        haulage.close();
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
    public List<Trip> trips() {
        return haulage.trips(slot -> slot.depart() * problem.periodMinutes());
    }

    @Override
    public TransportPlan plan(double[] values) {
        return haulage.plan(values);
    }

    @Override
    public double @Nullable [] wholeValues(TransportPlan plan) {
        double[] values = haulage.wholeValues(plan);
        int last = problem.lastArrival(plan);
        if (values != null) {
            stillDriving.forEach((point, late) -> values[late] = point <= last ? 1 : 0);
        }
        return values;
    }

    @Override
    public void name(Names names) {
        haulage.name(names, slot -> slot.depart() * problem.periodMinutes());
        stillDriving.forEach((point, late) -> names.put(late, "ends_at_or_after", point * problem.periodMinutes()));
    }

    @Override
    public List<Expression> amountsOf(Predicate<String> isWhole) {
        return haulage.amounts();
    }
}
