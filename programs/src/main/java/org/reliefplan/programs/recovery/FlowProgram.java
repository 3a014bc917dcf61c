package org.reliefplan.programs.recovery;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;

/** The amounts on the links that a plan uses, with as much served as can be. */
public final class FlowProgram implements Choices<RecoveryPlan> {
    private final Mip mip = new Mip();
    private final RecoveryPlan used;
    private final int[] flows;
    private final int[] delivered;
    private final int served;

    public FlowProgram(Roads roads, RecoveryPlan used) {
        this.used = used;
        double all = DoubleStream.of(roads.demand()).sum();
        delivered = DoubleStream.of(roads.demand()).mapToInt(mip::amount).toArray();
        flows = used.flows().stream().mapToInt(flow -> mip.amount(all)).toArray();
        served = mip.amount(all);
        Expression[] leaving = IntStream.of(delivered).mapToObj(Expression::of).toArray(Expression[]::new);
        for (int flow = 0; flow < flows.length; flow++) {
            Arc arc = used.flows().get(flow).arc();
            leaving[arc.from()].plus(flows[flow], 1);
            leaving[arc.to()].plus(flows[flow], -1);
        }
        Expression total = new Expression().plus(served, -1);
        for (int site = 0; site < leaving.length; site++) {
            total.plus(delivered[site], 1);
            if (roads.share(site) > 0) {
                leaving[site].plus(
                        roads.proportional() ? served : mip.amount(all),
                        roads.proportional() ? -roads.share(site) : -1);
            }
            mip.exactly(leaving[site], 0);
        }
        mip.exactly(total, 0);
    }

    @Override
    public Mip mip() {
        return mip;
    }

    /** The other levels follow from the links, which stay. */
    @Override
    public List<Expression> levels() {
        return List.of(new Expression().plus(served, -1));
    }

    @Override
    public List<Expression> amountsOf(Predicate<String> isWhole) {
        return IntStream.concat(IntStream.of(flows), IntStream.of(delivered))
                .mapToObj(Expression::of)
                .toList();
    }

    @Override
    public RecoveryPlan plan(double[] values) {
        return new RecoveryPlan(
                used.repairs(),
                IntStream.range(0, flows.length)
                        .filter(flow -> values[flows[flow]] > Tolerances.FEASIBILITY)
                        .mapToObj(flow ->
                                new RecoveryPlan.Flow(used.flows().get(flow).arc(), values[flows[flow]]))
                        .toList(),
                IntStream.of(delivered)
                        .mapToDouble(variable -> Math.max(0, values[variable]))
                        .toArray());
    }

    @Override
    public double[] wholeValues(RecoveryPlan plan) {
        return new double[mip.size()];
    }
}
