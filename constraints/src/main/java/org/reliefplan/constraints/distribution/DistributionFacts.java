package org.reliefplan.constraints.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.transport.TransportFacts;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;

/** The instance in the arrays that the search reads. */
public final class DistributionFacts extends TransportFacts {
    final DistributionProblem problem;
    final double[] supply;
    final double[] demand;
    final int[] sources;
    final int[] needy;
    final int[] typeOf;
    final int[] homeOf;
    final double totalDemand;

    /** Amounts below this are rounding noise. */
    final double dust;

    final boolean hasClosures;

    private final Closures closures;
    private final Map<List<Integer>, BitSet> shut = new HashMap<>();
    private final ParetoPaths[][] ways;
    private final Map<Integer, int[]> neighbours = new HashMap<>();
    private final double[] timeDeviations;

    public DistributionFacts(DistributionProblem problem) {
        this(problem, Closures.NONE, null);
    }

    /** Each vehicle is its type and its home. With none given, they are all that can be of use. */
    DistributionFacts(DistributionProblem problem, Closures closures, @Nullable List<int[]> given) {
        super(problem.data(), problem.periods());
        Transport data = problem.data();
        this.problem = problem;
        this.closures = closures;
        hasClosures = !closures.isEmpty();
        supply = data.supply();
        demand = data.demand();
        totalDemand = Transport.sum(demand);
        dust = Tolerances.DRIFT + Tolerances.LAST_DIGITS * totalDemand;
        int[] reached = new Reach(problem).aid();
        sources = IntStream.range(0, supply.length)
                .filter(site -> supply[site] > 0)
                .toArray();
        needy = IntStream.range(0, demand.length)
                .filter(site -> demand[site] > 0 && reached[site] <= problem.periods())
                .toArray();
        List<int[]> vehicles = new ArrayList<>(Objects.requireNonNullElse(given, List.of()));
        for (int type = 0; given == null && type < data.types().size(); type++) {
            double capacity = data.type(type).capacity();
            // A fleet given as "plenty" would only slow the search.
            double useful = capacity > 0
                    ? Math.ceil(Math.min(data.quantity(), totalDemand) / capacity) + needy.length + sources.length
                    : 0;
            for (int site = 0; site < supply.length; site++) {
                vehicles.addAll(
                        Collections.nCopies((int) Math.min(useful, data.fleet(type)[site]), new int[] {type, site}));
            }
        }
        typeOf = vehicles.stream().mapToInt(vehicle -> vehicle[0]).toArray();
        homeOf = vehicles.stream().mapToInt(vehicle -> vehicle[1]).toArray();
        ways = new ParetoPaths[data.types().size()][supply.length];
        timeDeviations = new double[problem.periods() + 1];
        Arrays.fill(timeDeviations, -1);
    }

    ParetoPaths ways(int type, int from) {
        ParetoPaths known = ways[type][from];
        if (known == null) {
            known = new ParetoPaths(this, type, from);
            ways[type][from] = known;
        }
        return known;
    }

    /** The time points at which this type may not start along an arc. */
    BitSet shutAt(int type, Arc arc) {
        return shut.computeIfAbsent(
                List.of(type, arc.index()),
                key -> closures.shutAt(
                        arc.from(),
                        arc.to(),
                        arc.row().position(),
                        data().type(type).id(),
                        problem.periodMinutes(),
                        problem.periods()));
    }

    double leastKm(int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (int type = 0; type < ways.length; type++) {
            least = Math.min(least, ways(type, from).leastKm[to]);
        }
        return least;
    }

    int leastPeriods(int from, int to) {
        int least = ParetoPaths.NONE;
        for (int type = 0; type < ways.length; type++) {
            least = Math.min(least, ways(type, from).leastPeriods[to]);
        }
        return least;
    }

    /** The sites with demand, nearest to {@code site} first. */
    int[] needyAround(int site) {
        return neighbours.computeIfAbsent(site, key -> sorted(needy, other -> leastKm(site, other)));
    }

    /** The sites with supply, nearest to {@code site} first. */
    int[] sourcesAround(int site) {
        return neighbours.computeIfAbsent(-1 - site, key -> sorted(sources, other -> leastKm(other, site)));
    }

    private static int[] sorted(int[] sites, IntToDoubleFunction distance) {
        return Arrays.stream(sites)
                .boxed()
                .sorted(Comparator.comparingDouble(distance::applyAsDouble))
                .mapToInt(site -> site)
                .toArray();
    }

    double timeDeviation(int lastArrival) {
        if (timeDeviations[lastArrival] < 0) {
            timeDeviations[lastArrival] = problem.timeDeviation(lastArrival);
        }
        return timeDeviations[lastArrival];
    }

    double deviationAt(Aim aim) {
        return timeDeviation(aim.deadline()) + data().target(Goal.EQUITY).deviation(1 - aim.share());
    }
}
