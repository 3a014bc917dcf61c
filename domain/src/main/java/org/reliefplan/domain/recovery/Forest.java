package org.reliefplan.domain.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Trees of links that hang from supply sites. Some best plan is always such a forest, and the forest fixes the amounts.
 *
 * @param parent {@link #ROOT}, {@link #OUT}, or the next site towards the root
 * @param link the link to the parent
 * @param order the sites in the forest, each after its parent
 */
public record Forest(int[] parent, int[] link, int[] order) {
    public static final int ROOT = -1;
    public static final int OUT = -2;

    /** Added to a one-way link that leads towards the root. It serves nobody beyond it, so it is taken only where no other way is. */
    private static final double AGAINST_THE_WAY = 1e6;

    /** Amounts below this are rounding noise. */
    public static double dust(Roads roads) {
        return Tolerances.ROUNDING + Tolerances.LAST_DIGITS * roads.totalDemand();
    }

    /**
     * The shortest ways from the supply sites. Links of infinite length are left out.
     *
     * @param pooled whether to join the supply sites in one tree where they can be, whichever way the links run
     */
    public static Forest grow(Roads roads, boolean pooled, IntToDoubleFunction length) {
        Network network = roads.network();
        int[] parent = new int[network.size()];
        int[] link = new int[network.size()];
        Arrays.fill(parent, OUT);
        IntStream.Builder order = IntStream.builder();
        Dijkstra search = new Dijkstra(network.size());
        int[] sources =
                IntStream.range(0, parent.length).filter(roads::isSource).toArray();
        int together = pooled ? 1 : sources.length;
        boolean eitherWay = pooled && sources.length > 1;
        for (int first = 0; first < sources.length; first += together) {
            for (int root : Arrays.copyOfRange(sources, first, first + together)) {
                if (search.reach(root, 0)) {
                    parent[root] = ROOT;
                    link[root] = -1;
                }
            }
            for (int site = search.settleNext(); site != Dijkstra.NONE; site = search.settleNext()) {
                order.add(site);
                for (List<Arc> arcs :
                        List.of(network.leaving(site), eitherWay ? network.entering(site) : List.<Arc>of())) {
                    for (Arc arc : arcs) {
                        int next = arc.from() == site ? arc.to() : arc.from();
                        if (!search.isSettled(next)
                                && search.reach(
                                        next,
                                        search.distance(site)
                                                + length.applyAsDouble(arc.link())
                                                + (roads.arcFrom(arc.link(), site) == null ? AGAINST_THE_WAY : 0))) {
                            parent[next] = site;
                            link[next] = arc.link();
                        }
                    }
                }
            }
        }
        return new Forest(parent, link, order.build().toArray());
    }

    /** A plan over the sound links and the given repairs, by the quickest ways. */
    public static RecoveryPlan over(Roads roads, IntPredicate repaired) {
        double[] minutes = roads.badness(Criterion.TIME);
        return grow(
                        roads,
                        roads.proportional(),
                        link -> !roads.isDamaged(link) || repaired.test(link)
                                ? minutes[link]
                                : Double.POSITIVE_INFINITY)
                .plan(roads);
    }

    /** The plan with one repair left out and its aid sent round by the mildest way, if there is one. */
    static RecoveryPlan without(Roads roads, RecoveryPlan plan, int repair) {
        double[] length = new double[roads.network().links().size()];
        for (Criterion criterion : roads.counted()) {
            double[] badness = roads.badness(criterion);
            double sum = Arrays.stream(badness).sum();
            Arrays.setAll(length, link -> length[link] + (sum > 0 ? roads.weight(criterion) * badness[link] / sum : 0));
        }
        Arrays.setAll(
                length, link -> roads.isDamaged(link) ? Double.POSITIVE_INFINITY : length[link] + Tolerances.ROUNDING);
        plan.flows().forEach(flow -> length[flow.arc().link()] = 0);
        length[repair] = Double.POSITIVE_INFINITY;
        return grow(roads, roads.proportional(), link -> length[link]).plan(roads);
    }

    public RecoveryPlan plan(Roads roads) {
        ForestAmounts amounts = new ForestAmounts(roads, this);
        List<RecoveryPlan.Flow> flows = new ArrayList<>();
        for (int site : order) {
            if (amounts.up[site] != 0) {
                flows.add(new RecoveryPlan.Flow(amounts.arc(site), Math.abs(amounts.up[site])));
            }
        }
        return RecoveryPlan.of(roads, flows, amounts.delivered);
    }
}
