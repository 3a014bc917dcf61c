package org.reliefplan.constraints.convoy;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.transport.TransportFacts;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.VehicleType;

/** The instance in the arrays that the search reads. */
public final class ConvoyFacts extends TransportFacts {
    final ConvoyProblem problem;
    final Arc[] arcs;
    final int[][] leaving;
    final int[][] entering;
    final int sites;
    final int types;
    final double[] capacity;
    final double[] supply;
    final double[] demand;
    final int[] needy;
    final int maxConvoy;
    final int[] from;
    final int[] to;

    /** By type, then arc. The costs are for one vehicle, and for its full load. */
    final double[][] minutes;

    final double[][] emptyCost;
    final double[][] loadCost;

    /** By arc: the negated logarithms of the chances of crossing, and of not being robbed in a full convoy. */
    final double[] unreliability;

    final double[] insecurity;
    final double[] logRansack;
    final double[] worstReliabilityDeviation;

    /** The types, cheapest to load first. */
    final int[] loadingOrder;

    /** Amounts below this are rounding noise. */
    final double dust;

    public ConvoyFacts(ConvoyProblem problem) {
        super(problem.data(), problem.data().network().size());
        this.problem = problem;
        Transport data = problem.data();
        Network network = data.network();
        arcs = network.arcs().toArray(Arc[]::new);
        sites = network.size();
        types = data.types().size();
        leaving = IntStream.range(0, sites)
                .mapToObj(site -> indices(network.leaving(site)))
                .toArray(int[][]::new);
        entering = IntStream.range(0, sites)
                .mapToObj(site -> indices(network.entering(site)))
                .toArray(int[][]::new);
        capacity = data.types().stream().mapToDouble(VehicleType::capacity).toArray();
        supply = data.supply();
        demand = data.demand();
        needy = data.reachedByAid().stream().filter(site -> demand[site] > 0).toArray();
        loadingOrder = IntStream.range(0, types)
                .boxed()
                .sorted(Comparator.comparingDouble(type -> data.type(type).costPerUnitKm()))
                .mapToInt(type -> type)
                .toArray();
        dust = Tolerances.DRIFT + Tolerances.LAST_DIGITS * Transport.sum(demand);
        maxConvoy = problem.maxConvoy();
        from = Stream.of(arcs).mapToInt(Arc::from).toArray();
        to = Stream.of(arcs).mapToInt(Arc::to).toArray();
        minutes = byTypeAndArc(type -> arc -> data.minutes(type, arc));
        emptyCost = byTypeAndArc(type -> arc -> data.type(type).cost(data.km(arc), 1, 0));
        loadCost = byTypeAndArc(
                type -> arc -> data.type(type).cost(data.km(arc), 0, Math.min(capacity[type], data.quantity())));
        unreliability = byArc(arc -> -problem.logReliability(arc));
        insecurity = byArc(arc -> -problem.logSafety(arc));
        logRansack = byArc(problem::logRansack);
        worstReliabilityDeviation =
                byArc(arc -> data.target(Goal.WORST_RELIABILITY).deviation(problem.reliability(arc)));
    }

    private double[] byArc(ToDoubleFunction<Arc> value) {
        return Stream.of(arcs).mapToDouble(value).toArray();
    }

    private double[][] byTypeAndArc(IntFunction<ToDoubleFunction<Arc>> value) {
        return IntStream.range(0, types)
                .mapToObj(type -> byArc(value.apply(type)))
                .toArray(double[][]::new);
    }

    private static int[] indices(List<Arc> arcs) {
        return arcs.stream().mapToInt(Arc::index).toArray();
    }
}
