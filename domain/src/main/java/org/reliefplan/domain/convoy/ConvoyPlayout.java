package org.reliefplan.domain.convoy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Text;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.TransportPlayout;

/** A convoy leaves once those into its site that still come have come. Its chance of being robbed goes evenly from a lone vehicle's to a full convoy's. */
final class ConvoyPlayout extends TransportPlayout {
    private final ConvoyProblem problem;
    private final int[] sizes;

    ConvoyPlayout(ConvoyProblem problem, TransportPlan plan) {
        super(problem.data(), plan, new ConvoyTiming(problem.data(), plan.moves()));
        this.problem = problem;
        sizes = problem.sizes(plan);
    }

    @Override
    public int arrival(Rota.Crossing crossing, int ready, double timeFactor) {
        return crossing.arrives();
    }

    @Override
    public boolean isRobbed(Rota.Crossing crossing, int link, Luck luck) {
        Arc arc = arcOf(crossing);
        double alone = arc.row().number(Catalog.RANSACK);
        double fullness = (sizes[arc.index()] - 1.0) / Math.max(1, problem.maxConvoy() - 1);
        return luck.robs(link, alone + fullness * (arc.row().number(Catalog.CONVOY_RANSACK, alone) - alone));
    }

    @Override
    protected Map<Goal, Double> measures(List<Crossed> crossed, TransportPlan done, double[] demand) {
        double[] minutes = new double[sizes.length];
        for (Crossed each : crossed) {
            Arc arc = each.move().arc();
            minutes[arc.index()] = Math.max(
                    minutes[arc.index()],
                    each.timeFactor() * problem.data().minutes(each.move().type(), arc));
        }
        double[] arrivals = problem.data()
                .network()
                .longestWays(done.moves().stream().map(Move::arc).toList(), arc -> minutes[arc.index()]);
        return problem.measures(done, DoubleStream.of(arrivals).max().orElse(0), demand);
    }

    /** A site that needs nothing cannot be the priority. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        int site = problem.prioritySite();
        if (site >= 0 && struck.luck().demand(site, "", problem.data().demand()[site]) == 0) {
            struck.set(
                    Catalog.GOALS,
                    goal -> Text.keyword(goal.text(Catalog.GOAL)).equals(Goal.PRIORITY.word()),
                    Catalog.WEIGHT,
                    0);
        }
        return super.remainder(
                struck.edit(left -> left.withSetting(ConvoyModel.MAX_CONVOY.name(), problem.maxConvoy())));
    }
}
