package org.reliefplan.constraints.recovery;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;

/** The instance in the arrays that the search reads. Compared by identity, as it serves as a group key. */
public final class RecoveryFacts {
    static final Criterion[] CRITERIA = Criterion.values();

    final RecoveryProblem problem;
    final Roads roads;
    final int sites;
    final double[] demand;
    final double totalDemand;
    final boolean[] terminal;
    final int[] sources;
    final double[] repairCost;
    final double[][] badness;
    final double[] minutes;

    /** By site: the sites from which aid can come, and the links by which. Under proportional supply, all neighbours. */
    final int[][] neighbours;

    final int[][] links;

    /** The sites with demand that repairs within the budget could reach. */
    final int[] needy;

    final Scale amounts;
    final Scale money;
    final Scale unitMinutes;

    public RecoveryFacts(RecoveryProblem problem) {
        this.problem = problem;
        roads = problem.roads();
        Network network = roads.network();
        sites = network.size();
        demand = roads.demand();
        totalDemand = roads.totalDemand();
        sources = IntStream.range(0, sites).filter(roads::isSource).toArray();
        repairCost = IntStream.range(0, network.links().size())
                .mapToDouble(roads::repairCost)
                .toArray();
        badness = Stream.of(CRITERIA).map(roads::badness).toArray(double[][]::new);
        minutes = roads.badness(Criterion.TIME);
        terminal = new boolean[sites];
        neighbours = new int[sites][];
        links = new int[sites][];
        for (int each = 0; each < sites; each++) {
            int site = each;
            terminal[site] = demand[site] > 0 || roads.isSource(site);
            List<Arc> arcs = Stream.concat(
                            network.entering(site).stream(),
                            network.leaving(site).stream()
                                    .filter(arc -> roads.proportional() && roads.arcFrom(arc.link(), arc.to()) == null))
                    .filter(arc -> !Levels.exceeds(repairCost[arc.link()], roads.budget()))
                    .sorted(Comparator.comparingDouble(arc -> repairCost[arc.link()]))
                    .toList();
            neighbours[site] = arcs.stream()
                    .mapToInt(arc -> arc.from() == site ? arc.to() : arc.from())
                    .toArray();
            links[site] = arcs.stream().mapToInt(Arc::link).toArray();
        }
        Forest cheapest = Forest.grow(roads, false, link -> repairCost[link]);
        double[] cost = new double[sites];
        for (int site : cheapest.order()) {
            cost[site] = cheapest.parent()[site] == Forest.ROOT
                    ? 0
                    : cost[cheapest.parent()[site]] + repairCost[cheapest.link()[site]];
        }
        needy = Arrays.stream(cheapest.order())
                .filter(site -> demand[site] > 0 && !Levels.exceeds(cost[site], roads.budget()))
                .toArray();
        amounts = Scale.upTo(totalDemand * 4);
        unitMinutes = Scale.upTo(
                totalDemand * Arrays.stream(minutes).filter(Double::isFinite).sum());
        money = Scale.upTo(Arrays.stream(repairCost).sum());
    }
}
